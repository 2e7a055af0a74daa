import { defer, from, last, concatMap, map, type Observable, of, toArray } from "rxjs";
import { instanceOf } from "./instance.ts";
import { chainsOf } from "./simple-bounds.ts";
import type { Advice, Problem, Schedule, ScheduleOptions } from "./problem.ts";
import { completeOptions, improve } from "./solve.ts";

/** One more is tried of this many resources at most, the busiest first. */
const MAX_TRIED = 12;

function criticalPath(problem: Problem): number {
  const { durations, order, predecessors, earliest } = instanceOf(problem);
  return chainsOf(durations, order, predecessors, earliest).reduce(
    (most, head, j) => Math.max(most, head + durations[j]!),
    0,
  );
}

/**
 * Solves the problem again with one more of each resource. It emits once, with the resource that would save the most first.
 * All those searches together get about the budget that `options` gives one.
 */
export function advise(
  problem: Problem,
  { makespan, optimal, segments }: Schedule,
  options: ScheduleOptions = {},
): Observable<Advice[]> {
  return defer(() => {
    const loads = Object.entries(problem.resources).map(([resource, amount]) => {
      const needOf = (needs = {}): number => (Object.hasOwn(needs, resource) ? needs[resource as never] : 0);
      const work = problem.jobs.reduce((sum, { duration, needs }) => sum + duration * needOf(needs), 0);
      return { resource, amount, load: work && work / (amount * makespan) };
    });
    loads.sort((a, b) => b.load - a.load);
    const tried = loads.slice(0, MAX_TRIED).filter(({ load }) => load > 0);
    const { schedules, time, ...others } = completeOptions(options);
    const budget = {
      ...(schedules < Infinity && { schedules: Math.ceil(schedules / tried.length) }),
      ...(time < Infinity && { time: time / tried.length }),
    };
    const indices = new Map(problem.jobs.map(({ name }, j) => [name, j]));
    const start = segments.map((segment) => ({ ...segment, job: indices.get(segment.job)! }));

    return from(loads).pipe(
      concatMap((entry): Observable<Omit<Advice, "isBottleneck">> => {
        const { resource, amount, load } = entry;
        if (!tried.includes(entry))
          return of({ resource, load, ...(load === 0 && { saving: 0 }), isProved: load === 0 });
        const richer = { ...problem, resources: { ...problem.resources, [resource]: amount + 1 } };
        return improve(richer, { ...others, ...budget }, start).pipe(
          last(),
          map((found) => {
            const saving =
              found.makespan < makespan * (1 - 1e-9) ? Number((makespan - found.makespan).toPrecision(9)) : 0;
            return { resource, load, saving, isProved: optimal && found.optimal };
          }),
        );
      }),
      toArray(),
      map((all) => {
        // Where no one resource saves anything, those that are never idle hold the plan up together, unless a chain of jobs does.
        const most = all.reduce((best, { saving = 0 }) => Math.max(best, saving), 0);
        return all
          .map((each) => ({
            ...each,
            isBottleneck:
              most > 0 ? each.saving === most : each.load > 1 - 1e-9 && criticalPath(problem) < makespan * (1 - 1e-9),
          }))
          .sort((a, b) => (b.saving ?? 0) - (a.saving ?? 0));
      }),
    );
  });
}
