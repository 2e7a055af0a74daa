import { defineBlock, text } from "@loopwire/core";

/** Fails the run at the instant that u > 0 stops being true. */
export const assert = defineBlock({
  name: "assert",
  category: "logic",
  keywords: ["assertion", "check", "verify", "require", "guard"],
  symbol: "M3 11l5 5 9-12",
  summary: "Fails the run, with a message, at the instant that any element of its input is no longer above 0.",
  formula: "u > 0",
  params: { message: text("the assertion failed.", "what the failure says") },
  inputs: { u: {} },
  build(block, { message }) {
    block.require("u > 0", message);
    return {};
  },
});
