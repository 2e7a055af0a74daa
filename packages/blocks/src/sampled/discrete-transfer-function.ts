import { defineBlock, real } from "@loopwire/core";
import { realizeRatio } from "../linear/ratio.ts";
import { clockParams, startClock } from "./timing.ts";

/** y = numerator(z) / denominator(z) u, from rest. */
export const discreteTransferFunction = defineBlock({
  name: "discrete-transfer-function",
  category: "sampled",
  keywords: ["Discrete Transfer Fcn", "discrete filter", "IIR", "digital filter", "z-transform"],
  symbol: "G(z)",
  summary: "A ratio of polynomials in z.",
  formula: "y = numerator(z) / denominator(z) * u",
  params: {
    denominator: real([1, -0.5], "denominator, highest power first"),
    numerator: real(0.5, "numerator, highest power first"),
    ...clockParams,
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    startClock(block);
    return { y: block.hold("y", realizeRatio(block, block.math("numerator"), block.math("denominator"), "next")) };
  },
});
