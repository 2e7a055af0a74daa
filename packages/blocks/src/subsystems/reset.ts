import { defineBlock } from "@loopwire/core";
import { edgeOf, edgeParam } from "../edges.ts";

/** At each edge of u, every state x of the subsystem that it stands in takes its first value again. */
export const reset = defineBlock({
  name: "reset",
  category: "subsystems",
  keywords: ["resettable subsystem", "restart", "reinitialize", "clear"],
  symbol: "M16 10a6 6 0 1 1-2-4.5M14 1v5H9",
  summary:
    "Put it inside a subflow or a diagram. At each edge of its input, the states there go back to their first values.",
  formula: "when u > 0: x = x(0)",
  params: { edge: edgeParam },
  inputs: { u: {} },
  build(block, { edge }) {
    block.govern({ kind: "reset", signal: edgeOf(block, "u", edge) });
    return {};
  },
});
