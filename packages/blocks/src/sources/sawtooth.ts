import { defineBlock } from "@loopwire/core";
import { periodicParams, wave } from "../periodic.ts";

/** y rises evenly from low to high over each period, and drops back. */
export const sawtooth = defineBlock({
  name: "sawtooth",
  category: "sources",
  keywords: ["repeating sequence", "repeating ramp", "signal generator"],
  symbol: "M1 16l9-12v12l9-12v12",
  summary: "A ramp that starts again each period.",
  formula: "y = low + (high - low) * mod(t - start, period) / period",
  params: periodicParams,
  outputs: { y: {} },
  build: (block) => wave(block, "phase"),
});
