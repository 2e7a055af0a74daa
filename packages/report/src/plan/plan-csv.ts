import { csvText } from "../table.ts";
import { jobsByName, type Plan } from "./plan.ts";
import { edgesOf } from "./times.ts";

/** A row for each segment, at full precision. There are columns for dates and for deadlines if the plan has any. */
export function planCsv(plan: Plan): string {
  const jobs = jobsByName(plan);
  const lateness = new Map(plan.schedule.late.map(({ job, deadline, end }) => [job, end - deadline]));
  const hasDeadlines = plan.problem.jobs.some(({ deadline }) => deadline !== undefined);
  const header = [
    ...["job", "start", "end"],
    ...(plan.dateOf ? ["start date", "end date"] : []),
    ...(hasDeadlines ? ["deadline", "late by"] : []),
  ];
  const rows = plan.schedule.segments.map((segment) => [
    ...[segment.job, segment.start, segment.end],
    ...(plan.dateOf ? edgesOf(plan, segment) : []),
    ...(hasDeadlines ? [jobs.get(segment.job)?.deadline ?? "", lateness.get(segment.job) ?? ""] : []),
  ]);
  return `${csvText([header, ...rows])}\n`;
}
