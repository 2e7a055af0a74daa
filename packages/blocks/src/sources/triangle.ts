import { defineBlock } from "@loopwire/core";
import { periodicParams, wave } from "../periodic.ts";

/** y rises evenly from low to high over half a period, and falls back over the other half. */
export const triangle = defineBlock({
  name: "triangle",
  category: "sources",
  keywords: ["triangular wave", "carrier", "signal generator"],
  symbol: "M1 16L6 4l4 12 5-12 4 12",
  summary: "A triangular wave.",
  formula: "y = high - (high - low) * abs(2 * mod(t - start, period) / period - 1)",
  params: periodicParams,
  outputs: { y: {} },
  build: (block) => wave(block, "1 - abs(2 * phase - 1)"),
});
