import { defineBlock } from "@loopwire/core";

/** y = √(Σ u[i]²). */
export const norm = defineBlock({
  name: "norm",
  category: "math",
  keywords: ["length", "magnitude", "Euclidean", "hypot"],
  symbol: "‖u‖",
  summary: "The length of a vector.",
  formula: "y = sqrt(u[0]^2 + u[1]^2 + …)",
  inputs: { u: {} },
  outputs: { y: { width: 1 } },
  build(block) {
    block.define("squared", block.sum("u^2"));
    return { y: "sqrt(squared)" };
  },
});
