import { defineBlock, real } from "@loopwire/core";
import { edgeOf, edgeParam } from "../edges.ts";

/** In the subsystem that it stands in, tick k of every sampled block is at edge k of u, and the outputs are held between them. */
export const trigger = defineBlock({
  name: "trigger",
  category: "subsystems",
  keywords: ["triggered subsystem", "event", "interrupt", "function call"],
  symbol: "M2 16h8V4h8M7 11l3-4 3 4",
  summary:
    "Put it inside a subflow or a diagram. The other blocks there then run once at each edge of its input, in place of " +
    "their own ticks. None of them may have a continuous state.",
  formula: "when u > 0: tick",
  params: { edge: edgeParam, initial: real(0, "outputs until the first edge") },
  inputs: { u: {} },
  build(block, { edge }) {
    block.govern({ kind: "trigger", signal: edgeOf(block, "u", edge), firstOutput: "initial" });
    return {};
  },
});
