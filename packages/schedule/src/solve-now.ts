import { instanceOf } from "./instance.ts";
import type { Problem, Schedule, ScheduleOptions } from "./problem.ts";
import { completeOptions } from "./solve.ts";

/** A schedule without interruptions, at once. It depends on nothing but its arguments. */
export function solveNow(problem: Problem, options: Pick<ScheduleOptions, "schedules" | "seed"> = {}): Schedule {
  completeOptions(options);
  const { order, earliest, durations } = instanceOf(problem);
  let makespan = 0;
  const segments = order.map((j) => {
    const start = Math.max(makespan, earliest[j]!);
    return { job: problem.jobs[j]!.name, start, end: (makespan = start + durations[j]!) };
  });
  const late = segments.flatMap(({ job, end }, k) => {
    const { deadline = Infinity } = problem.jobs[order[k]!]!;
    return end > deadline ? { job, deadline, end } : [];
  });
  return { makespan, lowerBound: 0, optimal: false, segments, late };
}
