import { defineBlock } from "@loopwire/core";

/** y = Σ u1[i] u2[i]. */
export const dotProduct = defineBlock({
  name: "dot-product",
  category: "math",
  keywords: ["inner product", "scalar product"],
  symbol: "a·b",
  summary: "The dot product of two vectors.",
  formula: "y = u1[0] * u2[0] + u1[1] * u2[1] + …",
  inputs: { u1: {}, u2: {} },
  outputs: { y: { width: 1 } },
  build: (block) => ({ y: block.sum("u1 * u2") }),
});
