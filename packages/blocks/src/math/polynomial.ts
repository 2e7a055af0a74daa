import { defineBlock, real } from "@loopwire/core";

/** y = c[0] uⁿ + … + c[n], by Horner's rule. */
export const polynomial = defineBlock({
  name: "polynomial",
  category: "math",
  keywords: ["polyval", "quadratic", "cubic"],
  symbol: "uⁿ",
  summary: "A polynomial of its input.",
  formula: "y = c[0] * u^n + … + c[n]",
  params: { c: real([1, 0, 0], "coefficients, highest power first") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    block.define("total", "0 * u + c[0]");
    for (let i = 1; i < block.math("c").length; i++) block.define("total", `total * u + c[${i}]`);
    return { y: "total" };
  },
});
