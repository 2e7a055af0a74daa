import type { Highs } from "highs";
import type { Finding, Instance } from "../instance.ts";
import { withClocks } from "./clocks.ts";
import { type Effort, SECOND } from "./effort.ts";
import { generateColumns } from "./generate-columns.ts";
import { layOut, withMilestones } from "./lay-out.ts";
import type { Solution } from "./master.ts";
import { packingOf } from "./packing.ts";
import type { Standing } from "./standing.ts";
import { setsOf, timetableOf } from "./timetable.ts";
import { openWindows } from "./windows.ts";

/** The LP over all sets of unrelated jobs. It gives bounds, and also timetables if its sets `mayGoInAnyOrder`. */
export function* relaxation(
  highs: Highs,
  instance: Instance,
  standing: Standing,
  mayGoInAnyOrder: boolean,
  effort: Effort,
): Generator<Finding, void> {
  const clocked = withClocks(instance);
  const start = setsOf([...standing.best.pieces, ...clocked.ticks]);
  const packing = packingOf(clocked.instance);
  let waiting: Solution | undefined;
  let due = 0;

  function* publish(): Generator<Finding, void> {
    if (!waiting) return;
    const began = effort.spent;
    const pieces = yield* layOut(instance, waiting.shares, openWindows(instance.jobCount), effort);
    yield standing.offer(timetableOf(instance, withMilestones(instance, pieces)));
    waiting = undefined;
    // Laying out takes a small share of the work.
    due = effort.spent + Math.max(SECOND / 20, 10 * (effort.spent - began));
  }

  for (const { solution, lowerBound } of generateColumns(highs, packing, start, standing.lowerBound, effort)) {
    yield standing.raise(lowerBound);
    if (mayGoInAnyOrder && solution && solution.length < standing.best.makespan) waiting = solution;
    if (effort.spent >= due) yield* publish();
  }
  yield* publish();
}
