import { defineBlock, matrix } from "@loopwire/core";
import { multiply } from "../linear/state-space.ts";

/** y = K u. An element of K that is 0 makes no path, and so no algebraic loop. */
export const matrixGain = defineBlock({
  name: "matrix-gain",
  category: "math",
  keywords: ["matrix multiply", "state feedback"],
  symbol: "Ku",
  summary: "Multiplies a vector by a matrix.",
  formula: "y = K u",
  params: { K: matrix("1, 0; 0, 1", "matrix, with a column for each element of the input") },
  inputs: { u: {} },
  outputs: { y: {} },
  build: (block) => ({ y: multiply(block, "K", "u") }),
});
