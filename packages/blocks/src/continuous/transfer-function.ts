import { defineBlock, real } from "@loopwire/core";
import { realizeRatio } from "../linear/ratio.ts";

/** y = numerator(s) / denominator(s) u, from rest. */
export const transferFunction = defineBlock({
  name: "transfer-function",
  category: "continuous",
  keywords: ["Transfer Fcn", "tf", "Laplace", "LTI", "filter"],
  symbol: "G(s)",
  summary: "A ratio of polynomials in s.",
  formula: "y = numerator(s) / denominator(s) * u",
  params: {
    denominator: real([1, 1], "denominator, highest power first"),
    numerator: real(1, "numerator, highest power first"),
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build: (block) => ({ y: realizeRatio(block, block.math("numerator"), block.math("denominator"), "der") }),
});
