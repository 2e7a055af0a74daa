// What a plan says in words and tables, for the terminal and for the page.
import { jobsByName, type Plan } from "./plan.ts";
import { amount, edgesOf, instant, percent, span } from "./times.ts";

export interface TextTable {
  /** The first is the header. */
  readonly rows: readonly (readonly string[])[];
  /** The columns of numbers. */
  readonly toRight: readonly number[];
}

export function makespanText(plan: Plan): string {
  const { makespan } = plan.schedule;
  if (!plan.dateOf) return `Makespan ${amount(makespan)}`;
  return `Makespan ${span(plan, makespan)} of working time, from ${instant(plan, 0, "start")} to ${instant(plan, makespan, "end")}`;
}

/** The proof, or the gap. */
export function qualityText(plan: Plan): string {
  const { makespan, lowerBound, optimal, late, infeasible } = plan.schedule;
  if (optimal) return "Optimal: it is proved that no schedule is shorter.";
  const gap = makespan - lowerBound;
  const bound = `is shorter than ${span(plan, lowerBound)}, so the gap is at most ${span(plan, gap)}, or ${percent(gap && gap / makespan)} of the makespan.`;
  if (late.length === 0) return `Not proved optimal: no schedule ${bound}`;
  const verdict = infeasible
    ? "It is proved that no schedule meets every deadline."
    : "No schedule was found that meets every deadline.";
  return `${verdict} None ${gap > 0 ? bound : "is shorter."}`;
}

export const lateTexts = (plan: Plan): string[] =>
  plan.schedule.late.map(({ job, deadline, end, soonest }) => {
    const miss = `${JSON.stringify(job)} misses its deadline of ${instant(plan, deadline, "end")} by ${span(plan, end - deadline)}.`;
    return soonest === undefined
      ? miss
      : `${miss} Even with unlimited resources it cannot end before ${instant(plan, soonest, "end")}.`;
  });

/** A row for each segment. Columns that would be empty are left out. */
export function segmentTable(plan: Plan): TextTable {
  const jobs = jobsByName(plan);
  const { segments, late } = plan.schedule;
  const lateness = new Map(late.map(({ job, deadline, end }) => [job, end - deadline]));
  const [parts, seen] = [new Map<string, number>(), new Map<string, number>()];
  for (const { job } of segments) parts.set(job, (parts.get(job) ?? 0) + 1);
  const body = segments.map((segment) => {
    const { job, start, end } = segment;
    const part = (seen.get(job) ?? 0) + 1;
    seen.set(job, part);
    const deadline = part === parts.get(job) ? jobs.get(job)?.deadline : undefined;
    return [
      job,
      parts.get(job)! > 1 ? `${part} of ${parts.get(job)}` : "",
      ...edgesOf(plan, segment),
      span(plan, end - start),
      deadline === undefined ? "" : instant(plan, deadline, "end"),
      deadline !== undefined && lateness.has(job) ? span(plan, lateness.get(job)!) : "",
    ];
  });
  const header = ["job", "part", "start", "end", "duration", "deadline", "late by"];
  const kept = [...header.keys()].filter((i) => i === 0 || body.some((row) => row[i]));
  return {
    rows: [header, ...body].map((row) => kept.map((i) => row[i]!)),
    toRight: [...kept.keys()].slice(1),
  };
}
