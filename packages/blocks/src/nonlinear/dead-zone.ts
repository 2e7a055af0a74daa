import { defineBlock, real } from "@loopwire/core";
import { requireOrderedLimits } from "../ordered-limits.ts";

/** y = 0 between the limits, and the excess beyond them. */
export const deadZone = defineBlock({
  name: "dead-zone",
  category: "nonlinear",
  keywords: ["dead band"],
  symbol: "M1 17l6-7h6l6-7",
  summary: "Gives 0 between two limits, and the excess beyond them.",
  formula: "y = u - clamp(u, lower, upper)",
  params: { upper: real(0.5, "upper limit"), lower: real(-0.5, "lower limit") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    requireOrderedLimits(block);
    return { y: "u - clamp(u, lower, upper)" };
  },
});
