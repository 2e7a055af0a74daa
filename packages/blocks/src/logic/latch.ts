import { choice, defineBlock, flag } from "@loopwire/core";

/** y = 1 from when set is above 0, until reset is. */
export const latch = defineBlock({
  name: "latch",
  category: "logic",
  keywords: ["flip-flop", "SR", "set reset", "bistable", "memory"],
  symbol: "SR",
  summary: "Turns on at set and off at reset, and stays as it is between them.",
  formula: "y = reset > 0 ? 0 : set > 0 ? 1 : y",
  params: {
    wins: choice(["reset", "set"], "which wins while both are above 0"),
    initial: flag(false, "on at the start"),
  },
  inputs: { set: {}, reset: {} },
  outputs: { y: {} },
  build(block, { wins, initial }) {
    const after = (old: string): string =>
      wins === "set" ? `set > 0 || ${old} && reset <= 0` : `reset <= 0 && (set > 0 || ${old})`;
    block.state("isOn", initial ? "1" : "0");
    block.settle("isOn", after("isOn"));
    return { y: "isOn" };
  },
});
