import { defineBlock, nonNegative, positive, real } from "@loopwire/core";

/** y = ω² / (s² + 2ζωs + ω²) u. */
export const secondOrder = defineBlock({
  name: "second-order",
  category: "continuous",
  keywords: ["PT2", "mass spring damper", "oscillator", "resonance", "low-pass filter"],
  symbol: "M1 17C5 17 4 2 8 3s2 7 5 6 3-2 6-2",
  summary: "A second-order lag, with its rate.",
  params: {
    omega: positive(1, "natural frequency", "rad/s"),
    zeta: nonNegative(0.7, "damping ratio"),
    initial: real(0, "first output"),
  },
  equations: `
    input u
    state x = initial
    state v = 0
    der(x) = v
    der(v) = omega^2 * (u - x) - 2 * zeta * omega * v
    output y = x
    output rate = v`,
});
