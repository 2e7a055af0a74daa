// The entry of a thread that solves one problem for a scheduler node. It is cancelled by being ended.
import { parentPort, workerData } from "node:worker_threads";
import type { FileContent } from "@loopwire/core";
import { planPage } from "@loopwire/report";
import { type Advice, advise, type Problem, readProblem, type Schedule } from "@loopwire/schedule";
import { type ScheduleOptions, solve, solveNow } from "@loopwire/schedule";
import { auditTime, lastValueFrom, noop, of, shareReplay } from "rxjs";
import { faultOf } from "../protocol.ts";

export interface Task {
  readonly title: string;
  readonly problem: Problem | FileContent;
  readonly options: Required<ScheduleOptions>;
  /** It must then be the very schedule that the reader of the flow gives the player. */
  readonly isPlayed: boolean;
}

export interface Finding {
  /** There is one "solved", whose schedule is the answer. The advice comes after it, and is the last. */
  readonly stage: "searching" | "solved" | "advised";
  readonly schedule: Schedule;
  /** The Gantt chart, the advice and the timetable, as HTML. */
  readonly page: string;
}

export type FromSearch = Finding | { readonly failure: string } | { readonly warning: string };

/** The least time between two reports of progress, in ms. */
const PACE = 300;

const post = (message: FromSearch): void => parentPort!.postMessage(message);

function problemFrom(given: Task["problem"]): Problem {
  if (typeof given === "string") return readProblem(given, undefined, { warn: (warning) => post({ warning }) });
  // With `warn`, a doubtful encoding would pass.
  return given instanceof Uint8Array ? readProblem(given) : given;
}

async function search({ title, problem: given, options, isPlayed }: Task): Promise<void> {
  const problem = problemFrom(given);
  const report = (stage: Finding["stage"], schedule: Schedule, advice?: Advice[]): void =>
    post({ stage, schedule, page: planPage(title, { problem, schedule, advice }) });

  const { schedules, seed } = options;
  const found = (isPlayed ? of(solveNow(problem, { schedules, seed })) : solve(problem, options)).pipe(shareReplay(1));
  const answer = lastValueFrom(found);
  const progress = found.pipe(auditTime(PACE)).subscribe({ next: (best) => report("searching", best), error: noop });
  const schedule = await answer.finally(() => progress.unsubscribe());
  report("solved", schedule);
  report("advised", schedule, await lastValueFrom(advise(problem, schedule, options)));
}

search(workerData as Task).catch((error: unknown) => post({ failure: faultOf(error).message }));
