import { defineBlock, positive, real } from "@loopwire/core";
import { timingOf, timingParams } from "../sampled/timing.ts";

/**
 * u = −k1 √|s| sign s + v, and v' = −k2 sign s. For s' = u + d with |d'| ≤ L, the gains k1 = 1.5 √L and k2 = 1.1 L bring
 * s and s' to 0 in a finite time, after which v = −d.
 */
export const superTwisting = defineBlock({
  name: "super-twisting",
  category: "control",
  keywords: ["STA", "second-order sliding mode", "SMC"],
  symbol: "STA",
  summary:
    "Second-order sliding control, with a continuous output. For der(s) = u + d, where d changes by at most L a second, " +
    "take k1 = 1.5 sqrt(L) and k2 = 1.1 L.",
  formula: "u = -k1 * sqrt(abs(s)) * sign(s) + integral\nder(integral) = -k2 * sign(s)",
  params: {
    k1: positive(1.5, "gain on the root"),
    k2: positive(1.1, "gain of the integral"),
    initial: real(0, "first value of the integral"),
    ...timingParams,
  },
  inputs: { s: { description: "the sliding variable, whose rate must rise with u" } },
  outputs: { u: {}, integral: { description: "minus the disturbance, once sliding" } },
  build(block) {
    const timing = timingOf(block);
    block.state("v", "initial");
    timing.integrate("v", "-k2 * sign(s)");
    return { u: timing.output("u", "v - k1 * sqrt(abs(s)) * sign(s)"), integral: "v" };
  },
});
