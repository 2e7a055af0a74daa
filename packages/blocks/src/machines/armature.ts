import { defineBlock, positive } from "@loopwire/core";

export const armatureParams = {
  R: positive(2, "resistance", "Ω"),
  L: positive(0.01, "inductance", "H"),
  k: positive(0.8, "torque and back-EMF constant", "N m/A"),
};

/** L i' = voltage − R i − k speed, written for the torque k i. */
export const armature = defineBlock({
  name: "armature",
  category: "machines",
  keywords: ["winding", "coil", "back EMF"],
  symbol: "M0 14h2a2.6 7 0 0 1 5.3 0a2.6 7 0 0 1 5.3 0a2.6 7 0 0 1 5.3 0h2",
  summary: "The winding of a DC motor: voltage and shaft speed in, torque out.",
  params: armatureParams,
  equations: `
    input voltage   # [V]
    input speed     # [rad/s]
    state v = 0
    der(v) = k / L * (voltage - k * speed) - R / L * v
    output torque = v   # [N m]`,
});
