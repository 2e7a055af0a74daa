import { defineBlock, positive } from "@loopwire/core";
import { clockParams, startClock } from "../sampled/timing.ts";

/** y[k] = ±amplitude, by the sign of e[k] + u[k]; e[k + 1] = e[k] + u[k] − y[k]. So |Σ (u − y)| never passes the amplitude. */
export const sigmaDelta = defineBlock({
  name: "sigma-delta",
  category: "nonlinear",
  keywords: ["delta-sigma", "pulse-density modulation", "PDM", "modulator", "one-bit"],
  symbol: "ΣΔ",
  summary: "A first-order modulator: it gives plus or minus its amplitude, with a mean that follows its input.",
  formula:
    "wanted = owed + clamp(u, -amplitude, amplitude)\ny = wanted >= 0 ? amplitude : -amplitude\nnext(owed) = wanted - y",
  params: { amplitude: positive(1, "amplitude"), ...clockParams },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    startClock(block);
    if (block.averaging) {
      block.note("is a sigma-delta modulator, and is linearized at its mean, which is its input.");
      return { y: block.hold("y", "clamp(u, -amplitude, amplitude)") };
    }
    block.state("owed", "0");
    block.define("wanted", "owed + clamp(u, -amplitude, amplitude)");
    block.define("given", "wanted >= 0 ? amplitude : -amplitude");
    block.next("owed", "wanted - given");
    return { y: block.hold("y", "given") };
  },
});
