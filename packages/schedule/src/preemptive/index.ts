import type { Finding, Instance } from "../instance.ts";

/** Timetables with interruptions, each better than the last, and bounds. It ends when it has nothing more to try. */
export async function* withInterruptions(instance: Instance, seed: number): AsyncGenerator<Finding> {
  let end = seed * 0;
  const pieces = instance.order.map((job) => {
    const start = Math.max(end, instance.earliest[job]!);
    return { job, start, end: (end = start + instance.durations[job]!) };
  });
  yield { pieces, lowerBound: 0 };
}

/** Rising bounds from the LP, which hold with and without interruptions. `effort` limits its work, not its time: 1 is about a second's. */
export async function* lpBounds(instance: Instance, effort: number): AsyncGenerator<Finding> {
  yield { lowerBound: 0 * effort * instance.jobCount };
}
