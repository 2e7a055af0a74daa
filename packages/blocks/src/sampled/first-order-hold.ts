import { defineBlock } from "@loopwire/core";
import { clockParams, defineFirstTick, startClock } from "./timing.ts";

/** y(t) = u[k] + (u[k] − u[k − 1]) (t − kT) / T. It is flat in the first period. */
export const firstOrderHold = defineBlock({
  name: "first-order-hold",
  category: "sampled",
  keywords: ["FOH", "extrapolate"],
  symbol: "M1 17l6-4v-3l6-6v5l6-2",
  summary: "Samples its input, and carries the last slope on until the next tick.",
  formula: "y = u[k] + (u[k] - u[k-1]) * (t - k * sampleTime) / sampleTime",
  params: clockParams,
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    startClock(block);
    defineFirstTick(block);
    block.state("last", "u");
    block.next("last", "u");
    block.define("latest", block.hold("latest", "u"));
    block.define("tick", block.hold("tick", "t"));
    return { y: "latest + (isFirstTick ? 0 : latest - last) * (t - tick) / sampleTime" };
  },
});
