import { Observable, type OperatorFunction, switchMap } from "rxjs";
import { Answers } from "./answers.ts";
import { type Finding, type Instance, instanceOf, type Piece } from "./instance.ts";
import { completeOptions } from "./options.ts";
import { withInterruptions } from "./preemptive/index.ts";
import type { Problem, Schedule, ScheduleOptions } from "./problem.ts";
import { withoutInterruptions } from "./search/index.ts";

/** The longest that a search keeps the event loop to itself, in ms. */
const SLICE = 15;

/** `start` is a valid timetable to improve on. */
export function improve(problem: Problem, asked: ScheduleOptions, start?: readonly Piece[]): Observable<Schedule> {
  return new Observable<Schedule>((subscriber) => {
    const began = performance.now();
    const options = completeOptions(asked);
    const instance: Instance = instanceOf(problem);
    const findings: AsyncGenerator<Finding> = options.preemptive
      ? withInterruptions(instance, options.seed, start)
      : withoutInterruptions(instance, options, start);

    async function follow(): Promise<void> {
      const answers = new Answers(problem, instance, options.preemptive);
      let sliceEnd = began + SLICE;
      for await (const finding of findings) {
        if (subscriber.closed) return;
        if (answers.take(finding)) subscriber.next(answers.best!);
        if (answers.best && performance.now() - began >= 1000 * options.time) return;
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
