import { defineBlock } from "@loopwire/core";

/** y = numerator / denominator. */
export const divide = defineBlock({
  name: "divide",
  category: "math",
  keywords: ["division", "quotient", "ratio", "reciprocal"],
  symbol: "÷",
  summary: "Divides one input by the other.",
  equations: `
    input numerator
    input denominator
    output y = numerator / denominator`,
});
