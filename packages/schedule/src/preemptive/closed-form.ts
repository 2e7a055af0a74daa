import type { Instance, Piece } from "../instance.ts";
import { demandsOf, FULL } from "../demands.ts";
import { TIME_ROUNDING } from "./timetable.ts";
import { isUnordered } from "./windows.ts";

/** The m for which any m jobs can run together, and one resource rules out any m + 1. Theorem 1 has m = n − 1. */
function laneCount(instance: Instance): number | undefined {
  const demands = demandsOf(instance).filter((_, j) => instance.durations[j]! > 0);
  const shares = Array.from(instance.capacities, () => new Float64Array(demands.length));
  demands.forEach((own, j) => own.forEach(({ resource, share }) => (shares[resource]![j] = share)));
  const served = (queue: Float64Array): number => {
    let load = 0;
    return queue.filter((share) => (load += share) <= FULL).length;
  };
  let [always, atMost] = [demands.length, demands.length];
  for (const own of shares) {
    atMost = Math.min(atMost, served(own.sort()));
    always = Math.min(always, served(own.reverse()));
  }
  return always === atMost ? always : undefined;
}

/**
 * The optimum where unrelated jobs share m lanes: max(τ1, Στ / m). The lanes are filled in turn, and a job that
 * overruns one has its rest at the start of the next (McNaughton's rule), so there are at most m − 1 interruptions.
 */
export function closedForm(instance: Instance): { pieces: Piece[]; lowerBound: number } | undefined {
  const { durations } = instance;
  if (!isUnordered(instance)) return undefined;
  const lanes = laneCount(instance);
  if (lanes === undefined) return undefined;
  const total = durations.reduce((sum, duration) => sum + duration, 0);
  const makespan = durations.reduce((most, duration) => Math.max(most, duration), total / Math.max(lanes, 1));
  const rounding = TIME_ROUNDING * makespan;

  const pieces: Piece[] = [];
  let [lane, time, left] = [1, 0, total];
  durations.forEach((duration, job) => {
    const overrun = time + duration - makespan;
    if (duration === 0) pieces.push({ job, start: 0, end: 0 });
    else if (overrun <= rounding || lane === lanes) pieces.push({ job, start: time, end: (time += duration) });
    else {
      const canWait = left <= (lanes - lane) * makespan;
      const isWhole = canWait || makespan - time <= rounding || time - overrun <= rounding;
      if (!isWhole) pieces.push({ job, start: time, end: makespan });
      // A job as long as a lane takes the next for itself, and the lane that was begun goes on.
      const takesLane = time - overrun <= rounding;
      pieces.push({ job, start: 0, end: isWhole ? duration : overrun });
      if (!takesLane) time = isWhole ? duration : overrun;
      lane++;
    }
    left -= duration;
  });
  return { pieces, lowerBound: makespan };
}
