import { type Builder, defineBlock, real, scalar } from "@loopwire/core";
import { PATH_STOPS } from "./path-to-wheels.ts";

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
    if (block.canJump("[x, y]")) requireSmooth(block);
    return { pose: "[x, y, atan2(velocity[1], velocity[0])]", velocity, acceleration, jerk, snap: block.rate(jerk) };
  },
});

/** The derivatives say nothing of a jump or a corner, so a robot that followed them would leave the path for good. */
function requireSmooth(block: Builder): void {
  // At a switch, `last` settles first with the old side, and is then compared with the new.
  block.state("last", "[t, x, y, velocity]");
  block.settle("last", "[t, x, y, velocity]");
  block.define("now", block.atInstants("[t, x, y, velocity]"));
  block.define("jumps", "hypot(now[1] - last[1], now[2] - last[2]) > 1e-9");
  block.define("turn", "atan2(now[3] * last[4] - now[4] * last[3], now[3] * last[3] + now[4] * last[4])");
  block.state("fault", "0");
  block.settle(
    "fault",
    "fault || now[0] != last[0] ? fault : jumps ? 1 : abs(turn) > pi - 1e-6 ? 2 : abs(turn) > 1e-6",
  );
  block.require("fault != 1", "the path jumps or has a corner, which no robot can follow at speed. Round it off.");
  block.require("fault != 2", PATH_STOPS);
}
