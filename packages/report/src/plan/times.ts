// A plan's times and amounts, as text.
import { formatNumber } from "../view/format.ts";
import type { Edge, Plan, PlanSegment } from "./plan.ts";

/** Late in a long plan, the decimals still tell a short job's start from its end. */
export const amount = (value: number): string =>
  Math.abs(value) >= 1e3 && Math.abs(value) < 1e15 ? String(Number(value.toFixed(3))) : formatNumber(value, 6);

/** Only all is 100%, and only nothing is 0%. */
export function percent(share: number): string {
  if (share >= 0.995 && share < 1 - 1e-9) return "99%";
  return `${share < 0.1 ? formatNumber(100 * share, 2) : Math.round(100 * share)}%`;
}

export const span = ({ dateOf }: Plan, length: number): string => `${amount(length)}${dateOf ? " h" : ""}`;

export const instant = ({ dateOf }: Plan, time: number, edge: Edge): string => dateOf?.(time, edge) ?? amount(time);

/** What takes no time at closing time, as a milestone may, stays on that day. */
export function edgesOf(plan: Plan, { start, end }: Omit<PlanSegment, "job">): [start: string, end: string] {
  const [from, to] = [instant(plan, start, "start"), instant(plan, end, "end")];
  return [plan.dateOf && from > to ? to : from, to];
}
