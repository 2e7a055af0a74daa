import type { Instance, Piece } from "../instance.ts";
import { addLoad, type Demand, fits } from "../demands.ts";
import type { Effort } from "../effort.ts";
import { TIME_ROUNDING } from "./timetable.ts";

/** Takes the jobs in rising order of `keys`, but after their predecessors. Each gets the earliest moments at which it fits. */
export function listSchedule(
  { jobCount, resourceCount, durations, predecessors, earliest, order }: Instance,
  demands: readonly (readonly Demand[])[],
  keys: Float64Array,
  effort: Effort,
): Piece[] {
  const ranks = keys.slice();
  for (const j of order) for (const i of predecessors[j]!) ranks[j] = Math.max(ranks[j]!, ranks[i]!);

  // Stretch k runs from times[k] to times[k + 1], and its loads begin at rows[k].
  const times = [0, Infinity];
  const rows = [0];
  const loads = new Float64Array((2 * jobCount + 1) * resourceCount);
  const split = (k: number, time: number): void => {
    const row = rows.length * resourceCount;
    loads.copyWithin(row, rows[k]!, rows[k]! + resourceCount);
    times.splice(k + 1, 0, time);
    rows.splice(k + 1, 0, row);
  };

  const pieces: Piece[] = [];
  const ends = new Float64Array(jobCount);
  for (const job of order.toSorted((a, b) => ranks[a]! - ranks[b]!)) {
    const own = demands[job]!;
    const ready = predecessors[job]!.reduce((last, i) => Math.max(last, ends[i]!), earliest[job]!);
    let left = durations[job]!;
    if (own.length === 0) {
      pieces.push({ job, start: ready, end: (ends[job] = ready + left) });
      continue;
    }
    let k = 0;
    while (times[k + 1]! <= ready * (1 + TIME_ROUNDING)) k++;
    if (times[k]! < ready * (1 - TIME_ROUNDING)) split(k++, ready);
    for (let start = -1; left > 0; k++) {
      if (!fits(own, loads, rows[k]!)) {
        if (start >= 0) pieces.push({ job, start, end: times[k]! });
        start = -1;
        continue;
      }
      if (start < 0) start = times[k]!;
      const end = times[k]! + left;
      const rounding = TIME_ROUNDING * end;
      if (end > times[k + 1]! + rounding) left = end - times[k + 1]!;
      else {
        if (end < times[k + 1]! - rounding) split(k, end);
        pieces.push({ job, start, end: times[k + 1]! });
        ends[job] = Math.max(ready, times[k + 1]!);
        left = 0;
      }
      addLoad(own, loads, rows[k]!, 1);
    }
    effort.spent += 200 + 4 * k;
  }
  return pieces;
}
