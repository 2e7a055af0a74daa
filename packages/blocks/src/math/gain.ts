import { defineBlock, real } from "@loopwire/core";

/** y = k u. */
export const gain = defineBlock({
  name: "gain",
  category: "math",
  summary: "Multiplies its input by a number, or by a vector element by element.",
  params: { k: real(1, "gain") },
  equations: `
    input u
    output y = k * u`,
});
