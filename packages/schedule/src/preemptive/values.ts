import { bestOf, keepOnly } from "./bits.ts";
import type { Packing } from "./packing.ts";

/** Σ value × duration. If no set is worth more than 1, no timetable is shorter. */
export const boundOf = ({ jobs, durations }: Packing, values: Float64Array): number =>
  jobs.reduce((sum, j) => sum + values[j]! * durations[j]!, 0);

const CLIQUE_TRIES = 30;

/** The best of some values under which plainly no set is worth more than 1: a resource's shares, or 1 for each of a group that all conflict. */
export function plainValues(packing: Packing): Float64Array {
  const { durations, jobs, demands, levels, conflicts, everyJob } = packing;
  const candidates = levels.map(() => new Float64Array(durations.length));
  for (const j of jobs) for (const { resource, share } of demands[j]!) candidates[resource]![j] = share;
  for (const first of jobs.toSorted((a, b) => durations[b]! - durations[a]!).slice(0, CLIQUE_TRIES)) {
    const values = new Float64Array(durations.length);
    const open = everyJob.slice();
    for (let j = first; j >= 0; j = bestOf(open, durations)) {
      values[j] = 1;
      keepOnly(open, conflicts[j]!);
    }
    candidates.push(values);
  }
  return candidates.reduce(
    (best, values) => (boundOf(packing, values) > boundOf(packing, best) ? values : best),
    new Float64Array(durations.length),
  );
}
