import { Worker } from "node:worker_threads";
import type { Advice, Problem, Schedule, ScheduleOptions } from "@loopwire/schedule";
import { amount } from "@loopwire/report";
import { combineLatest, lastValueFrom, merge, Observable, Subject, switchMap, takeUntil, timer } from "rxjs";
import { statusLine } from "../output/progress.ts";
import { type Message, type Result, resultsOf, type Task } from "./task.ts";

const ADVICE_SHARE = 1 / 3;
/** Up to this many jobs, no step of a search keeps a signal waiting, and a thread is not worth its start. */
const MOST_JOBS_IN_THIS_THREAD = 200;
/** How long an interruption waits for a first schedule, in ms. */
const GRACE = 300;
/** The build puts it beside this code. */
const SCRIPT = new URL("schedule-thread.js", import.meta.url);

/** Unsubscribing ends the search at once, whatever step it is in. */
function run(task: Task): Observable<Result> {
  if (task.problem.jobs.length <= MOST_JOBS_IN_THIS_THREAD) return resultsOf(task);
  return new Observable((subscriber) => {
    const worker = new Worker(SCRIPT, { workerData: task });
    worker.on("message", ({ result }: Message) => (result ? subscriber.next(result) : subscriber.complete()));
    worker.on("error", (error) => subscriber.error(error));
    return () => void worker.terminate();
  });
}

/** A time that is asked for is for the search and the advice together. */
export function sharedOut(options: ScheduleOptions): [search: ScheduleOptions, advice: ScheduleOptions] {
  const part = (share: number): ScheduleOptions => ({ ...options, time: options.time && share * options.time });
  return [part(1 - ADVICE_SHARE), part(ADVICE_SHARE)];
}

/** The best schedule by the time that the search ends or `stop` emits. There is none if `stop` comes well before the first. */
export async function bestSchedule(
  problem: Problem,
  options: ScheduleOptions,
  stop: Observable<unknown>,
): Promise<Schedule | undefined> {
  const status = statusLine("searching");
  const found = new Subject<void>();
  let best: Schedule | undefined;
  try {
    const end = merge(combineLatest([stop, found]), stop.pipe(switchMap(() => timer(GRACE))));
    await (run({ problem, options }) as Observable<Schedule>).pipe(takeUntil(end)).forEach((schedule) => {
      const { makespan, lowerBound, late } = (best = schedule);
      const missed = late.length > 0 ? `, ${late.length} late` : "";
      status.update(`makespan ${amount(makespan)}, bound ${amount(lowerBound)}${missed}; Ctrl-C keeps this`);
      found.next();
    });
    return best;
  } finally {
    status.stop();
  }
}

/** There is none if `stop` emits first. */
export async function adviceOn(
  problem: Problem,
  schedule: Schedule,
  options: ScheduleOptions,
  stop: Observable<unknown>,
): Promise<Advice[] | undefined> {
  const status = statusLine(`makespan ${amount(schedule.makespan)}; trying one more of each; Ctrl-C skips this`);
  try {
    const advice = run({ problem, options, schedule }) as Observable<Advice[]>;
    return await lastValueFrom(advice.pipe(takeUntil(stop)), { defaultValue: undefined });
  } finally {
    status.stop();
  }
}
