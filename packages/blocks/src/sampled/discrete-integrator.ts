import { choice, defineBlock, real } from "@loopwire/core";
import { clockParams, startClock } from "./timing.ts";

/** y[k] = y[k − 1] + T u[k − 1], or with u[k] (backward), or with the mean of the two (trapezoid); u[−1] is 0. */
export const discreteIntegrator = defineBlock({
  name: "discrete-integrator",
  category: "sampled",
  keywords: ["discrete-time integrator", "accumulator", "running sum"],
  symbol: "ΣT",
  summary: "Sums its input times the sample period.",
  formula: "next(x) = x + sampleTime * u\ny = x + share * sampleTime * u, with a share of 0, 1 or 1/2",
  params: {
    ...clockParams,
    method: choice(["forward", "backward", "trapezoid"], "rule"),
    initial: real(0, "first value of the sum"),
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { method }) {
    startClock(block);
    block.state("x", "initial");
    block.next("x", "x + sampleTime * u");
    return {
      y: block.hold("y", { forward: "x", backward: "x + sampleTime * u", trapezoid: "x + sampleTime * u / 2" }[method]),
    };
  },
});
