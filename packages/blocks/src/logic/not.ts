import { defineBlock } from "@loopwire/core";

/** y = 1 where u is 0, and 0 elsewhere. */
export const not = defineBlock({
  name: "not",
  category: "logic",
  keywords: ["logical operator", "Boolean", "invert", "negation"],
  symbol: "¬",
  summary: "Boolean negation.",
  equations: `
    input u
    output y = !u`,
});
