import { defineBlock } from "@loopwire/core";
import { clockParams } from "./timing.ts";

/** y(t) = u(kT), for kT ≤ t < (k + 1)T. */
export const sampleAndHold = defineBlock({
  name: "sample-and-hold",
  category: "sampled",
  keywords: ["ZOH", "zero-order hold", "sampler", "S/H", "discretize", "discretise"],
  symbol: "M1 17h5v-6h5V4h4v5h4",
  summary: "Takes its input at each tick, and holds it until the next.",
  params: clockParams,
  equations: `
    sample sampleTime from firstTick
    input u
    output y = u`,
});
