import { correct, diagonal, product, spread, symmetricOf, transpose, triangleOf, without } from "@loopwire/blocks";
import { type Builder, defineBlock, nonNegative, positive, scalar, type Signal } from "@loopwire/core";
import { defineMotion, geometryParams } from "./body.ts";

/** Defines `moved`: the state (x, y, θ, wearR, wearL) after the wheels have turned by `turned`, along a chord. */
function defineMoved(block: Builder, state: Signal, turned: string): Signal {
  block.define("s", state);
  defineMotion(block, `[s[3], s[4]] * (${turned})`, "way", "turn");
  block.define("course", "s[2] + turn / 2");
  return block.define("moved", "s + [way * cos(course), way * sin(course), turn, 0, 0]");
}

/** An extended Kalman filter on (x, y, θ) and each wheel's wear. The encoders predict, and a position fix corrects. */
export const poseEstimator = defineBlock({
  name: "pose-estimator",
  category: "robot",
  keywords: ["localization", "sensor fusion", "GPS", "beacon", "Kalman", "EKF"],
  symbol: "M10 19L5 9a5.5 5.5 0 1 1 10 0zM10 6v1",
  summary:
    "Fuses odometry with a position fix that may be slow, noisy or absent, and learns the heading and the wheels' wear from it. " +
    "A fix counts once, at the first tick after it changes, so the one at the start does not.",
  formula: "predict: pose += odometry(wear * change of angle)\ncorrect: by fix - (x, y), if it is new and not absent",
  params: {
    fixDeviation: scalar(positive(0.02, "standard deviation of a fix, in x and in y", "m")),
    slipDeviation: scalar(nonNegative(0.001, "standard deviation of a wheel's slip over 1 m", "m")),
    wearDeviation: scalar(nonNegative(0.03, "standard deviation of the wear at the start")),
    startDeviation: nonNegative([0.3, 0.3, 0.3], "standard deviations of the first pose"),
    sampleTime: scalar(positive(0.02, "sample period", "s")),
    ...geometryParams,
  },
  inputs: {
    angle: { width: 2, unit: "rad", description: "of the wheels" },
    fix: { width: 2, unit: "m", description: "x and y" },
    absent: { width: 1, description: "fixes are ignored while above 0", optional: true },
    initialPose: { width: 3, description: "first guess", optional: true },
  },
  outputs: {
    pose: { width: 3, description: "carried on between ticks by the encoders" },
    wear: { width: 2, description: "true radius over r" },
    deviation: { width: 3, description: "standard deviations of the pose's error" },
  },
  build(block) {
    const rows = (...formulas: string[]): Signal[] => formulas.map((formula) => block.math(formula));
    block.sample("sampleTime");
    block.state("belief", "[initialPose, 1, 1]");
    block.state(
      "covariance",
      triangleOf(diagonal(block.math("[startDeviation + [0, 0, 0], wearDeviation, wearDeviation]^2"))),
    );
    block.state("lastAngle", "angle");
    block.state("lastFix", "fix");
    block.next("lastAngle", "angle");
    block.next("lastFix", "fix");

    block.define("rims", "r * (angle - lastAngle)");
    const x = defineMoved(block, block.math("belief"), "angle - lastAngle");
    // The slopes of the state by each rim's way, and then by the state.
    block.define("swing", "[1, -1] / (2 * b)");
    block.define("xByRim", "(cos(course) - way * sin(course) * swing) / 2");
    block.define("yByRim", "(sin(course) + way * cos(course) * swing) / 2");
    const G = rows("xByRim", "yByRim", "swing", "[0, 0]", "[0, 0]");
    const F = rows(
      "[1, 0, -way * sin(course), xByRim * rims]",
      "[0, 1, way * cos(course), yByRim * rims]",
      "[0, 0, 1, swing * rims]",
      "[0, 0, 0, 1, 0]",
      "[0, 0, 0, 0, 1]",
    );
    const Q = product(G, diagonal(block.math("slipDeviation^2 * abs(rims)")), transpose(G));
    const P = spread(symmetricOf(block.math("covariance"), 5), F, Q);

    block.define("isOld", "absent > 0 || (fix[0] == lastFix[0] && fix[1] == lastFix[1])");
    const evidence = {
      innovation: block.math("fix - [moved[0], moved[1]]"),
      H: rows("[1, 0, 0, 0, 0]", "[0, 1, 0, 0, 0]"),
      R: diagonal(block.math("[1, 1] * fixDeviation^2")),
    };
    const posterior = correct({ x, P }, without(evidence, block.math("[isOld, isOld]")));
    block.next("belief", posterior.x);
    block.next("covariance", triangleOf(posterior.P));

    block.define(
      "variance",
      block.hold(
        "variance",
        [0, 1, 2].map((i) => posterior.P[i]![i]!),
      ),
    );
    block.define("angleThen", block.hold("angleThen", "angle"));
    const now = defineMoved(block, block.hold("estimate", posterior.x), "angle - angleThen");
    return { pose: now.slice(0, 3), wear: now.slice(3), deviation: "sqrt(variance)" };
  },
});
