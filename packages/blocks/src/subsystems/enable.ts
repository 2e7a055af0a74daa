import { choice, defineBlock, real } from "@loopwire/core";

/** While u ≤ 0, in the subsystem that it stands in: x' = 0, no clock ticks, and the outputs are held. */
export const enable = defineBlock({
  name: "enable",
  category: "subsystems",
  keywords: ["enabled subsystem", "conditional", "pause", "gate"],
  symbol: "M1 16h5V4h8v12h5",
  summary: "Put it inside a subflow or a diagram. The other blocks there then run only while its input is above 0.",
  formula: "der(x) = u > 0 ? f(x) : 0",
  params: {
    states: choice(["hold", "reset"], "states on being enabled again: as they were, or at their first values"),
    outputs: choice(["hold", "reset"], "outputs while disabled: as they last were, or at `initial`"),
    initial: real(0, "outputs until it is first enabled"),
  },
  inputs: { u: {} },
  build(block, { states, outputs }) {
    block.govern({ kind: "enable", signal: "u > 0", firstOutput: "initial", holds: outputs === "hold" });
    if (states === "reset") block.govern({ kind: "reset", signal: "u > 0" });
    return {};
  },
});
