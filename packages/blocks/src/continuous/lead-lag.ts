import { defineBlock, positive, real } from "@loopwire/core";

/** y = (lead s + 1) / (lag s + 1) u. */
export const leadLag = defineBlock({
  name: "lead-lag",
  category: "continuous",
  keywords: ["compensator", "phase lead"],
  symbol: "M1 15h4l9-10h5",
  summary: "A lead or lag compensator, with a steady gain of 1.",
  params: { lead: real(1, "time constant of the zero", "s"), lag: positive(0.1, "time constant of the pole", "s") },
  equations: `
    input u
    state x = 0
    slope = (u - x) / lag
    der(x) = slope
    output y = x + lead * slope`,
});
