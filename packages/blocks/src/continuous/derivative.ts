import { defineBlock, positive } from "@loopwire/core";

/** y = s / (tau s + 1) u. The filter starts at the input, so there is no kick at the start. */
export const derivative = defineBlock({
  name: "derivative",
  category: "continuous",
  keywords: ["du/dt", "d/dt", "differentiator", "rate"],
  symbol: "s",
  summary: "The rate of its input, through a first-order filter. It starts at 0.",
  params: { tau: positive(0.01, "time constant of the filter", "s") },
  equations: `
    input u
    state x = u
    output y = (u - x) / tau
    der(x) = y`,
});
