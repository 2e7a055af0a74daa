import { defineBlock, positive } from "@loopwire/core";
import { defineFirstTick, timingOf, timingParams } from "../sampled/timing.ts";

/**
 * With s = z0 − u: z0' = z1 − 1.5 √L √|s| sign s, and z1' = −1.1 L sign s. If |u''| ≤ L, then z0 = u and z1 = u' after a
 * finite time. Noise of size ε costs an error of the order of √(L ε), and sampling one of the order of L T.
 */
export const levantDifferentiator = defineBlock({
  name: "levant-differentiator",
  category: "control",
  keywords: ["robust exact differentiator", "sliding mode", "derivative"],
  symbol: "u̇",
  summary: "Differentiates by a sliding mode. After a finite time it has no lag, if the input keeps to its bound.",
  formula:
    "s = value - u\nder(value) = derivative - 1.5 * sqrt(L) * sqrt(abs(s)) * sign(s)\n" +
    "der(derivative) = -1.1 * L * sign(s)",
  params: { L: positive(10, "bound on the input's second derivative"), ...timingParams },
  inputs: { u: {} },
  outputs: { derivative: { description: "starts at 0" }, value: { description: "the input, as it is tracked" } },
  build(block) {
    const timing = timingOf(block);
    block.state("z0", "u");
    block.state("z1", "0");
    if (timing.isSampled) defineFirstTick(block);
    block.define("tracked", timing.isSampled ? "isFirstTick ? u : z0" : "z0");
    block.define("s", "tracked - u");
    const rate = "z1 - 1.5 * sqrt(L) * sqrt(abs(s)) * sign(s)";
    if (timing.isSampled) block.next("z0", `tracked + sampleTime * (${rate})`);
    else block.der("z0", rate);
    timing.integrate("z1", "-1.1 * L * sign(s)");
    return { derivative: "z1", value: timing.output("value", "tracked") };
  },
});
