import { defineBlock } from "@loopwire/core";

/** y = min(u1, u2). */
export const minimum = defineBlock({
  name: "minimum",
  category: "math",
  keywords: ["MinMax", "least", "smallest"],
  symbol: "min",
  summary: "The lesser of two inputs, element by element.",
  equations: `
    input u1
    input u2
    output y = min(u1, u2)`,
});
