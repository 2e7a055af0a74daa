import { defineBlock, nonNegative } from "@loopwire/core";
import { bodyParams, defineDynamics } from "./body.ts";

export const ACCELERATION = "q3d + K1^2 * e1 - (K1 + K2) * e2";

/**
 * The paper's (10) and (11): the torque vd that gives e1' = −K1 e1 + e2 and e2' = −K2 e2.
 * The wheels' true acceleration is not measured, so the rate of vd takes the wanted one, a, in its place.
 */
export const wantedTorque = defineBlock({
  name: "wanted-torque",
  category: "robot",
  keywords: ["computed torque", "inverse dynamics"],
  symbol: "τ",
  summary: "The wheel torques that make the angle and speed errors die away, and the rate of those torques.",
  formula: `a = ${ACCELERATION}\nvd = C q2 + H a\nvdRate = der(vd), with a for der(q2)`,
  params: {
    K1: nonNegative(10, "decay rate of e1", "1/s"),
    K2: nonNegative(20, "decay rate of e2", "1/s"),
    ...bodyParams,
  },
  inputs: {
    q3d: { width: 2, unit: "rad/s²", description: "rate of the path's wheel speeds" },
    q4d: { width: 2, unit: "rad/s³", description: "rate of q3d" },
    e1: { width: 2, unit: "rad", description: "q1 − q1d" },
    e2: { width: 2, unit: "rad/s", description: "q2 + K1 e1 − q2d" },
    q2: { width: 2, unit: "rad/s", description: "wheel speeds" },
  },
  outputs: { vd: { width: 2, unit: "N m" }, vdRate: { width: 2, unit: "N m/s" } },
  build(block) {
    defineDynamics(block, "q2");
    block.define("a", ACCELERATION);
    const vd = block.math("coriolis + h1 * a + h2 * [a[1], a[0]]");
    const e1 = block.math("e2 - K1 * e1");
    block.define("feedbackRate", block.rate("K1 * e1", { e1 }));
    return { vd, vdRate: block.rate(vd, { q2: "a", q3d: "q4d", e1, e2: "a + feedbackRate - q3d" }) };
  },
});
