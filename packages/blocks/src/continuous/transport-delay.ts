import { defineBlock, nonNegative, real, scalar } from "@loopwire/core";

/** y(t) = u(t − time). */
export const transportDelay = defineBlock({
  name: "transport-delay",
  category: "continuous",
  keywords: ["delay", "dead time", "time delay", "latency"],
  symbol: "M1 16h3V4h15M4 16h7V8h8",
  summary:
    "Gives what its input was a fixed time ago. A jump comes out as a jump. The solver's step is kept below the delay.",
  formula: "y(t) = u(t - time)",
  params: { time: scalar(nonNegative(1, "delay", "s")), initial: real(0, "output until the input comes through") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    const seconds = block.fixed("time");
    return { y: seconds > 0 ? block.delay("delayed", "u", seconds, "initial") : "u" };
  },
});
