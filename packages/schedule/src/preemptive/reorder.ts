import type { Highs } from "highs";
import type { Finding, Instance } from "../instance.ts";
import { withClocks } from "./clocks.ts";
import { type Effort, type Pausing, SECOND } from "../effort.ts";
import { generateColumns } from "./generate-columns.ts";
import { layOut, withMilestones } from "./lay-out.ts";
import type { Solution } from "./master.ts";
import { packingOf } from "./packing.ts";
import type { ListSampler } from "./sample-lists.ts";
import type { Standing } from "./standing.ts";
import { isBetter, setsOf, type Timetable, timetableOf } from "./timetable.ts";
import { apartIn, windowsAround } from "./windows.ts";

/** A walk ends after this many steps without a gain. */
const IDLE_STEPS = 4;
/** The lists that are tried for the start of a walk. */
const SAMPLES = 12;
/** An LP is left after this many rounds without a gain. */
const IDLE_ROUNDS = 4;

/** The most by which a deadline is missed. */
const delayOf = ({ deadlines }: Instance, { ends }: Timetable): number =>
  ends.reduce((most, end, j) => Math.max(most, end - deadlines[j]!), 0);

/** The shortest timetable that the LP finds within windows around a given one. It meets the deadlines if it ends by `horizon`. */
function* step(
  highs: Highs,
  instance: Instance,
  from: Timetable,
  horizon: number,
  floor: number,
  effort: Effort,
): Pausing<Timetable> {
  const { instance: clocked, ticks } = withClocks(instance, horizon, delayOf(instance, from));
  const pieces = [...from.pieces, ...ticks];
  const windows = windowsAround(clocked, timetableOf(clocked, pieces), effort);
  const packing = packingOf(clocked, apartIn(windows));
  effort.spent += 3 * clocked.jobCount ** 2;
  if (packing.jobs.length === 0) return from;
  const limit = effort.spent + SECOND / 2;
  let last: Solution | undefined;
  let idle = 0;
  for (const { solution } of generateColumns(highs, packing, setsOf(pieces), floor, effort)) {
    yield {};
    if (solution) {
      idle = last && solution.length > last.length * (1 - 1e-9) ? idle + 1 : 0;
      last = solution;
    }
    if (last && (idle >= IDLE_ROUNDS || effort.spent > limit)) break;
  }
  if (!last) return from;
  return timetableOf(instance, withMilestones(instance, yield* layOut(clocked, last.shares, windows, effort)));
}

/**
 * Timetables for jobs with precedences or times. A walk starts from a good list, and solves the LP again and again
 * within windows around its last timetable. The search ends when many walks in a row gain nothing.
 */
export function* reorder(
  highs: Highs,
  instance: Instance,
  standing: Standing,
  sampler: ListSampler,
  effort: Effort,
): Generator<Finding, void> {
  const patience = Math.min(60, 2 * instance.jobCount);
  for (let walk = 0, lastGain = 0; walk - lastGain < patience; walk++) {
    const before = standing.best;
    let current = before;
    for (let k = 0; walk > 0 && k < SAMPLES; k++) {
      const { starts, ends, makespan } = standing.best;
      const noise = 0.4 * effort.share();
      const list =
        walk % 2 === 0
          ? sampler.byUrgency(makespan, noise)
          : sampler.by(starts.map((start, j) => (start + ends[j]!) / 2 + noise * makespan * effort.share()));
      const sample = yield* sampler.justify(list);
      yield standing.offer(sample);
      if (k === 0 || isBetter(sample, current)) current = sample;
    }

    let record = current;
    let horizon = walk % 2 === 0 ? standing.lowerBound : standing.best.makespan;
    for (let idle = 0; idle < IDLE_STEPS; idle++) {
      const overrunOf = (timetable: Timetable): number =>
        Math.max(delayOf(instance, timetable), timetable.makespan - horizon);
      const overrun = overrunOf(current);
      current = yield* step(highs, instance, current, horizon, standing.lowerBound, effort);
      yield standing.offer(current);
      const packed = yield* sampler.justify(sampler.by(current.ends));
      yield standing.offer(packed);
      // The LP lowers the worst delay, and not the total, so it is left to go on while it does.
      if (current.lateness > 0 && packed.lateness > 0 && overrunOf(current) < 0.99 * overrun) {
        idle--;
        continue;
      }
      // An end after the horizon may miss deadlines by as much, so the next step aims no lower.
      horizon = current.makespan;
      if (!isBetter(current, packed)) current = packed;
      if (!isGain(current, record)) continue;
      record = current;
      idle = -1;
    }
    if (isGain(standing.best, before)) lastGain = walk;
  }
}

/** Better by enough to go on for. */
function isGain(a: Timetable, b: Timetable): boolean {
  const share = 1 - 1e-6;
  return a.lateness < b.lateness * share || (a.lateness <= b.lateness && a.makespan < b.makespan * share);
}
