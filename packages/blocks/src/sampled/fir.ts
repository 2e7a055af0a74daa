import { defineBlock, real, ZERO } from "@loopwire/core";
import { clockParams } from "./timing.ts";
import { taps } from "./taps.ts";

/** y[k] = Σ c[i] u[k − i], from rest. */
export const fir = defineBlock({
  name: "fir",
  category: "sampled",
  keywords: ["Discrete FIR Filter", "finite impulse response", "convolution", "taps"],
  symbol: "FIR",
  summary: "A weighted sum of the latest samples.",
  formula: "y[k] = c[0] * u[k] + c[1] * u[k-1] + …",
  params: { c: real([0.5, 0.5], "weights, the latest sample's first"), ...clockParams },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    const terms = taps(block, block.math("c").length, "0").flatMap((tap, i) =>
      block.isZero(`c[${i}]`) ? [] : `c[${i}] * ${tap}`,
    );
    return { y: block.hold("y", terms.join(" + ") || block.math("u").map(() => ZERO)) };
  },
});
