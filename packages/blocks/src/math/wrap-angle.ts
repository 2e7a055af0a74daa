import { defineBlock } from "@loopwire/core";

/** y = u + 2πk, with −π ≤ y < π. */
export const wrapAngle = defineBlock({
  name: "wrap-angle",
  category: "math",
  keywords: ["modulo", "normalize angle", "normalise angle"],
  symbol: "±π",
  summary: "Brings an angle into the range from −π up to π.",
  equations: `
    input u   # [rad]
    output y = mod(u + pi, 2 * pi) - pi   # [rad]`,
});
