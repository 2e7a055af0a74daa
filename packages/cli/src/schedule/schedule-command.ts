import { basename, extname } from "node:path";
import { lateTexts, type Plan, planCsv, planPage } from "@loopwire/report";
import {
  type Calendar,
  calendar,
  type CalendarOptions,
  completeOptions,
  type ScheduleOptions,
} from "@loopwire/schedule";
import { BehaviorSubject, filter } from "rxjs";
import { about, BAD_INPUT, blame, Failure, INTERRUPTED, throwAll } from "../failure.ts";
import { interruption, repeatsPassed } from "../interruption.ts";
import { checkOutputs } from "../output/check-outputs.ts";
import { tryWriteEach } from "../output/output-file.ts";
import { print } from "../output/print.ts";
import { listSets } from "./list-sets.ts";
import { loadProblem, type ProblemFlags } from "./load-problem.ts";
import { planJson, planSummary, planText } from "./plan-output.ts";
import { adviceOn, bestSchedule, sharedOut } from "./search.ts";
import { warn } from "./warn.ts";

export interface ScheduleFlags extends ScheduleOptions, Partial<CalendarOptions>, ProblemFlags {
  readonly sets?: boolean;
  readonly json?: boolean;
  readonly out?: readonly string[];
  /** Left out, there is advice where a person will read it. */
  readonly advice?: boolean;
}

const COMMAND = "loopwire schedule";

const FORMATS = new Map<string, (plan: Plan, title: string, flags: ScheduleFlags) => string>([
  [".csv", planCsv],
  [".json", (plan, _, { advice = false }) => planJson(plan, advice)],
  [".html", (plan, title) => planPage(title, plan)],
]);
const formatOf = (path: string): string => extname(path).toLowerCase();

function calendarOf({ start, hours, days }: ScheduleFlags): Calendar | undefined {
  if (start !== undefined) return about(COMMAND, () => calendar({ start, hours, days }));
  if (hours === undefined && days === undefined) return undefined;
  throw new Failure(`${COMMAND}: --hours and --days need a date to start from. Give it with --start.`, BAD_INPUT);
}

export async function scheduleCommand(path: string, flags: ScheduleFlags): Promise<void> {
  const { preemptive, schedules, time, seed, json } = flags;
  const options = { preemptive, schedules, time, seed };
  about(COMMAND, () => completeOptions(options));
  const dates = calendarOf(flags);
  const outs = checkOutputs(flags.out ?? [], [...FORMATS.keys()], [path]);
  const problem = loadProblem(path, flags, dates);
  if (flags.sets) return print(about(path, () => listSets(problem, json)));
  const hasTable = !json && outs.length === 0;
  const wantsAdvice = flags.advice ?? (hasTable || outs.map(formatOf).includes(".html"));

  const isInterrupted = new BehaviorSubject(false);
  const stop = isInterrupted.pipe(filter(Boolean));
  const listening = interruption.subscribe(() => isInterrupted.next(true));
  try {
    const [forSearch, forAdvice] = wantsAdvice ? sharedOut(options) : [options, options];
    const schedule = await bestSchedule(problem, forSearch, stop);
    if (!schedule) throw new Failure(`${path}: interrupted before the first schedule was found.`, INTERRUPTED);
    const isCutShort = isInterrupted.value;
    const advice = wantsAdvice && !isCutShort ? await adviceOn(problem, schedule, forAdvice, stop) : undefined;
    const plan: Plan = { problem, schedule, advice, ...dates };

    await repeatsPassed();
    const unwritten = tryWriteEach(outs.map((out) => [out, FORMATS.get(formatOf(out))!(plan, basename(path), flags)]));
    const text = json ? planJson(plan, flags.advice ?? false) : hasTable ? planText(plan) : planSummary(plan);
    print(text);
    // A table on the screen has just said the same.
    if (!(hasTable && process.stdout.isTTY)) warn(path, lateTexts(plan));
    const outcome = isCutShort ? "This is the best schedule so far." : "The advice is left out.";
    throwAll([
      unwritten,
      isInterrupted.value ? new Failure(`${path}: interrupted. ${outcome}`, INTERRUPTED) : undefined,
    ]);
  } catch (error) {
    throw blame(path, error);
  } finally {
    listening.unsubscribe();
  }
}
