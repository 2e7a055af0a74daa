import { defineBlock, real } from "@loopwire/core";
import { clockParams } from "./timing.ts";

/** y[k] = u[k − 1]. */
export const unitDelay = defineBlock({
  name: "unit-delay",
  category: "sampled",
  keywords: ["1/z", "z^-1", "memory", "previous"],
  symbol: "z⁻¹",
  summary: "Gives what its input was at the tick before.",
  params: { ...clockParams, initial: real(0, "first output") },
  equations: `
    sample sampleTime from firstTick
    input u
    state x = initial
    next(x) = u
    output y = x`,
});
