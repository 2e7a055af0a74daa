import { defineBlock, nonNegative, NOW } from "@loopwire/core";

/** elapsed = the time for which u has been above 0 without a break, and done = elapsed ≥ duration. */
export const timer = defineBlock({
  name: "timer",
  category: "logic",
  keywords: ["on-delay", "TON", "stopwatch", "debounce", "timeout"],
  symbol: "M10 4a7 7 0 1 0 .1 0M10 7v4l3 2M8 1h4",
  summary: "Times how long its input has been above 0, and says when that has lasted a given time.",
  formula: "when u > 0: since = t\nelapsed = u > 0 ? t - since : 0\ndone = u > 0 && elapsed >= duration",
  params: { duration: nonNegative(1, "time after which it is done", "s") },
  inputs: { u: {} },
  outputs: { done: {}, elapsed: { unit: "s" } },
  build(block) {
    block.state("isRunning", "u > 0");
    block.settle("isRunning", "u > 0");
    block.state("since", "t");
    block.settle("since", "u > 0 && !isRunning ? t : since");
    return { done: `isRunning && ${NOW} >= since + duration`, elapsed: "isRunning ? t - since : 0" };
  },
});
