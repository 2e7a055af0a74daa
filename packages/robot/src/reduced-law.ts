import { defineBlock, nonNegative, positive, scalar } from "@loopwire/core";
import { bodyParams, defineDynamics } from "./body.ts";
import { ACCELERATION } from "./wanted-torque.ts";

/** u = W1 vd + Ŵ2 q2d, with Ŵ2' = −Q q2d e2: the law that flows/robot-encoders.json draws node by node. */
export const reducedLaw = defineBlock({
  name: "reduced-law",
  category: "robot",
  keywords: ["wheel control", "encoders only", "adaptive"],
  symbol: "u",
  summary:
    "Makes the wheels follow wanted speeds, and their integral, from the encoders alone. It learns the motors' back EMF.",
  formula:
    `e1 = angle - integral(q2d)\ne2 = speed + K1 e1 - q2d\na = ${ACCELERATION}\n` +
    "voltage = clamp(W1 (C speed + H a) + W2 q2d, -U, U)\nder(W2) = -Q q2d e2, less as the voltage nears U",
  params: {
    K1: nonNegative(6, "decay rate of e1", "1/s"),
    K2: nonNegative(12, "decay rate of e2", "1/s"),
    W1: nonNegative(2, "guess of the motors' R / k", "V/(N m)"),
    W2: nonNegative(0, "first guess of their k", "V s/rad"),
    Q: nonNegative(0.05, "adaptation gain"),
    U: scalar(positive(24, "voltage limit", "V")),
    ...bodyParams,
  },
  inputs: {
    q2d: { width: 2, unit: "rad/s", description: "wanted wheel speeds" },
    q3d: { width: 2, unit: "rad/s²", description: "their rate", optional: true },
    angle: { width: 2, unit: "rad" },
    speed: { width: 2, unit: "rad/s" },
  },
  outputs: { voltage: { width: 2, unit: "V" } },
  build(block) {
    block.state("q1d", "angle");
    block.state("learnt", "W2 + [0, 0]");
    block.der("q1d", "q2d");
    block.define("e1", "angle - q1d");
    block.define("e2", "speed + K1 * e1 - q2d");
    defineDynamics(block, "speed");
    block.define("a", ACCELERATION);
    block.define("u", "W1 * (coriolis + h1 * a + h2 * [a[1], a[0]]) + learnt * q2d");
    block.der("learnt", "-Q * q2d * e2 / (1 + (u / U)^16)");
    return { voltage: "clamp(u, -U, U)" };
  },
});
