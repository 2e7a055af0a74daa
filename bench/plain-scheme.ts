import { instanceOf, type Problem } from "@loopwire/schedule";

/**
 * The baseline for the scheduler: the textbook's serial scheme, with a cell for each resource and whole unit of time.
 * The function that it returns makes one schedule, taking the jobs by their latest ends, and returns its makespan.
 */
export function plainScheme(problem: Problem): () => number {
  const { jobCount, resourceCount, durations, needs, capacities, order, predecessors, successors } =
    instanceOf(problem);
  const tails = new Float64Array(jobCount);
  for (const j of order.toReversed()) tails[j] = Math.max(0, ...successors[j]!.map((k) => tails[k]! + durations[k]!));
  const list = order.toSorted((a, b) => tails[b]! - tails[a]!);
  const used = new Int32Array(resourceCount * durations.reduce((a, b) => a + b, 1));
  const ends = new Int32Array(jobCount);
  return () => {
    used.fill(0);
    for (const j of list) {
      let start = predecessors[j]!.reduce((latest, i) => Math.max(latest, ends[i]!), 0);
      for (let t = start; t < start + durations[j]!; t++)
        for (let r = 0; r < resourceCount; r++)
          if (used[t * resourceCount + r]! + needs[j * resourceCount + r]! > capacities[r]!) start = t + 1;
      ends[j] = start + durations[j]!;
      for (let t = start; t < ends[j]; t++)
        for (let r = 0; r < resourceCount; r++) used[t * resourceCount + r]! += needs[j * resourceCount + r]!;
    }
    return ends.reduce((a, b) => Math.max(a, b));
  };
}
