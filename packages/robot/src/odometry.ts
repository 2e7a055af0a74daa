import { defineBlock } from "@loopwire/core";
import { geometryParams } from "./body.ts";

/** The paper's (4), with θ from the x axis: x' = v cos θ, y' = v sin θ, θ' = ω. */
export const odometry = defineBlock({
  name: "odometry",
  category: "robot",
  keywords: ["dead reckoning", "pose", "forward kinematics"],
  symbol: "xy",
  summary: "The pose of the middle of the axle, from the wheel speeds. The heading is anticlockwise from the x axis.",
  formula: "v = r (right + left) / 2\nder(pose) = [v cos(theta), v sin(theta), r (right - left) / (2 b)]",
  params: geometryParams,
  inputs: {
    speed: { width: 2, unit: "rad/s", description: "right and left wheel" },
    initialPose: { width: 3, description: "pose at the start", optional: true },
  },
  outputs: { pose: { width: 3, description: "x and y in m, and theta in rad" } },
  build(block) {
    block.state("p", "initialPose");
    block.define("v", "r / 2 * (speed[0] + speed[1])");
    block.der("p", "[v * cos(p[2]), v * sin(p[2]), r / (2 * b) * (speed[0] - speed[1])]");
    return { pose: "p" };
  },
});
