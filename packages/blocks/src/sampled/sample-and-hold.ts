import { defineBlock, positive } from "@loopwire/core";

/** y(t) = u(kT), for kT ≤ t < (k + 1)T. */
export const sampleAndHold = defineBlock({
  name: "sample-and-hold",
  category: "sampled",
  symbol: "M1 17h5v-6h5V4h4v5h4",
  summary: "Takes its input at each tick, and holds it until the next.",
  params: { sampleTime: positive(0.1, "sample period", "s") },
  equations: `
    sample sampleTime
    input u
    output y = u`,
});
