import { defineBlock, positive, real } from "@loopwire/core";

/** y = 1 / (tau s + 1) u: the output closes 63% of a step in `tau` seconds. */
export const lag = defineBlock({
  name: "lag",
  category: "continuous",
  keywords: [
    "low-pass",
    "first-order filter",
    "low-pass filter",
    "LPF",
    "PT1",
    "RC filter",
    "time constant",
    "smoothing",
  ],
  symbol: "M1 17C4 5 8 4 19 4",
  summary: "A first-order lag.",
  params: { tau: positive(1, "time constant", "s"), initial: real(0, "first output") },
  equations: `
    input u
    state x = initial
    der(x) = (u - x) / tau
    output y = x`,
});
