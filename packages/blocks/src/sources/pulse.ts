import { defineBlock, nonNegative } from "@loopwire/core";
import { periodicParams, wave } from "../periodic.ts";

/** y = high for the first `duty` of each period, and low for the rest. */
export const pulse = defineBlock({
  name: "pulse",
  category: "sources",
  keywords: ["square wave", "pulse generator", "rectangular", "clock", "signal generator"],
  symbol: "M1 16h3V4h5v12h4V4h5v12",
  summary: "A train of rectangular pulses. The solver stops at every edge, however brief the pulse.",
  formula: "y = mod(t - start, period) < duty * period ? high : low",
  params: { ...periodicParams, duty: nonNegative(0.5, "share of the period for which it is high, from 0 to 1") },
  outputs: { y: {} },
  build(block) {
    block.require("duty <= 1", "the duty is a share of the period, so it must not be above 1.");
    return wave(block, "duty >= 1 || phase < duty");
  },
});
