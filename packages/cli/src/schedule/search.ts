import { type Advice, advise, type Problem, type Schedule, type ScheduleOptions, solve } from "@loopwire/schedule";
import { amount } from "@loopwire/report";
import { combineLatest, lastValueFrom, type Observable, Subject, takeUntil } from "rxjs";
import { statusLine } from "../output/progress.ts";

const ADVICE_SHARE = 1 / 3;

/** A time that is asked for is for the search and the advice together. */
export function sharedOut(options: ScheduleOptions): [search: ScheduleOptions, advice: ScheduleOptions] {
  const part = (share: number): ScheduleOptions => ({ ...options, time: options.time && share * options.time });
  return [part(1 - ADVICE_SHARE), part(ADVICE_SHARE)];
}

/** The best schedule by the time that the search ends or `stop` emits. It waits for the first in any case. */
export async function bestSchedule(
  problem: Problem,
  options: ScheduleOptions,
  stop: Observable<unknown>,
): Promise<Schedule> {
  const status = statusLine("searching");
  const found = new Subject<void>();
  let best: Schedule | undefined;
  try {
    await solve(problem, options)
      .pipe(takeUntil(combineLatest([stop, found])))
      .forEach((schedule) => {
        const { makespan, lowerBound, late } = (best = schedule);
        const missed = late.length > 0 ? `, ${late.length} late` : "";
        status.update(`makespan ${amount(makespan)}, bound ${amount(lowerBound)}${missed}; Ctrl-C keeps this`);
        found.next();
      });
    return best!;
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
    return await lastValueFrom(advise(problem, schedule, options).pipe(takeUntil(stop)), { defaultValue: undefined });
  } finally {
    status.stop();
  }
}
