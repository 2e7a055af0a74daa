import { defineBlock } from "@loopwire/core";
import { realizeMatrices, stateSpaceParams } from "../linear/state-space.ts";

/** x' = A x + B u, and y = C x + D u. */
export const stateSpace = defineBlock({
  name: "state-space",
  category: "continuous",
  keywords: ["ABCD", "LTI", "linear system"],
  symbol: "Ax",
  summary: "A linear system given by its four matrices.",
  formula: "der(x) = A x + B u\ny = C x + D u",
  params: stateSpaceParams,
  inputs: { u: {} },
  outputs: { y: {}, state: {} },
  build: (block) => ({ y: realizeMatrices(block, "der"), state: "x" }),
});
