import { type Tick, ticks } from "../view/ticks.ts";
import type { Plan } from "./plan.ts";

/** A deadline stretches the axis up to this many makespans. One that is later is left off. */
const REACH = 1.25;

/** The time at the right edge of the chart. */
export function horizonOf({ problem, schedule: { makespan } }: Plan): number {
  const last = problem.jobs.reduce(
    (latest, { deadline = 0 }) => (deadline <= REACH * makespan ? Math.max(latest, deadline) : latest),
    makespan,
  );
  return last || 1;
}

/** At most `gaps` + 1 marks. With a calendar they are dates, at the starts of days if the plan has several. */
export function timeTicks({ dateOf, day }: Plan, horizon: number, gaps: number): Tick[] {
  if (!dateOf) return ticks([0, horizon], 1.6 * gaps);
  const days = day ? horizon / day.length : 0;
  if (!day || days < 2)
    return ticks([0, horizon], gaps).map(({ fraction }) => ({ fraction, label: dateOf(fraction * horizon, "start") }));
  const stride = Math.ceil(days / gaps) * day.length;
  const marks: Tick[] = [];
  for (let n = day.gone > 0 ? 1 : 0; n * stride - day.gone < horizon; n++) {
    const time = n * stride - day.gone;
    marks.push({ fraction: time / horizon, label: dateOf(time, "start").split(" ")[0]! });
  }
  return marks;
}
