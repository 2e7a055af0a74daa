import { choice, defineBlock, integer, positive } from "@loopwire/core";

/** |y / u|² = 1 / (1 + (f / cutoff)^(2 order)), as sections of second order, and one of first if the order is odd. */
export const butterworth = defineBlock({
  name: "butterworth",
  category: "continuous",
  keywords: ["low-pass filter", "high-pass filter", "LPF", "HPF", "analog filter", "analogue filter"],
  symbol: "M1 5h9c3 0 5 5 8 12",
  summary: "A low-pass or high-pass filter with a flat pass band.",
  formula: "low pass: gain^2 = 1 / (1 + (f / cutoff)^(2 * order))",
  params: {
    cutoff: positive(1, "cutoff frequency", "Hz"),
    order: integer(2, "order", 1, 20),
    pass: choice(["low", "high"], "frequencies to pass"),
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { order, pass }) {
    block.define("omega", "2 * pi * cutoff");
    block.define("passed", "u");
    for (let i = 1; 2 * i <= order; i++) {
      block.state(`x${i}`, "0");
      block.state(`v${i}`, "0");
      block.define("high", `passed - x${i} - 2 * sin(pi * ${2 * i - 1} / ${2 * order}) * v${i}`);
      block.der(`x${i}`, `omega * v${i}`);
      block.der(`v${i}`, "omega * high");
      block.define("passed", pass === "low" ? `x${i}` : "high");
    }
    if (order % 2 === 0) return { y: "passed" };
    block.state("x", "0");
    block.der("x", "omega * (passed - x)");
    return { y: pass === "low" ? "x" : "passed - x" };
  },
});
