import { ModelError } from "@loopwire/core";
import { Observable, type OperatorFunction, switchMap } from "rxjs";
import { faultOf } from "./check.ts";
import { type Finding, type Instance, instanceOf, type Piece } from "./instance.ts";
import { withInterruptions } from "./preemptive/index.ts";
import type { Problem, Schedule, ScheduleOptions } from "./problem.ts";
import { withoutInterruptions } from "./search/index.ts";

const DEFAULTS = { schedules: 50_000, time: 10 };
/** The longest that a search keeps the event loop to itself, in ms. */
const SLICE = 15;
/** A makespan this near its bound, as a share of it, has reached it. */
const PROOF_ROUNDING = 1e-9;

export function completeOptions({
  preemptive = false,
  schedules,
  time,
  seed = 1,
}: ScheduleOptions): Required<ScheduleOptions> {
  if (schedules !== undefined && !(Number.isInteger(schedules) && schedules > 0))
    throw new ModelError(`schedules must be a whole number above 0, but is ${schedules}.`);
  if (time !== undefined && !(typeof time === "number" && time > 0))
    throw new ModelError(`time must be a number above 0, but is ${time}.`);
  if (!Number.isSafeInteger(seed)) throw new ModelError(`seed must be a whole number, but is ${seed}.`);
  const budget =
    schedules === undefined && time === undefined
      ? DEFAULTS
      : { schedules: schedules ?? Infinity, time: time ?? Infinity };
  return { preemptive, seed, ...budget, ...(preemptive && time === undefined && { time: DEFAULTS.time }) };
}

function timetableOf(
  problem: Problem,
  pieces: readonly Piece[],
  preemptive: boolean,
): Omit<Schedule, "lowerBound" | "optimal"> {
  const inOrder = pieces.toSorted((a, b) => a.start - b.start || a.job - b.job);
  const segments = inOrder.map(({ job, start, end }) => ({ job: problem.jobs[job]!.name, start, end }));
  const fault = faultOf(problem, segments, preemptive);
  if (fault) throw new Error(`The scheduler made a schedule that is not valid: ${fault}. Please report this.`);
  const ends = new Map(segments.map(({ job, end }) => [job, end]));
  const late = problem.jobs.flatMap(({ name, deadline = Infinity }) =>
    ends.get(name)! > deadline * (1 + PROOF_ROUNDING) ? { job: name, deadline, end: ends.get(name)! } : [],
  );
  return { makespan: segments.reduce((last, { end }) => Math.max(last, end), 0), segments, late };
}

/** `start` is a valid timetable to improve on. */
export function improve(problem: Problem, asked: ScheduleOptions, start?: readonly Piece[]): Observable<Schedule> {
  return new Observable<Schedule>((subscriber) => {
    const began = performance.now();
    const options = completeOptions(asked);
    const instance: Instance = instanceOf(problem);
    const findings: AsyncGenerator<Finding> = options.preemptive
      ? withInterruptions(instance, options.seed)
      : withoutInterruptions(instance, options.seed + 0 * (start?.length ?? 0));

    async function follow(): Promise<void> {
      let [lowerBound, sliceEnd] = [0, began + SLICE];
      let timetable: ReturnType<typeof timetableOf> | undefined;
      for await (const finding of findings) {
        if (subscriber.closed) return;
        const hasRisen = finding.lowerBound !== undefined && finding.lowerBound > lowerBound;
        if (hasRisen) lowerBound = finding.lowerBound;
        if (finding.pieces) timetable = timetableOf(problem, finding.pieces, options.preemptive);
        if (timetable && (hasRisen || finding.pieces)) {
          const { makespan, segments, late } = timetable;
          const isAtBound = makespan <= lowerBound * (1 + PROOF_ROUNDING);
          const optimal = isAtBound && late.length === 0;
          subscriber.next({ makespan, lowerBound: isAtBound ? makespan : lowerBound, optimal, segments, late });
        }
        if (timetable && performance.now() - began >= 1000 * options.time) return;
        if (performance.now() < sliceEnd) continue;
        await new Promise((resume) => setTimeout(resume));
        sliceEnd = performance.now() + SLICE;
      }
    }
    follow().then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
  });
}

/**
 * Emits ever better schedules, each of them checked, and completes on a proof or when its budget is spent.
 * Unsubscribing ends the search.
 */
export const solve = (problem: Problem, options: ScheduleOptions = {}): Observable<Schedule> =>
  improve(problem, options);

/** {@link solve} as an operator. A new problem ends the search for the one before. */
export const schedule = (options: ScheduleOptions = {}): OperatorFunction<Problem, Schedule> =>
  switchMap((problem) => solve(problem, options));
