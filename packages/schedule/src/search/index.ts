import { SECOND } from "../effort.ts";
import type { Finding, Instance, Piece } from "../instance.ts";
import { lpBounds } from "../preemptive/index.ts";
import { type Budget, Search } from "./search.ts";

/** Of the search's work, the share after which the LP has its turn, and the share that it gets on top. */
const LP_AFTER = 0.1;
const LP_SHARE = 0.15;
/** The LP gets from this much work to this, in s. */
const LP_LIMITS = [0.05, 30] as const;

/** Timetables without interruptions, each better than the last, and bounds. */
export async function* withoutInterruptions(
  instance: Instance,
  budget: Budget,
  start?: readonly Piece[],
): AsyncGenerator<Finding> {
  const search = new Search(instance, budget, start);
  const { plannedTime } = search;
  const [least, most] = LP_LIMITS;
  let hasHadTurn = false;
  for (const finding of search.findings()) {
    yield finding;
    const isDue =
      search.steps >= Math.min(1, LP_AFTER * plannedTime) * SECOND || search.schedules > LP_AFTER * budget.schedules;
    if (hasHadTurn || search.isProved || !isDue) continue;
    hasHadTurn = true;
    for await (const { lowerBound = 0 } of lpBounds(
      instance,
      Math.min(most, Math.max(least, LP_SHARE * plannedTime)),
    )) {
      yield search.raise(lowerBound);
      if (search.isProved) break;
    }
  }
}
