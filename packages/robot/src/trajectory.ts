import { defineBlock, real, scalar } from "@loopwire/core";

/** A point that moves in the plane. Its derivatives come from differentiating the two expressions, so they are exact. */
export const trajectory = defineBlock({
  name: "trajectory",
  category: "robot",
  symbol: "M10 10C14 2 19 5 19 10S14 18 10 10 1 5 1 10s5 8 9 0",
  summary: "A path in the plane, from two expressions of t, with its first four derivatives, all exact.",
  formula: "pose = [x, y, atan2(y', x')]\nvelocity = [x', y']\nand so on, to the fourth derivative",
  params: {
    x: scalar(real("2*sin(pi*t/10)", "x coordinate", "m")),
    y: scalar(real("sin(pi*t/5)", "y coordinate", "m")),
  },
  outputs: {
    pose: { width: 3, description: "x and y in m, and the heading of the path in rad" },
    velocity: { width: 2, unit: "m/s" },
    acceleration: { width: 2, unit: "m/s²" },
    jerk: { width: 2, unit: "m/s³" },
    snap: { width: 2, unit: "m/s⁴" },
  },
  build(block) {
    const velocity = block.define("velocity", block.rate("[x, y]"));
    const acceleration = block.rate(velocity);
    const jerk = block.rate(acceleration);
    return { pose: "[x, y, atan2(velocity[1], velocity[0])]", velocity, acceleration, jerk, snap: block.rate(jerk) };
  },
});
