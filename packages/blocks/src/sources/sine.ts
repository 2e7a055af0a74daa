import { defineBlock, nonNegative, real } from "@loopwire/core";

/** y = offset + amplitude sin(2π frequency t + phase). */
export const sine = defineBlock({
  name: "sine",
  category: "sources",
  keywords: ["sine wave", "sinusoid", "cosine", "oscillator", "signal generator"],
  symbol: "M1 10C4 0 7 0 10 10S16 20 19 10",
  summary: "A sine wave.",
  params: {
    frequency: nonNegative(1, "frequency", "Hz"),
    amplitude: real(1, "amplitude"),
    phase: real(0, "phase", "rad"),
    offset: real(0, "offset"),
  },
  equations: `output y = offset + amplitude * sin(2 * pi * frequency * t + phase)`,
});
