import { type Builder, defineBlock, real, scalar, type Signal } from "@loopwire/core";

/** A point that moves in the plane. Its derivatives come from differentiating the two expressions, so they are exact. */
export const trajectory = defineBlock({
  name: "trajectory",
  category: "robot",
  keywords: ["path", "reference"],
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
    if (block.canJump("[x, y]")) requireSmooth(block, acceleration);
    return { pose: "[x, y, atan2(velocity[1], velocity[0])]", velocity, acceleration, jerk, snap: block.rate(jerk) };
  },
});

/** The derivatives say nothing of a jump or a corner, so a robot that followed them would leave the path for good. */
function requireSmooth(block: Builder, acceleration: Signal): void {
  block.define("a", acceleration);
  block.define("now", "[t, x, y, velocity, hypot(velocity[0], velocity[1]), hypot(a[0], a[1])]");
  block.state("last", "now");
  block.state("isBroken", "0");
  block.define("dt", "t - last[0]");
  // Each bound is four times what the mean speed, or the mean acceleration, could do in the step.
  block.define("jumps", "hypot(x - last[1], y - last[2]) > 2 * (now[5] + last[5]) * dt + 1e-9");
  block.define("sideways", "abs(now[3] * last[4] - now[4] * last[3])");
  block.define(
    "turns",
    "sideways > max(now[5], last[5]) * (2 * (now[6] + last[6]) * dt + 1e-6 * min(now[5], last[5]))",
  );
  block.settle("isBroken", "isBroken || jumps || turns");
  block.settle("last", "now");
  block.require("!isBroken", "the path jumps or has a corner, which no robot can follow at speed. Round it off.");
}
