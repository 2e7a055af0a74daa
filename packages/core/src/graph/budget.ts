// A few lines can ask for a huge graph, in many ways. So it is counted as it grows, and refused before memory runs out.
import { ModelError, type Place } from "../errors.ts";
import { LIMITS, pastLimit } from "../limits.ts";

let left = Infinity;

export function spend(nodes: number, place?: Place): void {
  if ((left -= nodes) < 0) throw new ModelError(pastLimit("graph"), place);
}

/** Runs work that may make as many nodes as `copies` of the largest graph have. */
export function onBudget<T>(work: () => T, copies = 1): T {
  if (left < Infinity) return work();
  left = copies * LIMITS.graph.most;
  try {
    return work();
  } finally {
    left = Infinity;
  }
}
