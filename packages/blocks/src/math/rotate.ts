import { defineBlock } from "@loopwire/core";

/** y = [cos θ, −sin θ; sin θ, cos θ] u. */
export const rotate = defineBlock({
  name: "rotate",
  category: "math",
  keywords: ["rotation", "Park transform", "frame"],
  symbol: "↺",
  summary: "Turns a vector in the plane anticlockwise.",
  formula: "y = cos(angle) * u + sin(angle) * [-u[1], u[0]]",
  inputs: { u: { width: 2 }, angle: { width: 1, unit: "rad" } },
  outputs: { y: { width: 2 } },
  build: () => ({ y: "cos(angle) * u + sin(angle) * [-u[1], u[0]]" }),
});
