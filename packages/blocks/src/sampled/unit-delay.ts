import { defineBlock, positive, real } from "@loopwire/core";

/** y[k] = u[k − 1]. */
export const unitDelay = defineBlock({
  name: "unit-delay",
  category: "sampled",
  symbol: "z⁻¹",
  summary: "Gives what its input was at the tick before.",
  params: { sampleTime: positive(0.1, "sample period", "s"), initial: real(0, "first output") },
  equations: `
    sample sampleTime
    input u
    state x = initial
    next(x) = u
    output y = x`,
});
