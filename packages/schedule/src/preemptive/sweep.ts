import { include, noBits } from "./bits.ts";
import type { Effort, Pausing } from "../effort.ts";
import { goodSets } from "./good-sets.ts";
import type { Share } from "./master.ts";
import type { JobSet, Packing } from "./packing.ts";
import { TIME_ROUNDING } from "./timetable.ts";

/** The unfinished jobs that are considered for each set. */
const SAMPLE = 200;
/** A resource's price is its work left, as a share of the most, to this power. */
const FOCUS = 15;
/** Above 1, so that large jobs go early, while there are small ones to fill the room around them. */
const SIZE_POWER = 1.2;
const CLIMBS = 2;

/**
 * Shares for unrelated jobs, without an LP. It runs a good set until one of its jobs is done, and then finds another.
 * A job is valued by its use of the resources that have the most work left.
 */
export function* sweep(packing: Packing, effort: Effort): Pausing<Share[]> {
  const { demands, durations, levels } = packing;
  const left = durations.slice();
  const work = new Float64Array(levels.length);
  const charge = (j: number, time: number): void =>
    demands[j]!.forEach(({ resource, share }) => (work[resource]! += share * time));
  for (const j of packing.jobs) charge(j, left[j]!);

  const shares: Share[] = [];
  let running: JobSet = [];
  for (let waiting = packing.jobs; waiting.length > 0;) {
    const longest = waiting.reduce((a, b) => (left[b]! > left[a]! ? b : a));
    const horizon = work.reduce((a, b) => Math.max(a, b), left[longest]!);
    const prices = work.map((time) => (Math.max(0, time) / horizon) ** FOCUS);
    const sample =
      waiting.length <= SAMPLE ? waiting : Array.from({ length: SAMPLE }, () => waiting[effort.below(waiting.length)]!);
    const jobs = [...new Set([...running, longest, ...sample])];
    const values = new Float64Array(left.length);
    const everyJob = noBits(left.length);
    const total = prices.reduce((a, b) => a + b, 1e-9);
    for (const j of jobs) {
      const use = demands[j]!.reduce((sum, { resource, share }) => sum + prices[resource]! * share, 0) / total;
      values[j] = use ** SIZE_POWER + (left[j]! / horizon) ** 2;
      include(everyJob, j);
    }
    let set = running;
    for (let k = 0; k < CLIMBS; k++) set = (yield* goodSets({ ...packing, jobs, everyJob }, values, [set], effort))[0]!;
    const time = set.reduce((least, j) => Math.min(least, left[j]!), Infinity);
    shares.push({ set, time });
    for (const j of set) {
      charge(j, -time);
      left[j]! -= time;
    }
    const isUnfinished = (j: number): boolean => left[j]! > TIME_ROUNDING * durations[j]!;
    running = set.filter(isUnfinished);
    waiting = waiting.filter(isUnfinished);
    effort.spent += 10 * left.length;
    yield {};
  }
  return shares;
}
