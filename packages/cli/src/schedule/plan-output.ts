// A plan for the terminal, and as JSON.
import {
  adviceTable,
  bottleneckText,
  edgesOf,
  lateTexts,
  makespanText,
  type Plan,
  qualityText,
  segmentTable,
  type TextTable,
} from "@loopwire/report";
import { alignColumns } from "../output/align.ts";
import { firstFew } from "./warn.ts";

const aligned = ({ rows, toRight }: TextTable): string => alignColumns(rows, toRight);

export const planSummary = (plan: Plan): string => `${makespanText(plan)}.\n${qualityText(plan)}\n`;

/** The verdict comes after the timetable, which may be long, so that it stays on the screen. */
export function planText(plan: Plan): string {
  const { advice = [], schedule } = plan;
  return [
    schedule.segments.length > 0 && aligned(segmentTable(plan)),
    planSummary(plan) +
      firstFew(lateTexts(plan))
        .map((text) => `${text}\n`)
        .join(""),
    advice.length > 0 && `${bottleneckText(plan, advice)}\n${aligned(adviceTable(plan, advice))}`,
  ]
    .filter(Boolean)
    .join("\n");
}

export function planJson(plan: Plan, hasAdvice: boolean): string {
  const { makespan, lowerBound, optimal, late, infeasible } = plan.schedule;
  const segments = plan.schedule.segments.map((segment) => {
    const [startDate, endDate] = plan.dateOf ? edgesOf(plan, segment) : [];
    return { ...segment, startDate, endDate };
  });
  return `${JSON.stringify({ makespan, lowerBound, optimal, segments, late, infeasible, advice: hasAdvice ? plan.advice : undefined })}\n`;
}
