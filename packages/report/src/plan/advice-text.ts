// What one more of each resource would do, in a sentence and in a table.
import type { TextTable } from "./plan-text.ts";
import type { Plan, PlanAdvice } from "./plan.ts";
import { amount, percent, span } from "./times.ts";

/** A sentence names this many resources at most. */
const MAX_NAMED = 6;

function listOf(advice: readonly PlanAdvice[]): string {
  const names = advice.slice(0, MAX_NAMED).map(({ resource }) => JSON.stringify(resource));
  if (advice.length > MAX_NAMED) names.push(`${advice.length - MAX_NAMED} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0]!;
}

function nothingText(advice: readonly PlanAdvice[]): string {
  if (advice.every(({ isProved }) => isProved)) return "one more of any single resource would save nothing";
  const which = advice.some(({ saving }) => saving === undefined) ? " that was tried" : "";
  return `no saving was found with one more of any single resource${which}`;
}

export function bottleneckText(plan: Plan, advice: readonly PlanAdvice[]): string {
  const worst = advice.filter(({ isBottleneck }) => isBottleneck);
  if (worst.length === 0) return `No resource is the bottleneck by itself: ${nothingText(advice)}.`;
  const subject = worst.length > 1 ? `The bottlenecks are ${listOf(worst)}` : `The bottleneck is ${listOf(worst)}`;
  const oneMore = worst.length > 1 ? "one more of any of them" : "one more";

  const { makespan, lowerBound, late } = plan.schedule;
  const missed = late.reduce((sum, { deadline, end }) => sum + end - deadline, 0);
  const { saving = 0, lateness = missed } = worst[0]!;
  if (lateness < missed * (1 - 1e-8)) {
    const deadlines =
      lateness === 0
        ? "meets every deadline"
        : `is late by ${span(plan, lateness)} in all, in place of ${span(plan, missed)}`;
    return `${subject}: with ${oneMore}, a schedule was found that ${deadlines}.`;
  }
  if (saving === 0) return `${subject}, never idle, but ${nothingText(advice)}.`;
  if (worst.every(({ isProved }) => isProved)) return `${subject}: ${oneMore} would save ${span(plan, saving)}.`;
  const doubt = saving <= makespan - lowerBound ? " That is within the gap, so a longer search might do as well." : "";
  return `${subject}: with ${oneMore}, a schedule was found that is shorter by ${span(plan, saving)}.${doubt}`;
}

export function adviceTable(plan: Plan, advice: readonly PlanAdvice[]): TextTable {
  const isLate = plan.schedule.late.length > 0;
  const cell = (length?: number): string => (length === undefined ? "" : span(plan, length));
  const body = advice.map(({ resource, load, saving, lateness, isProved }) => [
    resource,
    amount(plan.problem.resources[resource] ?? 0),
    percent(load),
    cell(saving),
    ...(isLate ? [cell(lateness)] : []),
    saving === undefined ? "not tried" : isProved ? "proved" : "not proved",
  ]);
  const header = ["resource", "available", "in use", "one more saves", ...(isLate ? ["then late by"] : []), ""];
  return { rows: [header, ...body], toRight: [...header.keys()].slice(1, -1) };
}
