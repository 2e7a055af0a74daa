// What a plan says in words and tables, for the terminal and for the page.
import { jobsByName, type Plan, type PlanAdvice } from "./plan.ts";
import { amount, edgesOf, instant, percent, span } from "./times.ts";

export interface TextTable {
  /** The first is the header. */
  readonly rows: readonly (readonly string[])[];
  /** The columns of numbers. */
  readonly toRight: readonly number[];
}

/** A sentence names this many resources at most. */
const MAX_NAMED = 6;

export function makespanText(plan: Plan): string {
  const { makespan } = plan.schedule;
  if (!plan.dateOf) return `Makespan ${amount(makespan)}`;
  return `Makespan ${span(plan, makespan)} of working time, from ${instant(plan, 0, "start")} to ${instant(plan, makespan, "end")}`;
}

/** The proof, or the gap. */
export function qualityText(plan: Plan): string {
  const { makespan, lowerBound, optimal, late } = plan.schedule;
  if (optimal) return "Optimal: it is proved that no schedule is shorter.";
  if (late.length > 0) return "No schedule was found that meets every deadline.";
  const gap = makespan - lowerBound;
  return `Not proved optimal: no schedule is shorter than ${span(plan, lowerBound)}, so the gap is at most ${span(plan, gap)}, or ${percent(gap && gap / makespan)} of the makespan.`;
}

export const lateTexts = (plan: Plan): string[] =>
  plan.schedule.late.map(
    ({ job, deadline, end }) =>
      `${JSON.stringify(job)} misses its deadline of ${instant(plan, deadline, "end")} by ${span(plan, end - deadline)}.`,
  );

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

function listOf(advice: readonly PlanAdvice[]): string {
  const names = advice.slice(0, MAX_NAMED).map(({ resource }) => JSON.stringify(resource));
  if (advice.length > MAX_NAMED) names.push(`${advice.length - MAX_NAMED} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0]!;
}

export function bottleneckText(plan: Plan, advice: readonly PlanAdvice[]): string {
  const worst = advice.filter(({ isBottleneck }) => isBottleneck);
  const nothing = advice.every(({ isProved }) => isProved)
    ? "one more of any single resource would save nothing"
    : "no saving was found with one more of any single resource";
  if (worst.length === 0) return `No resource is the bottleneck by itself: ${nothing}.`;
  const subject = worst.length > 1 ? `The bottlenecks are ${listOf(worst)}` : `The bottleneck is ${listOf(worst)}`;
  const { saving } = worst[0]!;
  if (!saving) return `${subject}, never idle, but ${nothing}.`;
  const verb = worst.every(({ isProved }) => isProved) ? "would save" : "saved, in the best schedule found,";
  return `${subject}: one more${worst.length > 1 ? " of any of them" : ""} ${verb} ${span(plan, saving)}.`;
}

export function adviceTable(plan: Plan, advice: readonly PlanAdvice[]): TextTable {
  const body = advice.map(({ resource, load, saving, isProved }) => [
    resource,
    amount(plan.problem.resources[resource] ?? 0),
    percent(load),
    saving === undefined ? "" : span(plan, saving),
    saving === undefined ? "not tried" : isProved ? "proved" : "not proved",
  ]);
  return { rows: [["resource", "available", "in use", "one more saves", ""], ...body], toRight: [1, 2, 3] };
}
