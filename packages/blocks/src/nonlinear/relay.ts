import { defineBlock, nonNegative, positive, widen } from "@loopwire/core";
import { timingOf, timingParams } from "../sampled/timing.ts";

/** y = ±amplitude, never 0. It turns on at u ≥ hysteresis, and off at u < −hysteresis. */
export const relay = defineBlock({
  name: "relay",
  category: "nonlinear",
  keywords: ["hysteresis", "bang-bang", "on-off", "Schmitt trigger", "thermostat"],
  symbol: "M1 16h12V4M19 4H7v12",
  summary: "Switches between plus and minus its amplitude. It starts on the side of its input, with 0 as positive.",
  formula: "y = u >= hysteresis ? amplitude : u < -hysteresis ? -amplitude : y",
  params: {
    amplitude: positive(1, "amplitude"),
    hysteresis: nonNegative(0, "distance from 0 to each switching point"),
    ...timingParams,
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    const timing = timingOf(block);
    // With no memory, the solver can slide along the switch where it would chatter.
    if (!timing.isSampled && block.isZero("hysteresis"))
      return {
        y: widen(block.math("u >= 0 ? amplitude : -amplitude"), block.math("u + amplitude + hysteresis").length),
      };
    block.state("side", "u >= 0 ? 1 : -1");
    block.define("newSide", "u >= hysteresis ? 1 : u < -hysteresis ? -1 : side");
    timing.remember("side", "newSide");
    return { y: timing.output("y", "amplitude * newSide") };
  },
});
