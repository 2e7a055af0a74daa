import { defineBlock, real } from "@loopwire/core";
import { clockParams } from "./timing.ts";

/** y[k] = u[k] − u[k − 1]. */
export const difference = defineBlock({
  name: "difference",
  category: "sampled",
  keywords: ["delta", "change", "discrete derivative"],
  symbol: "Δ",
  summary: "How much its input has changed since the tick before.",
  params: { ...clockParams, initial: real(0, "input before the first tick") },
  equations: `
    sample sampleTime from firstTick
    input u
    state last = initial
    next(last) = u
    output y = u - last`,
});
