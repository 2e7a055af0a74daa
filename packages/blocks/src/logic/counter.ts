import { defineBlock, positive, real } from "@loopwire/core";
import { edgeOf, edgeParam } from "../edges.ts";
import { followWhileReset } from "../level-reset.ts";

/** y = initial + the edges of u − the edges of down, since the last reset. */
export const counter = defineBlock({
  name: "counter",
  category: "logic",
  keywords: ["count", "up down counter", "tally", "CTU"],
  symbol: "123",
  summary: "Counts the edges of its input.",
  formula: "when u > 0: y = y + 1\nwhen down > 0: y = y - 1\ny = initial while reset > 0",
  params: {
    edge: edgeParam,
    initial: real(0, "first count"),
    modulus: positive(undefined, "count at which it wraps round to 0"),
  },
  inputs: {
    u: { description: "counts up" },
    down: { description: "counts down", optional: true },
    reset: { description: "holds the first count while above 0", optional: true },
  },
  outputs: { y: {} },
  build(block, { edge, modulus }) {
    block.state("count", "initial");
    block.settle("count", `reset > 0 ? initial : count + ${edgeOf(block, "u", edge)} - ${edgeOf(block, "down", edge)}`);
    const shown = block.isWired("reset") ? followWhileReset(block, "count") : "count";
    return { y: modulus === undefined ? shown : `mod(${shown}, modulus)` };
  },
});
