import type { Instance } from "../instance.ts";
import { type Bits, include, noBits } from "./bits.ts";
import type { Effort } from "../effort.ts";
import type { Timetable } from "./timetable.ts";

/**
 * Job j may run in the phases from opens[j] up to, but not in, closes[j], and its window closes before those of its
 * successors open. Windows that meet in pairs have a phase in common, so sets of such jobs always have a valid order.
 */
export interface Windows {
  readonly opens: Float64Array;
  readonly closes: Float64Array;
}

/** Whether every job may start at once. */
export const isUnordered = ({ predecessors, earliest }: Instance): boolean =>
  predecessors.every(({ length }) => length === 0) && earliest.every((time) => time === 0);

/** For jobs that may run in any order. */
export const openWindows = (jobCount: number): Windows => ({
  opens: new Float64Array(jobCount),
  closes: new Float64Array(jobCount).fill(1),
});

/** Windows around the jobs of a timetable, widened in a random order until the precedences stop them. */
export function windowsAround(
  { jobCount, durations, order, predecessors, successors }: Instance,
  { starts, ends }: Timetable,
  effort: Effort,
): Windows {
  // Whole numbers, with gaps between, leave room for a job too short to show in the times.
  const times = Float64Array.from([...starts, ...ends]).sort();
  const phases = new Map(Array.from(times, (time, k) => [time, k * jobCount]));
  const { opens, closes } = openWindows(jobCount);
  const lastClose = (j: number): number => predecessors[j]!.reduce((last, i) => Math.max(last, closes[i]!), 0);
  for (const j of order) {
    opens[j] = Math.max(phases.get(starts[j]!)!, lastClose(j));
    closes[j] = Math.max(phases.get(ends[j]!)!, opens[j]! + (durations[j]! > 0 ? 1 : 0));
  }
  const widenings = order.flatMap((j) => [
    () => (opens[j] = lastClose(j)),
    () => (closes[j] = successors[j]!.reduce((first, k) => Math.min(first, opens[k]!), Infinity)),
  ]);
  for (const widen of effort.shuffle(widenings)) widen();
  // A job of no duration needs no window, so what it has gained goes to its neighbors on one side.
  const side = effort.below(2);
  for (const j of order) {
    if (durations[j]! > 0) continue;
    if (successors[j]!.length > 0 && (side === 0 || predecessors[j]!.length === 0)) closes[j] = opens[j]!;
    else opens[j] = closes[j]!;
  }
  for (const j of order) if (durations[j]! > 0) opens[j] = lastClose(j);
  for (const j of order)
    if (durations[j]! > 0) closes[j] = successors[j]!.reduce((first, k) => Math.min(first, opens[k]!), Infinity);
  return { opens, closes };
}

/** By job, those whose windows do not meet its own. */
export function apartIn({ opens, closes }: Windows): Bits[] {
  return Array.from(opens, (open, j) => {
    const apart = noBits(opens.length);
    for (let i = 0; i < opens.length; i++) if (closes[i]! <= open || closes[j]! <= opens[i]!) include(apart, i);
    return apart;
  });
}
