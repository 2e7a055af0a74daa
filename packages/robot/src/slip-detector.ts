import { defineBlock, nonNegative, positive, scalar } from "@loopwire/core";
import { defineMotion, geometryParams } from "./body.ts";
import { casterParams, casterRate } from "./caster.ts";

/** The prediction is drawn to the measurement too, since at rest it would drift, and in reverse it is unstable. */
export const slipDetector = defineBlock({
  name: "slip-detector",
  category: "robot",
  keywords: ["wheel slip", "traction", "skid", "ice", "castor"],
  symbol: "M4 18c6-4-3-8 3-16M12 18c6-4-3-8 3-16",
  summary:
    "Flags a wheel that slips: the caster's measured angle departs from the one that the encoders predict. It cannot see both " +
    "wheels slip alike on a straight line.",
  formula:
    "decay = (v cos(predicted) - p omega sin(predicted)) / e\n" +
    "der(predicted) = caster(predicted, speed) + max(0, pull - decay, pull - 3 decay) (angle - predicted)\n" +
    "der(residual) = (angle - predicted - residual) / tau\n" +
    "slipping turns on above the threshold, and off below half of it",
  params: {
    threshold: scalar(positive(0.03, "threshold on the residual", "rad")),
    tau: scalar(positive(0.04, "time constant of the residual's filter", "s")),
    pull: scalar(nonNegative(20, "least rate at which the prediction comes to the measurement", "1/s")),
    ...casterParams,
    ...geometryParams,
  },
  inputs: {
    angle: { width: 1, unit: "rad", description: "the caster's" },
    speed: { width: 2, unit: "rad/s", description: "the wheels'" },
  },
  outputs: { slipping: { width: 1, description: "1 or 0" }, residual: { width: 1, unit: "rad" } },
  build(block) {
    defineMotion(block, "speed", "v", "omega");
    block.state("predicted", "angle");
    block.state("filtered", "0");
    block.define("gap", "atan2(sin(angle - predicted), cos(angle - predicted))");
    // The caster's own motion makes a gap decay at this rate. It is 0 at rest, and negative while the caster swings round.
    block.define("decay", "(v * cos(predicted) - p * omega * sin(predicted)) / e");
    block.der(
      "predicted",
      `${casterRate("predicted", "v", "0", "omega")} + max(0, pull - decay, pull - 3 * decay) * gap`,
    );
    block.der("filtered", "(gap - filtered) / tau");
    block.state("flag", "0");
    block.settle("flag", "abs(filtered) > threshold || (flag && abs(filtered) > threshold / 2)");
    return { slipping: "flag", residual: "filtered" };
  },
});
