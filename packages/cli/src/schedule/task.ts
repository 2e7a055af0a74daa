import { type Advice, advise, type Problem, type Schedule, type ScheduleOptions, solve } from "@loopwire/schedule";
import type { Observable } from "rxjs";

/** A search for a schedule or, given one, for the advice on it. */
export interface Task {
  readonly problem: Problem;
  readonly options: ScheduleOptions;
  readonly schedule?: Schedule;
}

export type Result = Schedule | Advice[];

/** From the thread. One with no result is the last. */
export interface Message {
  readonly result?: Result;
}

export const resultsOf = ({ problem, options, schedule }: Task): Observable<Result> =>
  schedule ? advise(problem, schedule, options) : solve(problem, options);
