import { choice, defineBlock } from "@loopwire/core";

/** y = 1 where the relation holds between u1 and u2, and 0 elsewhere. */
export const compare = defineBlock({
  name: "compare",
  category: "logic",
  keywords: ["relational operator", "comparator", "greater than", "less than", "equal", "threshold"],
  symbol: "<",
  summary: "Compares two inputs, and gives 1 or 0.",
  formula: "y = u1 relation u2",
  params: { relation: choice([">", ">=", "<", "<=", "==", "!="], "relation") },
  inputs: { u1: {}, u2: {} },
  outputs: { y: {} },
  build: (_, { relation }) => ({ y: `u1 ${relation} u2` }),
});
