import { choice, defineBlock, real } from "@loopwire/core";
import { followWhileReset } from "../level-reset.ts";
import { requireOrderedLimits } from "../ordered-limits.ts";

/** y' = u. At a limit it stops, and leaves as soon as u turns back. A reset takes it to `initial`. */
export const integrator = defineBlock({
  name: "integrator",
  category: "continuous",
  keywords: ["1/s", "integral", "integrate", "integrator limited"],
  symbol: "∫",
  summary: "Integrates its input, within limits if they are set. A reset returns it to its first value.",
  formula: "der(y) = u\ny(0) = initial\nlower <= y <= upper",
  params: {
    initial: real(0, "first value"),
    lower: real(undefined, "lower limit"),
    upper: real(undefined, "upper limit"),
    resetOn: choice(["rising", "level"], "reset when the reset input turns positive, or for as long as it is"),
  },
  inputs: {
    u: { description: "rate" },
    reset: { description: "resets when above 0", optional: true },
    initial: { description: "first value, and value after a reset, in place of the setting", optional: true },
  },
  outputs: { y: {} },
  build(block, { lower, upper, resetOn }) {
    if (lower !== undefined && upper !== undefined) requireOrderedLimits(block);
    const limited = (value: string): string => {
      const floored = lower === undefined ? value : `max(${value}, lower)`;
      return upper === undefined ? floored : `min(${floored}, upper)`;
    };
    const canReset = block.isWired("reset");
    // A limit that moves inwards pushes the state along, as it settles.
    if (lower !== undefined) block.define("lowerRate", block.rate("lower"));
    if (upper !== undefined) block.define("upperRate", block.rate("upper"));
    const stops = [
      ...(lower === undefined ? [] : ["x <= lower && u < max(lowerRate, 0)"]),
      ...(upper === undefined ? [] : ["x >= upper && u > min(upperRate, 0)"]),
      ...(canReset && resetOn === "level" ? ["reset > 0"] : []),
    ];

    block.state("x", limited("initial"));
    block.der("x", stops.length > 0 ? `${stops.join(" || ")} ? 0 : u` : "u");
    if (canReset && resetOn === "rising") {
      block.state("wasHigh", "reset > 0");
      block.settle("wasHigh", "reset > 0");
      block.settle("x", limited("reset > 0 && !wasHigh ? initial : x"));
    } else if (stops.length > 0) {
      block.settle("x", limited(canReset ? "reset > 0 ? initial : x" : "x"));
    }
    return { y: limited(canReset && resetOn === "level" ? followWhileReset(block, "x") : "x") };
  },
});
