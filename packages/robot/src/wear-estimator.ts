import { defineBlock, nonNegative, positive, scalar } from "@loopwire/core";
import { defineMotion, geometryParams } from "./body.ts";

/**
 * Odometry predicts the pose, and is drawn towards the measured one. The miss at each wheel's rim then follows
 * miss' = −bandwidth miss + r speed (wear − estimate), and the gradient law is estimate' = gain r speed miss.
 */
export const wearEstimator = defineBlock({
  name: "wear-estimator",
  category: "robot",
  keywords: ["wheel radius", "odometry calibration", "tyre"],
  symbol: "r̂",
  summary: "Learns each wheel's true radius, as a share of r, from a pose that is measured all the time.",
  formula: "der(predicted) = odometry(wear speed) + bandwidth (pose - predicted)\nder(wear) = gain r speed miss",
  params: {
    gain: scalar(nonNegative(50, "adaptation gain", "1/m²")),
    bandwidth: scalar(positive(10, "bandwidth of the prediction", "rad/s")),
    ...geometryParams,
  },
  inputs: { pose: { width: 3 }, speed: { width: 2, unit: "rad/s" } },
  outputs: { wear: { width: 2, description: "true radius over r" } },
  build(block) {
    block.state("predicted", "pose");
    block.state("estimate", "[1, 1]");
    defineMotion(block, "estimate * speed", "v", "omega");
    block.define("gap", "pose - predicted");
    block.define("turn", "atan2(sin(gap[2]), cos(gap[2]))");
    block.der("predicted", "[v * cos(pose[2]), v * sin(pose[2]), omega] + bandwidth * [gap[0], gap[1], turn]");
    block.der("estimate", "gain * r * speed * (cos(pose[2]) * gap[0] + sin(pose[2]) * gap[1] + [b, -b] * turn)");
    return { wear: "estimate" };
  },
});
