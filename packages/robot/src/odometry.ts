import { defineBlock, positive, real } from "@loopwire/core";
import { defineMotion, geometryParams } from "./body.ts";

/** The paper's (4), with θ from the x axis: x' = v cos θ, y' = v sin θ, θ' = ω. */
export const odometry = defineBlock({
  name: "odometry",
  category: "robot",
  keywords: ["dead reckoning", "pose", "forward kinematics"],
  symbol: "xy",
  summary: "The pose of the middle of the axle, from the wheel speeds. The heading is anticlockwise from the x axis.",
  formula:
    "(right, left) = wear * speed\nv = r (right + left) / 2\nder(pose) = [v cos(theta), v sin(theta), r (right - left) / (2 b)]",
  params: {
    ...geometryParams,
    wear: positive(1, "true radius over r, for both wheels or for each"),
    offset: real(0, "offset, added to the first pose"),
  },
  inputs: {
    speed: { width: 2, unit: "rad/s", description: "right and left wheel" },
    initialPose: { width: 3, description: "pose at the start", optional: true },
  },
  outputs: { pose: { width: 3, description: "x and y in m, and theta in rad" } },
  build(block) {
    block.state("p", "initialPose + offset");
    defineMotion(block, "wear * speed", "v", "omega");
    block.der("p", "[v * cos(p[2]), v * sin(p[2]), omega]");
    return { pose: "p" };
  },
});
