import { defineBlock, integer } from "@loopwire/core";
import { clockParams } from "./timing.ts";
import { taps } from "./taps.ts";

/** y[k] = the median of u[k], …, u[k − length + 1]. Samples before the first count as equal to it. */
export const median = defineBlock({
  name: "median",
  category: "sampled",
  keywords: ["median filter", "despike", "outlier"],
  symbol: "med",
  summary:
    "The median of the latest samples, which ignores a lone spike. Those before the start count as equal to the first.",
  formula: "y[k] = median(u[k], …, u[k - length + 1])",
  params: { length: integer(3, "number of samples", 1, 99), ...clockParams },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { length }) {
    taps(block, length).forEach((tap, i) => block.define(`s${i}`, tap));
    // Sorting has to be a fixed sequence of swaps: odd and even neighbours in turn.
    for (let round = 0; round < length; round++) {
      for (let i = round % 2; i + 1 < length; i += 2) {
        const greater = block.math(`max(s${i}, s${i + 1})`);
        block.define(`s${i}`, `min(s${i}, s${i + 1})`);
        block.define(`s${i + 1}`, greater);
      }
    }
    const [below, above] = [(length - 1) >> 1, length >> 1];
    return { y: block.hold("y", below === above ? `s${below}` : `(s${below} + s${above}) / 2`) };
  },
});
