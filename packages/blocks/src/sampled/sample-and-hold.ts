import { defineBlock, positive } from "@loopwire/core";

/** y(t) = u(kT), for kT ≤ t < (k + 1)T. */
export const sampleAndHold = defineBlock({
  name: "sample-and-hold",
  category: "sampled",
  summary: "Takes its input at each tick, and holds it until the next.",
  params: { sampleTime: positive(0.1, "sample period", "s") },
  equations: `
    sample sampleTime
    input u
    output y = u`,
});
