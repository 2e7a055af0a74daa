import { defineBlock } from "@loopwire/core";

/** y = |u|. */
export const abs = defineBlock({
  name: "abs",
  category: "math",
  keywords: ["absolute value", "magnitude", "modulus", "rectifier"],
  symbol: "|u|",
  summary: "The absolute value.",
  equations: `
    input u
    output y = abs(u)`,
});
