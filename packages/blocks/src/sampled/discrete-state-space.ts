import { defineBlock } from "@loopwire/core";
import { realizeMatrices, stateSpaceParams } from "../linear/state-space.ts";
import { clockParams, startClock } from "./timing.ts";

/** x[k + 1] = A x[k] + B u[k], and y[k] = C x[k] + D u[k]. */
export const discreteStateSpace = defineBlock({
  name: "discrete-state-space",
  category: "sampled",
  keywords: ["ABCD", "LTI"],
  symbol: "Ax",
  summary: "A sampled linear system given by its four matrices.",
  formula: "next(x) = A x + B u\ny = C x + D u",
  params: { ...stateSpaceParams, A: { ...stateSpaceParams.A, default: "0.5" }, ...clockParams },
  inputs: { u: {} },
  outputs: { y: {}, state: {} },
  build(block) {
    startClock(block);
    return { y: block.hold("y", realizeMatrices(block, "next")), state: "x" };
  },
});
