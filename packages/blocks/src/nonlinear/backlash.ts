import { defineBlock, nonNegative, real } from "@loopwire/core";

/** y stands still while |u − y| < width / 2, and is pushed along by u at either end of that play. */
export const backlash = defineBlock({
  name: "backlash",
  category: "nonlinear",
  keywords: ["play", "hysteresis", "gear slack", "lash"],
  symbol: "M1 16h7l11-12h-7z",
  summary: "Play between two parts: after its input turns back, the output waits until the play is taken up.",
  formula: "y = clamp(y, u - width / 2, u + width / 2)",
  params: {
    width: nonNegative(1, "width of the play"),
    initial: real(undefined, "first output, or else the first input"),
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { initial }) {
    if (block.isZero("width")) return { y: "u + width" };
    block.define("lowest", "u - width / 2");
    block.define("highest", "u + width / 2");
    block.state("x", initial === undefined ? "u" : "clamp(initial, lowest, highest)");
    block.der("x", "0");
    // The solver rests against these resets, and so finds the instant at which u turns back.
    block.when("x < lowest", { x: "lowest" });
    block.when("x > highest", { x: "highest" });
    return { y: "clamp(x, lowest, highest)" };
  },
});
