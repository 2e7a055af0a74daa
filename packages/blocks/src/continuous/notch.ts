import { defineBlock, nonNegative, positive } from "@loopwire/core";

/** y = (s² + 2 depth ζωs + ω²) / (s² + 2ζωs + ω²) u, where ω = 2π frequency. */
export const notch = defineBlock({
  name: "notch",
  category: "continuous",
  keywords: ["band-stop filter", "band-reject filter"],
  symbol: "M1 5h5l4 12 4-12h5",
  summary: "Takes out one frequency.",
  params: {
    frequency: positive(50, "frequency", "Hz"),
    zeta: positive(0.5, "damping ratio, which sets the width"),
    depth: nonNegative(0, "gain at the frequency"),
  },
  equations: `
    input u
    omega = 2 * pi * frequency
    state x = 0
    state v = 0
    der(x) = omega * v
    der(v) = omega * (u - x - 2 * zeta * v)
    output y = u - 2 * zeta * (1 - depth) * v`,
});
