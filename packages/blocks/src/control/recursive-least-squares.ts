import { defineBlock, matrix, ONE, positive, real, scalar } from "@loopwire/core";
import { beliefOutputs, buildFilter, without } from "../estimation/belief.ts";
import { dot, minus, over, scaled, trace } from "../linear/algebra.ts";
import { covarianceOf, SQUARE, vectorOf } from "../linear/matrix-settings.ts";
import { clockParams, startClock } from "../sampled/timing.ts";

/**
 * The θ that minimises Σ λ^age (y − φ·θ)², with the first estimate as a prior: K = P φ / (1 + φᵀ P φ), θ gains
 * K (y − φ·θ), and P ← (I − K φᵀ) P / λ. Where the regressor teaches nothing P would grow without end, hence the ceiling.
 */
export const recursiveLeastSquares = defineBlock({
  name: "recursive-least-squares",
  category: "control",
  keywords: ["RLS", "parameter estimation", "online identification"],
  symbol: "RLS",
  summary:
    "Fits measurement = regressor · estimate by least squares, sample by sample. " +
    "With a forgetting factor below 1 it follows a change. Its covariance is for a noise of variance 1.",
  formula:
    "innovation = measurement - regressor · θ\nK = P regressor / (1 + regressor' P regressor)\n" +
    "estimate = next(θ) = θ + K innovation\ncovariance = (I - K regressor') P\nnext(P) = covariance / forgetting",
  params: {
    forgetting: scalar(positive(1, "forgetting factor, at most 1: the memory is about 1 / (1 - forgetting) samples")),
    initial: real(0, "first estimate"),
    initialCovariance: matrix("1e4", `covariance of the first estimate: ${SQUARE}`),
    ceiling: scalar(positive(1e8, "ceiling: forgetting does not raise the covariance's trace past it")),
    ...clockParams,
  },
  inputs: {
    regressor: { description: "the terms φ" },
    measurement: { width: 1 },
    freeze: { description: "neither learns nor forgets while above 0", width: 1, optional: true },
  },
  outputs: beliefOutputs,
  build(block) {
    startClock(block);
    block.require("forgetting <= 1", 'the setting "forgetting" must not be above 1.');
    const regressor = block.math("regressor");
    const first = {
      x: vectorOf(block, "initial", regressor.length, "term of the regressor", true),
      P: covarianceOf(block, "initialCovariance", regressor.length, "semidefinite"),
    };
    const measurement = block.math("measurement")[0]!;
    return buildFilter(
      block,
      first,
      (x) =>
        without(
          { innovation: [minus(measurement, dot(regressor, x))], H: [regressor], R: [[ONE]] },
          block.math("freeze"),
        ),
      ({ x, P }) => {
        block.define("trace", [trace(P)]);
        const [kept] = block.math("freeze > 0 ? 1 : clamp(trace / ceiling, forgetting, 1)");
        return { x, P: scaled(P, over(ONE, kept!)) };
      },
    );
  },
});
