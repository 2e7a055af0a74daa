import { defineBlock, nonNegative, positive, real, scalar } from "@loopwire/core";

export const casterParams = {
  p: scalar(nonNegative(0.25, "distance from the axle back to the caster's pivot", "m")),
  e: scalar(positive(0.03, "trail, from the pivot to the caster's wheel", "m")),
};

/** The caster's wheel does not move sideways. Its pivot goes at (forward, sideways − p ω). */
export const casterRate = (gamma: string, forward: string, sideways: string, omega: string): string =>
  `-(${forward} * sin(${gamma}) + (p * ${omega} - ${sideways}) * cos(${gamma})) / e - ${omega}`;

export const caster = defineBlock({
  name: "caster",
  category: "robot",
  keywords: ["castor", "swivel wheel", "trail"],
  symbol: "M3 3h14M12 3v4l-4 6M4 13a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  summary:
    "The angle of a caster behind the axle, from the body's motion. It is 0 when trailing straight, and negative in a left turn.",
  formula: `der(angle) = ${casterRate("angle", "forward", "sideways", "omega")}`,
  params: { ...casterParams, initial: scalar(real(0, "first angle", "rad")) },
  inputs: {
    motion: {
      width: 3,
      description: "of the axle's middle: forward and leftward in m/s, and the rate of turn in rad/s",
    },
  },
  outputs: { angle: { width: 1, unit: "rad" } },
  build(block) {
    block.state("gamma", "initial");
    block.der("gamma", casterRate("gamma", "motion[0]", "motion[1]", "motion[2]"));
    return { angle: "gamma" };
  },
});
