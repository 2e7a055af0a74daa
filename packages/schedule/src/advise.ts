import { concatMap, defer, delay, from, last, map, type Observable, of, toArray } from "rxjs";
import { instanceOf } from "./instance.ts";
import { soonestEnds } from "./simple-bounds.ts";
import { completeOptions } from "./options.ts";
import type { Advice, Problem, Schedule, ScheduleOptions } from "./problem.ts";
import { improve } from "./solve.ts";

type Trial = Omit<Advice, "isBottleneck">;

/** One more is tried of this many resources at most, the busiest first. */
const MAX_TRIED = 12;
/** Times that differ by less than this share are the same. */
const ROUNDING = 1e-9;

const latenessOf = ({ late }: Schedule): number => late.reduce((sum, { deadline, end }) => sum + end - deadline, 0);

/** Without the noise of rounding, so that equal gains compare as equal. */
const gain = (before: number, after: number): number =>
  Math.abs(before - after) > ROUNDING * before ? Number((before - after).toPrecision(9)) : 0;

/** Deadlines come first, as in the search. One that finds nothing better leaves the schedule as it is. */
function outcome(present: Schedule, found: Schedule): Pick<Advice, "saving" | "lateness" | "isProved"> {
  const isBetter = (gain(latenessOf(present), latenessOf(found)) || gain(present.makespan, found.makespan)) > 0;
  const best = isBetter ? found : present;
  return {
    saving: gain(present.makespan, best.makespan),
    ...(present.late.length > 0 && { lateness: gain(latenessOf(best), 0) }),
    isProved: present.optimal && found.optimal,
  };
}

/** The most helpful first. Where no one resource helps, those that are never idle hold the plan up together, unless a chain of jobs does. */
function ranked(problem: Problem, present: Schedule, trials: readonly Trial[]): Advice[] {
  const { lateness: missed = 0 } = outcome(present, present);
  const compare = (a: Partial<Trial>, b: Partial<Trial>): number =>
    (a.lateness ?? missed) - (b.lateness ?? missed) || (b.saving ?? 0) - (a.saving ?? 0);
  const sorted = trials.toSorted(compare);
  const best = sorted[0] ?? {};
  if (compare(best, {}) < 0) return sorted.map((each) => ({ ...each, isBottleneck: compare(each, best) === 0 }));
  const isChain = soonestEnds(instanceOf(problem)).some((end) => gain(present.makespan, end) <= 0);
  return sorted.map((each) => ({ ...each, isBottleneck: !isChain && each.load > 1 - ROUNDING }));
}

/**
 * Solves the problem again with one more of each resource. It emits once, with the resource that would help the most first.
 * All those searches together get the budget that `options` gives one. The busiest resource is always tried, and the others while time lasts.
 */
export function advise(problem: Problem, present: Schedule, options: ScheduleOptions = {}): Observable<Advice[]> {
  return defer(() => {
    const { schedules, time, ...others } = completeOptions(options);
    const end = performance.now() + 1000 * time;
    const loads = Object.entries(problem.resources).map(([resource, amount]) => {
      const needOf = (needs = {}): number => (Object.hasOwn(needs, resource) ? needs[resource as never] : 0);
      const work = problem.jobs.reduce((sum, { duration, needs }) => sum + duration * needOf(needs), 0);
      return { resource, amount, load: work && work / (amount * present.makespan) };
    });
    loads.sort((a, b) => b.load - a.load);
    const count = loads.slice(0, MAX_TRIED).filter(({ load }) => load > 0).length;
    const budget = {
      ...(schedules < Infinity && { schedules: Math.ceil(schedules / count) }),
      ...(time < Infinity && { time: time / count }),
    };
    const indices = new Map(problem.jobs.map(({ name }, j) => [name, j]));
    const start = present.segments.map((segment) => ({ ...segment, job: indices.get(segment.job)! }));

    return from(loads).pipe(
      concatMap(({ resource, amount, load }, k): Observable<Trial> => {
        if (load === 0) return of({ resource, load, ...outcome(present, present), isProved: true });
        if (k >= count || (k > 0 && performance.now() >= end)) return of({ resource, load, isProved: false });
        const richer = { ...problem, resources: { ...problem.resources, [resource]: amount + 1 } };
        return improve(richer, { ...others, ...budget }, start).pipe(
          last(),
          // A short search never pauses, and a row of them would keep Ctrl-C waiting.
          delay(0),
          map((found) => ({ resource, load, ...outcome(present, found) })),
        );
      }),
      toArray(),
      map((trials) => ranked(problem, present, trials)),
    );
  });
}
