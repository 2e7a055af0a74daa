import type { Instance, Piece } from "../instance.ts";
import { addLoad, demandsOf, fits } from "../demands.ts";
import type { Effort, Pausing } from "../effort.ts";
import type { Share } from "./master.ts";
import { orderSlots, type Slot } from "./order-slots.ts";
import { TIME_ROUNDING } from "./timetable.ts";
import type { Windows } from "./windows.ts";

/** The slots from `first` up to, but not including, `last`. */
interface Run {
  readonly first: number;
  last: number;
  time: number;
}

const ROUNDS = 3;

/** The slots in order of phase, with what the LP's tolerance left a job short of made good. */
function slotsOf({ durations }: Instance, shares: readonly Share[], { opens }: Windows): Slot[] {
  const slots = shares.map(({ set, time }) => ({
    jobs: new Set(set),
    phase: set.reduce((last, j) => Math.max(last, opens[j]!), 0),
    time,
  }));
  const holders = Array.from(durations, (): Slot[] => []);
  for (const slot of slots) for (const j of slot.jobs) holders[j]!.push(slot);
  holders.forEach((own, j) => {
    const lack = own.reduce((left, { time }) => left - time, durations[j]!);
    if (own.length > 0 && lack > (TIME_ROUNDING / 10) * durations[j]!) own[0]!.time += lack;
    if (own.length === 0 && lack > 0) slots.push({ jobs: new Set([j]), phase: opens[j]!, time: lack });
  });
  return slots.sort((a, b) => a.phase - b.phase);
}

/** The fewest runs of usable slots that give a job its duration, the longest first. */
function fewestRuns(
  slots: readonly Slot[],
  isUsable: (s: number) => boolean,
  duration: number,
  rounding: number,
): Run[] {
  const runs: Run[] = [];
  slots.forEach(({ time }, s) => {
    if (!isUsable(s)) return;
    if (runs.at(-1)?.last !== s) runs.push({ first: s, last: s, time: 0 });
    runs.at(-1)!.last++;
    runs.at(-1)!.time += time;
  });
  const chosen: Run[] = [];
  let left = duration;
  for (const run of runs.sort((a, b) => b.time - a.time)) {
    if (chosen.length > 0 && left <= rounding) break;
    let { first: last } = run;
    let time = 0;
    do time += slots[last++]!.time;
    while (last < run.last && left - time > rounding);
    chosen.push({ first: run.first, last, time });
    left -= time;
  }
  return chosen;
}

/**
 * Turns the LP's shares into pieces. It orders the sets, then moves each job in turn to the fewest runs of slots that
 * have room for it, which also sheds what the LP gave it beyond its duration. A job of no duration gets no piece.
 */
export function* layOut(
  instance: Instance,
  shares: readonly Share[],
  windows: Windows,
  effort: Effort,
): Pausing<Piece[]> {
  const { durations, resourceCount } = instance;
  const demands = demandsOf(instance);
  const jobs = [...durations.keys()].filter((j) => durations[j]! > 0);
  let slots = slotsOf(instance, shares, windows);
  const rounding = TIME_ROUNDING * slots.reduce((sum, { time }) => sum + time, 0);

  for (let round = 0; round < ROUNDS; round++) {
    slots = yield* orderSlots(slots, round === 0, effort);
    const loads = new Float64Array(slots.length * resourceCount);
    slots.forEach((slot, s) => slot.jobs.forEach((j) => addLoad(demands[j]!, loads, s * resourceCount, 1)));
    for (const [k, j] of jobs.entries()) {
      const own = demands[j]!;
      const isUsable = (s: number): boolean => {
        const { jobs, phase } = slots[s]!;
        if (!jobs.delete(j))
          return phase >= windows.opens[j]! && phase < windows.closes[j]! && fits(own, loads, s * resourceCount);
        addLoad(own, loads, s * resourceCount, -1);
        return true;
      };
      for (const { first, last } of fewestRuns(slots, isUsable, durations[j]!, rounding)) {
        for (let s = first; s < last; s++) {
          slots[s]!.jobs.add(j);
          addLoad(own, loads, s * resourceCount, 1);
        }
      }
      effort.spent += 10 * slots.length;
      if (k % 50 === 49) yield {};
    }
    slots = slots.filter(({ jobs }) => jobs.size > 0);
  }

  const times = [0];
  for (const { time } of slots) times.push(times.at(-1)! + time);
  const pieces: Piece[] = [];
  for (const [k, job] of jobs.entries()) {
    let left = durations[job]!;
    for (const { first, last } of fewestRuns(slots, (s) => slots[s]!.jobs.has(job), left, rounding)) {
      const start = times[first]!;
      const isCut = start + left < times[last]! - Math.min(rounding, 1e-9 * left);
      const end = isCut ? start + left : times[last]!;
      pieces.push({ job, start, end });
      left = Math.max(0, left - (end - start));
    }
    if (k % 200 === 199) yield {};
  }
  return pieces;
}

/** The pieces of an instance's own jobs, with each job of no duration at the first moment allowed. */
export function withMilestones(
  { jobCount, durations, order, predecessors, earliest }: Instance,
  laid: readonly Piece[],
): Piece[] {
  const pieces = laid.filter(({ job }) => job < jobCount);
  const ends = new Float64Array(jobCount);
  for (const { job, end } of pieces) ends[job] = Math.max(ends[job]!, end);
  for (const job of order) {
    if (durations[job]! > 0) continue;
    const time = predecessors[job]!.reduce((last, i) => Math.max(last, ends[i]!), earliest[job]!);
    pieces.push({ job, start: time, end: (ends[job] = time) });
  }
  return pieces;
}
