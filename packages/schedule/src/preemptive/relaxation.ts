import type { Highs } from "highs";
import type { Finding, Instance } from "../instance.ts";
import { withClocks } from "./clocks.ts";
import { type Effort, SECOND } from "../effort.ts";
import { generateColumns } from "./generate-columns.ts";
import { layOut, withMilestones } from "./lay-out.ts";
import type { Share } from "./master.ts";
import { type JobSet, packingOf } from "./packing.ts";
import type { Standing } from "./standing.ts";
import { sweep } from "./sweep.ts";
import { setsOf, timetableOf } from "./timetable.ts";
import { isUnordered, openWindows } from "./windows.ts";

/** With more jobs than this, the LP is slow enough to be worth a better start. */
const MANY_JOBS = 250;

/** The LP over all sets of unrelated jobs. It gives bounds, and also timetables if its sets may go in any order. */
export function* relaxation(
  highs: Highs,
  instance: Instance,
  standing: Standing,
  effort: Effort,
): Generator<Finding, void> {
  const mayGoInAnyOrder = isUnordered(instance);
  const clocked = withClocks(instance);
  let start: JobSet[] = setsOf([...standing.best.pieces, ...clocked.ticks]);
  const packing = packingOf(clocked.instance);
  let waiting: readonly Share[] | undefined;
  let due = 0;

  function* publish(): Generator<Finding, void> {
    if (!waiting) return;
    const began = effort.spent;
    const pieces = yield* layOut(instance, waiting, openWindows(instance.jobCount), effort);
    yield standing.offer(timetableOf(instance, withMilestones(instance, pieces)));
    waiting = undefined;
    // Laying out takes a small share of the work.
    due = effort.spent + Math.max(SECOND / 20, 10 * (effort.spent - began));
  }

  if (mayGoInAnyOrder && packing.jobs.length > MANY_JOBS) {
    const before = standing.best;
    const shares = (waiting = yield* sweep(packing, effort));
    yield* publish();
    if (standing.best !== before) start = shares.map(({ set }) => set);
  }
  for (const { solution, lowerBound } of generateColumns(highs, packing, start, standing.lowerBound, effort)) {
    yield standing.raise(lowerBound);
    if (mayGoInAnyOrder && solution && solution.length < standing.best.makespan) waiting = solution.shares;
    if (effort.spent >= due) yield* publish();
  }
  yield* publish();
}
