import { defineBlock, positive, real } from "@loopwire/core";

/**
 * speed = motorSpeed / ratio. The motor feels load / (ratio η) while it drives the load, and load η / ratio while the load
 * drives it, so power is lost either way. The loss is a friction that follows the sign of the speed.
 */
export const gearbox = defineBlock({
  name: "gearbox",
  category: "machines",
  keywords: ["gear ratio", "reducer", "transmission"],
  symbol: "M1 10a3 3 0 1 0 6 0a3 3 0 1 0-6 0M7 10a6 6 0 1 0 12 0a6 6 0 1 0-12 0",
  summary:
    "A rigid gear with no inertia. It passes motion from the motor to the load, and torque back to the motor. " +
    "For a load with inertia, add that inertia over ratio² to the motor's.",
  formula:
    "angle = motorAngle / ratio\nspeed = motorSpeed / ratio\n" +
    "motorLoad = load / ratio * (load * speed > 0 ? 1 / efficiency : efficiency), and at rest the mean of the two",
  params: {
    ratio: real(10, "turns of the motor for one of the output; negative reverses"),
    efficiency: positive(1, "efficiency, at most 1"),
  },
  inputs: {
    motorSpeed: { unit: "rad/s" },
    motorAngle: { unit: "rad", optional: true },
    load: { unit: "N m", description: "torque against the output", optional: true },
  },
  outputs: {
    speed: { unit: "rad/s" },
    angle: { unit: "rad" },
    motorLoad: { unit: "N m", description: "torque against the motor" },
  },
  build(block) {
    block.require("ratio != 0", 'the setting "ratio" must not be 0.');
    block.require("efficiency <= 1", 'the setting "efficiency" must not be above 1. Write 90% as 0.9.');
    block.define("ideal", "load / ratio");
    block.define("friction", "(1 / efficiency - efficiency) / 2 * abs(ideal)");
    return {
      speed: "motorSpeed / ratio",
      angle: "motorAngle / ratio",
      motorLoad: "(1 / efficiency + efficiency) / 2 * ideal + friction * sign(motorSpeed)",
    };
  },
});
