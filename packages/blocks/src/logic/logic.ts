import { choice, defineBlock } from "@loopwire/core";

const FORMULAS = { and: "u1 && u2", or: "u1 || u2", xor: "!u1 != !u2", nand: "!(u1 && u2)", nor: "!(u1 || u2)" };

/** y = u1 and u2, or another Boolean operation. Anything but 0 is true. */
export const logic = defineBlock({
  name: "logic",
  category: "logic",
  keywords: [...Object.keys(FORMULAS), "logical operator", "Boolean", "gate"],
  symbol: "∧",
  summary: "A Boolean operation on two inputs, which gives 1 or 0. Anything but 0 counts as true.",
  formula: "y = u1 operation u2",
  params: { operation: choice(["and", "or", "xor", "nand", "nor"], "operation") },
  inputs: { u1: {}, u2: {} },
  outputs: { y: {} },
  build: (_, { operation }) => ({ y: FORMULAS[operation] }),
});
