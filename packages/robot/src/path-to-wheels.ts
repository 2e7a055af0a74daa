import { defineBlock, positive, scalar } from "@loopwire/core";
import { geometryParams, wheelSpeedsOf } from "./body.ts";

export const PATH_STOPS =
  "the path stops or doubles back, so it has no heading. Use a path that keeps moving, or a waypoint-path block.";

const WHEEL_SPEEDS = wheelSpeedsOf("speed", "omega");

export const wheelMotionPorts = {
  q2d: { width: 2, unit: "rad/s", description: "wheel speeds" },
  q3d: { width: 2, unit: "rad/s²", description: "their rate" },
  q4d: { width: 2, unit: "rad/s³", description: "the rate of that" },
};

/** The paper's (5) and (6): the wheel speeds q2d that follow a path, and their rates q3d and q4d. */
export const pathToWheels = defineBlock({
  name: "path-to-wheels",
  category: "robot",
  keywords: ["inverse kinematics", "feedforward"],
  symbol: "ω",
  summary: "The wheel speeds that follow a path, and their first two derivatives. The path must not stop.",
  formula: `speed = sqrt(x'^2 + y'^2)\nomega = (x' y'' - y' x'') / speed^2\nq2d = ${WHEEL_SPEEDS}`,
  params: { ...geometryParams, minSpeed: scalar(positive(1e-5, "speed below which the path has stopped", "m/s")) },
  inputs: {
    velocity: { width: 2, unit: "m/s" },
    acceleration: { width: 2, unit: "m/s²" },
    jerk: { width: 2, unit: "m/s³" },
    snap: { width: 2, unit: "m/s⁴" },
  },
  outputs: wheelMotionPorts,
  build(block) {
    block.define("speedSquared", "velocity[0]^2 + velocity[1]^2");
    block.define("speed", "sqrt(speedSquared)");
    block.define("omega", "(velocity[0] * acceleration[1] - velocity[1] * acceleration[0]) / speedSquared");
    // With t in it, a path that never moves fails the run as one that stops later does, and is not a refused model.
    block.require("speedSquared >= minSpeed^2 + 0 * t", PATH_STOPS);
    const rates = { velocity: "acceleration", acceleration: "jerk", jerk: "snap" };
    const q3d = block.rate(WHEEL_SPEEDS, rates);
    return { q2d: WHEEL_SPEEDS, q3d, q4d: block.rate(q3d, rates) };
  },
});
