import { drivePorts } from "@loopwire/blocks";
import { defineBlock, real } from "@loopwire/core";
import { bodyParams, defineDynamics } from "./body.ts";

export const chassisParams = {
  ...bodyParams,
  disturbance: real(0, "outside torque on each wheel, positive forwards", "N m"),
};

export const disturbancePort = {
  width: 2,
  unit: "N m",
  description: "in place of the setting",
  optional: true,
} as const;

const { inputs, outputs } = drivePorts(2);

/** The paper's (3), with the rolling constraints eliminated: H q2' = v − C q2 + η. */
export const chassis = defineBlock({
  name: "chassis",
  category: "robot",
  keywords: ["differential drive", "vehicle body"],
  symbol: "M2 4v12M18 4v12M2 10h3M15 10h3M5 10a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
  summary: "The body of a two-wheeled robot whose wheels do not slip: torques in, wheel angles and speeds out.",
  formula: "der(angle) = speed\nH der(speed) = torque - C speed + disturbance",
  params: chassisParams,
  inputs: { torque: { width: 2, unit: "N m" }, initialSpeed: inputs.initialSpeed, disturbance: disturbancePort },
  outputs: { angle: outputs.angle, speed: outputs.speed },
  build(block) {
    block.state("q1", "[0, 0]");
    block.state("q2", "initialSpeed");
    defineDynamics(block, "q2");
    block.define("net", "torque - coriolis + disturbance");
    block.define("determinant", "h1^2 - h2^2");
    block.require("determinant > 0", "the robot has no inertia about the vertical.");
    block.der("q1", "q2");
    block.der("q2", "h1 / determinant * net - h2 / determinant * [net[1], net[0]]");
    return { angle: "q1", speed: "q2" };
  },
});
