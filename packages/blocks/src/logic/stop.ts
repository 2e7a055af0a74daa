import { defineBlock } from "@loopwire/core";

/** Ends the run at the first instant at which u > 0. */
export const stop = defineBlock({
  name: "stop",
  category: "logic",
  keywords: ["stop simulation", "end", "terminate", "halt"],
  symbol: "M4 4h12v12H4z",
  summary: "Ends the run, with no error, once any element of its input is above 0. The last row is at that instant.",
  formula: "when u > 0: stop",
  inputs: { u: {} },
  build(block) {
    block.stop("u > 0");
    return {};
  },
});
