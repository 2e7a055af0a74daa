import { Answers } from "./answers.ts";
import { instanceOf } from "./instance.ts";
import { completeOptions } from "./options.ts";
import type { Problem, Schedule, ScheduleOptions } from "./problem.ts";
import { Search } from "./search/search.ts";

/** A schedule without interruptions, at once. It depends on nothing but its arguments. Its bound goes without the LP. */
export function solveNow(
  problem: Problem,
  { schedules, seed }: Pick<ScheduleOptions, "schedules" | "seed"> = {},
): Schedule {
  const budget = { ...completeOptions({ schedules, seed }), time: Infinity };
  const instance = instanceOf(problem);
  const answers = new Answers(problem, instance, false);
  for (const finding of new Search(instance, budget).findings()) answers.take(finding);
  return answers.best!;
}
