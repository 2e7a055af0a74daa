import { ModelError, count, defineBlock, nonNegative } from "@loopwire/core";
import { listOf } from "../linear/matrix-settings.ts";

/** y = [u[indices[0]], u[indices[1]], …]. */
export const select = defineBlock({
  name: "select",
  category: "routing",
  keywords: ["selector", "index", "pick", "reorder"],
  symbol: "[i]",
  summary: "Picks elements of a vector, in any order.",
  formula: "y = [u[indices[0]], u[indices[1]], …]",
  params: { indices: nonNegative(0, "elements to pick, counted from 0") },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block) {
    const u = block.math("u");
    const indices = listOf(block, "indices");
    if (!indices.every(Number.isInteger)) throw new ModelError("needs whole numbers.", { setting: "indices" });
    const missing = indices.find((index) => !u[index]);
    if (missing !== undefined)
      block.mismatch(`its input has ${count(u.length, "element")}, so there is no [${missing}].`);
    return { y: indices.map((index) => u[index] ?? u[0]!) };
  },
});
