import { defineBlock, real } from "@loopwire/core";

/** y = value. */
export const constant = defineBlock({
  name: "constant",
  category: "sources",
  keywords: ["value", "number", "bias", "setpoint", "ground"],
  symbol: "1",
  summary: "A number or a vector.",
  params: { value: real(1, "value") },
  equations: `output y = value`,
});
