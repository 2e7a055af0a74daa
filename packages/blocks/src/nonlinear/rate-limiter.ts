import { defineBlock, positive, real } from "@loopwire/core";
import { timingOf, timingParams } from "../sampled/timing.ts";

/** y' = rising below u, and −falling above it. Where it has caught up it slides, and so equals u for as long as u is slow enough. */
export const rateLimiter = defineBlock({
  name: "rate-limiter",
  category: "nonlinear",
  keywords: ["slew rate", "ramp limiter", "slope limit"],
  symbol: "M1 16h4V4h14M5 16L15 4",
  summary: "Follows its input exactly, but no faster than a given rate.",
  formula: "der(y) = u > y ? rising : u < y ? -falling : der(u)",
  params: {
    rising: positive(1, "fastest rise", "1/s"),
    falling: positive(undefined, "fastest fall, or else as fast as the rise", "1/s"),
    initial: real(undefined, "where the output starts from, or else the first input"),
    ...timingParams,
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { falling, initial }) {
    const timing = timingOf(block);
    if (falling === undefined) block.define("falling", "rising");
    block.state("x", initial === undefined ? "u" : "initial");
    if (!timing.isSampled && block.averaging) {
      // Once it has caught up, a small signal passes unchanged. In a steady state it always has.
      block.define("hasCaughtUp", block.averaging.purpose === "trim" ? "1" : "abs(u - x) <= 1e-6 * (1 + abs(u))");
      block.settle("x", block.averaging.purpose === "trim" ? "u" : "hasCaughtUp ? x : u");
      return { y: "hasCaughtUp ? u : x" };
    }
    if (!timing.isSampled) {
      block.der("x", "u > x ? rising : u < x ? -falling : 0");
      return { y: "x" };
    }
    block.define("reached", "clamp(u, x - falling * sampleTime, x + rising * sampleTime)");
    block.next("x", "reached");
    return { y: block.hold("y", "reached") };
  },
});
