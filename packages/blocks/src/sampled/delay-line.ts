import { defineBlock, integer, real } from "@loopwire/core";
import { clockParams } from "./timing.ts";
import { MAX_TAPS, taps } from "./taps.ts";

/** y[k] = u[k − ticks]. */
export const delayLine = defineBlock({
  name: "delay-line",
  category: "sampled",
  keywords: ["integer delay", "z^-n", "shift register"],
  symbol: "z⁻ⁿ",
  summary: "Gives what its input was a number of ticks ago.",
  formula: "y[k] = u[k - ticks]",
  params: { ticks: integer(2, "delay, in ticks", 1, MAX_TAPS), ...clockParams, initial: real(0, "output until then") },
  inputs: { u: {} },
  outputs: { y: {} },
  build: (block, { ticks }) => ({ y: taps(block, ticks + 1, "initial").at(-1)! }),
});
