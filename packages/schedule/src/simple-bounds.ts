import { demandsOf } from "./demands.ts";
import type { Instance } from "./instance.ts";

/** By job, the longest chain of durations that leads to it through `links`, from `offsets`. */
export function chainsOf(
  durations: Float64Array,
  order: readonly number[],
  links: Instance["predecessors"],
  offsets: Float64Array,
): Float64Array {
  const chains = offsets.slice();
  for (const j of order) for (const i of links[j]!) chains[j] = Math.max(chains[j]!, chains[i]! + durations[i]!);
  return chains;
}

/** By job, its first possible end if resources had no limit. */
export const soonestEnds = ({ durations, order, predecessors, earliest }: Instance): Float64Array =>
  chainsOf(durations, order, predecessors, earliest).map((head, j) => head + durations[j]!);

/** The critical path; and for a resource and a group of jobs, the least head + their work / capacity + the least tail. */
export function pathAndLoadBound(instance: Instance): number {
  const { jobCount, resourceCount, durations, order, predecessors, successors, earliest } = instance;
  const heads = chainsOf(durations, order, predecessors, earliest);
  const tails = chainsOf(durations, order.toReversed(), successors, new Float64Array(jobCount));
  const demands = demandsOf(instance);
  let bound = heads.reduce((most, head, j) => Math.max(most, head + durations[j]!), 0);
  for (const [near, far] of [
    [heads, tails],
    [tails, heads],
  ] as const) {
    const work = new Float64Array(resourceCount);
    const least = new Float64Array(resourceCount).fill(Infinity);
    for (const j of order.toSorted((a, b) => near[b]! - near[a]!)) {
      for (const { resource: r, share } of demands[j]!) {
        work[r]! += share * durations[j]!;
        least[r] = Math.min(least[r]!, far[j]!);
        bound = Math.max(bound, near[j]! + work[r]! + least[r]!);
      }
    }
  }
  return bound;
}
