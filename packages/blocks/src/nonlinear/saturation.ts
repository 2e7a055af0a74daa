import { defineBlock, real } from "@loopwire/core";
import { requireOrderedLimits } from "../ordered-limits.ts";

/** y = u, kept between two limits. */
export const saturation = defineBlock({
  name: "saturation",
  category: "nonlinear",
  keywords: ["limiter", "clamp", "clip", "saturate", "bound"],
  symbol: "M1 16h5l8-12h5",
  summary: "Keeps its input between two limits.",
  formula: "y = clamp(u, lower, upper)",
  params: { upper: real(1, "upper limit"), lower: real(-1, "lower limit") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    requireOrderedLimits(block);
    return { y: "clamp(u, lower, upper)" };
  },
});
