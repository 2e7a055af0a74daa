import type { Instance, Piece } from "../instance.ts";

/** An instance with extra jobs, after its own, that need nothing and only mark time. */
export interface Clocked {
  readonly instance: Instance;
  /** Where the extra jobs lie if they are never held up. */
  readonly ticks: readonly Piece[];
}

/**
 * Turns times into precedences, which the LP understands. One chain of jobs runs from 0 through the earliest starts.
 * Another runs through the deadlines to `horizon`, so that a timetable that ends by then meets them. That chain's
 * ticks are put `delay` late, to suit a timetable that misses a deadline by so much.
 */
export function withClocks(instance: Instance, horizon = 0, delay = 0): Clocked {
  const { jobCount, resourceCount, earliest, deadlines } = instance;
  const predecessors = instance.predecessors.map((own) => [...own]);
  const ticks: Piece[] = [];
  const chain = (times: readonly number[]): Piece[] =>
    [...new Set(times)]
      .sort((a, b) => a - b)
      .flatMap((end, k, all) => {
        if (k === 0) return [];
        const tick = { job: predecessors.length, start: all[k - 1]!, end };
        predecessors.push(k > 1 ? [tick.job - 1] : []);
        ticks.push(tick);
        return tick;
      });
  const before = new Map(chain([0, ...earliest]).map(({ job, end }) => [end, job]));
  const after = new Map(
    chain([...deadlines.filter((time) => time < horizon), horizon]).map(({ job, start }) => [start, job]),
  );
  for (let j = 0; j < jobCount; j++) {
    if (before.has(earliest[j]!)) predecessors[j]!.push(before.get(earliest[j]!)!);
    if (after.has(deadlines[j]!)) predecessors[after.get(deadlines[j]!)!]!.push(j);
  }

  const count = predecessors.length;
  const successors = predecessors.map((): number[] => []);
  predecessors.forEach((own, j) => own.forEach((i) => successors[i]!.push(j)));
  const needs = new Float64Array(count * resourceCount);
  needs.set(instance.needs);
  return {
    ticks: ticks.map((tick, k) =>
      k < before.size ? tick : { ...tick, start: tick.start + delay, end: tick.end + delay },
    ),
    instance: {
      ...instance,
      jobCount: count,
      durations: Float64Array.from([...instance.durations, ...ticks.map(({ start, end }) => end - start)]),
      needs,
      predecessors,
      successors,
      earliest: new Float64Array(count),
      deadlines: new Float64Array(count).fill(Infinity),
      order: [...before.values(), ...instance.order, ...after.values()],
    },
  };
}
