import { sampledNoise } from "@loopwire/analysis";
import { defineBlock } from "@loopwire/core";
import { beliefOutputs, buildFilter, spread } from "../estimation/belief.ts";
import { absentInput, noiseOf, noiseParams } from "../estimation/noise.ts";
import { gridOf, subtract } from "../linear/algebra.ts";
import { matrixOf, numbersOf } from "../linear/matrix-settings.ts";
import { plantInputs, plantOf, plantParams } from "../linear/plant.ts";
import { firstState } from "../linear/state-space.ts";
import { clockParams, startClock } from "../sampled/timing.ts";

/**
 * At each tick K = P Cᵀ (C P Cᵀ + R)⁻¹, x̂ gains K (y − C x̂ − D u) and P becomes (I − K C) P, which are the outputs.
 * Then x̂ ← A x̂ + B u and P ← A P Aᵀ + Q. A continuous A, B and Q are first solved exactly over a period.
 */
export const kalmanFilter = defineBlock({
  name: "kalman-filter",
  category: "control",
  keywords: ["LQG", "LQE", "state estimator", "sensor fusion"],
  symbol: "KF",
  summary:
    "Estimates the state of a linear plant from noisy samples, with the covariance of its error. " +
    "The matrices of a discrete model may vary with time.",
  formula:
    "innovation = measurement - C x - D u\nK = P C' / (C P C' + R)\nestimate = x + K innovation\n" +
    "covariance = (I - K C) P\nnext(x) = A estimate + B u\nnext(P) = A covariance A' + Q",
  params: { ...plantParams, ...noiseParams, ...clockParams },
  inputs: { ...plantInputs, absent: absentInput },
  outputs: beliefOutputs,
  build(block, { model }) {
    const period = startClock(block);
    const { A, C, measurement, move, output } = plantOf(block, model, period);
    const { Q, firstP, weigh } = noiseOf(block, A.length, C.length);
    const added =
      model === "discrete"
        ? Q
        : gridOf(
            sampledNoise(numbersOf(block, "A", matrixOf(block, "A")), numbersOf(block, "processNoise", Q), period),
          );
    return buildFilter(
      block,
      { x: firstState(block, A.length), P: firstP },
      (x) => weigh({ innovation: subtract(measurement, output(x)), H: C }),
      ({ x, P }) => ({ x: move(x), P: spread(P, A, added) }),
    );
  },
});
