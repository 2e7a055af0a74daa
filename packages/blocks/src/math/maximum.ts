import { defineBlock } from "@loopwire/core";

/** y = max(u1, u2). */
export const maximum = defineBlock({
  name: "maximum",
  category: "math",
  keywords: ["MinMax", "greatest", "largest"],
  symbol: "max",
  summary: "The greater of two inputs, element by element.",
  equations: `
    input u1
    input u2
    output y = max(u1, u2)`,
});
