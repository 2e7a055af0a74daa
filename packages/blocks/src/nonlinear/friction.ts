import { defineBlock, nonNegative, positive } from "@loopwire/core";

/**
 * y = sign(v) (coulomb + (breakaway − coulomb) exp(−(v / stribeck)²)) + viscous v.
 * At v = 0 the solver slides, so y is whatever force holds the body still, up to the breakaway force.
 */
export const friction = defineBlock({
  name: "friction",
  category: "nonlinear",
  keywords: ["Coulomb", "viscous", "stiction", "Stribeck", "stick-slip", "dry friction"],
  symbol: "M1 17l6-3 3 3V3l3 3 6-3",
  summary:
    "The force or torque of friction, to be subtracted from those that drive the body. The body sticks, with no creep, " +
    "until they pass the breakaway force.",
  formula: "y = sign(speed) * (coulomb + (breakaway - coulomb) * exp(-(speed / stribeck)^2)) + viscous * speed",
  params: {
    coulomb: nonNegative(1, "friction while it slips"),
    breakaway: nonNegative(undefined, "friction at rest, or else the same as while it slips"),
    stribeck: positive(0.01, "speed over which the one gives way to the other"),
    viscous: nonNegative(0, "friction for each unit of speed"),
  },
  inputs: { speed: { description: "of the body over what it rubs on" } },
  outputs: { y: {} },
  build(_, { breakaway }) {
    const dry = breakaway === undefined ? "coulomb" : "(coulomb + (breakaway - coulomb) * exp(-(speed / stribeck)^2))";
    return { y: `sign(speed) * ${dry} + viscous * speed` };
  },
});
