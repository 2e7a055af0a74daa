import { defineBlock, real } from "@loopwire/core";

/** y = k u. */
export const gain = defineBlock({
  name: "gain",
  category: "math",
  keywords: ["multiply", "scale", "amplifier", "proportional", "negate"],
  symbol: "M3 2l15 8-15 8z",
  summary: "Multiplies its input by a number, or by a vector element by element.",
  params: { k: real(1, "gain") },
  equations: `
    input u
    output y = k * u`,
});
