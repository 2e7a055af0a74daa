import { defineBlock, nonNegative, positive, scalar } from "@loopwire/core";
import { defineMotion, geometryParams, wheelSpeedsOf } from "./body.ts";

/** In m/s. At rest the heading is still corrected, as if at this speed. */
const CREEP = 0.1;

/**
 * Kanayama's law, with the error (ex, ey, eθ) in the robot's frame. Near the path it is
 * speed = v cos eθ + kx ex, and ω = ωd + v ky ey + |v| kθ eθ. Far from it, each correction is bounded, so that the motors can follow.
 */
export const poseLoop = defineBlock({
  name: "pose-loop",
  category: "robot",
  keywords: ["Kanayama", "position control", "outer loop", "path following"],
  symbol: "M10 3a7 7 0 1 0 0 14a7 7 0 1 0 0-14M10 0v6M10 14v6M0 10h6M14 10h6",
  summary:
    "Corrects a path's wheel speeds, so that a measured pose comes to the path's. It works forwards and in reverse.",
  formula:
    "(ex, ey, eTheta) = target - pose, in the robot's frame\nspeed = v cos(eTheta) + maxCatchUp tanh(kx ex / maxCatchUp)\n" +
    `steering = kTheta (v tanh(ky ey / kTheta) + hypot(v, ${CREEP}) eTheta)\n` +
    "omega = omegaPath + maxTurn tanh(steering / maxTurn)\ncorrected = (speed + [b, -b] omega) / (r wear)",
  params: {
    kx: scalar(nonNegative(3, "gain along the path", "1/s")),
    ky: scalar(nonNegative(16, "gain across it", "1/m²")),
    kTheta: scalar(positive(8, "gain on the heading", "1/m")),
    maxCatchUp: scalar(positive(0.25, "most that is added to the speed", "m/s")),
    maxTurn: scalar(positive(1.5, "most that is added to the rate of turn", "rad/s")),
    wear: positive(1, "true radius over r, for both wheels or for each"),
    ...geometryParams,
  },
  inputs: {
    target: { width: 3, description: "the path's pose" },
    q2d: { width: 2, unit: "rad/s", description: "the path's wheel speeds" },
    pose: { width: 3, description: "measured or estimated" },
    wear: { width: 2, description: "in place of the setting", optional: true },
  },
  outputs: { corrected: { width: 2, unit: "rad/s", description: "wheel speeds, in place of q2d" } },
  build(block) {
    const bounded = (value: string, most: string): string => `${most} * tanh((${value}) / ${most})`;
    defineMotion(block, "q2d", "v", "omega");
    block.define("gap", "target - pose");
    block.define("ex", "cos(pose[2]) * gap[0] + sin(pose[2]) * gap[1]");
    block.define("ey", "cos(pose[2]) * gap[1] - sin(pose[2]) * gap[0]");
    block.define("eTheta", "atan2(sin(gap[2]), cos(gap[2]))");
    // The robot comes at its path at no more than 1 rad.
    block.define("steering", `kTheta * (v * tanh(ky / kTheta * ey) + hypot(v, ${CREEP}) * eTheta)`);
    const wanted = wheelSpeedsOf(
      `v * cos(eTheta) + ${bounded("kx * ex", "maxCatchUp")}`,
      `omega + ${bounded("steering", "maxTurn")}`,
    );
    return { corrected: `${wanted} / wear` };
  },
});
