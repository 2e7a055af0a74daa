import { defineBlock } from "@loopwire/core";

/** y = t. */
export const time = defineBlock({
  name: "time",
  category: "sources",
  keywords: ["clock"],
  symbol: "t",
  summary: "The time of the run.",
  equations: `
    output y = t   # [s]`,
});
