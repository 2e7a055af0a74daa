import { defineBlock } from "@loopwire/core";

/** The angle of the point (x, y), from −π to π. */
export const atan2 = defineBlock({
  name: "atan2",
  category: "math",
  keywords: ["arctangent", "heading", "bearing"],
  symbol: "∠",
  summary: "The angle of a point, anticlockwise from the x axis.",
  equations: `
    input y
    input x
    output angle = atan2(y, x)   # [rad]`,
});
