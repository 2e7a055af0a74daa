import { defineBlock, NOW, positive } from "@loopwire/core";
import { edgeOf, edgeParam } from "../edges.ts";

/** y = 1 for `duration` after the latest edge of u, and 0 elsewhere. */
export const edge = defineBlock({
  name: "edge",
  category: "logic",
  keywords: ["edge detector", "detect rise", "detect change", "one-shot", "monostable", "hit crossing"],
  symbol: "M2 16h8V4h8M7 11l3-4 3 4",
  summary: "Gives a pulse at each edge of its input. An edge during a pulse lengthens it.",
  formula: "when u > 0: until = t + duration\ny = t < until",
  params: { edge: edgeParam, duration: positive(0.1, "length of the pulse", "s") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { edge }) {
    block.state("until", "t - duration");
    block.settle("until", `${edgeOf(block, "u", edge)} ? t + duration : until`);
    return { y: `${NOW} < until` };
  },
});
