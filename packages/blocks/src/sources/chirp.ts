import { defineBlock, nonNegative, positive, real } from "@loopwire/core";

/** A sine whose phase is the integral of a frequency that changes linearly, so it has no jump when the sweep ends. */
export const chirp = defineBlock({
  name: "chirp",
  category: "sources",
  keywords: ["sweep", "swept sine", "frequency sweep", "chirp signal"],
  symbol: "M1 10C4 -2 7 22 10 10s3-6 4 0 2 6 3 0 1-5 2 0",
  summary: "A sine whose frequency sweeps linearly, then stays.",
  params: {
    from: nonNegative(0.1, "first frequency", "Hz"),
    to: nonNegative(10, "last frequency", "Hz"),
    duration: positive(10, "length of the sweep", "s"),
    amplitude: real(1, "amplitude"),
  },
  equations: `
    swept = min(t, duration)
    cycles = from * swept + (to - from) * swept^2 / (2 * duration) + to * (t - swept)
    output y = amplitude * sin(2 * pi * cycles)`,
});
