import { defineBlock, integer } from "@loopwire/core";
import { clockParams } from "./timing.ts";
import { MAX_TAPS, taps } from "./taps.ts";

/** y[k] = (u[k] + … + u[k − length + 1]) / length. Samples before the first count as equal to it. */
export const movingAverage = defineBlock({
  name: "moving-average",
  category: "sampled",
  keywords: ["mean", "running average", "boxcar filter", "smoothing"],
  symbol: "avg",
  summary: "The mean of the latest samples. Those before the start count as equal to the first.",
  formula: "y[k] = (u[k] + … + u[k - length + 1]) / length",
  params: { length: integer(5, "number of samples", 1, MAX_TAPS), ...clockParams },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { length }) {
    const total = taps(block, length).join(" + ");
    return { y: block.hold("y", `(${total}) / ${length}`) };
  },
});
