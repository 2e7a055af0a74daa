// This reads only the problem as it was given, and shares no code with the methods whose answers it checks.
import type { Problem, Segment } from "./problem.ts";

/** Times and amounts may be out by this share of their size. */
const ROUNDING = 1e-9;

/** What is wrong with a timetable, or nothing. A missed deadline is not a fault. */
export function faultOf(
  { jobs, resources }: Problem,
  segments: readonly Segment[],
  preemptive: boolean,
): string | undefined {
  const byJob = new Map(jobs.map(({ name }): [string, Segment[]] => [name, []]));
  for (const segment of segments.toSorted((a, b) => a.start - b.start)) {
    const { job, start, end } = segment;
    if (!byJob.has(job)) return `there is no job "${job}"`;
    if (!(start >= 0 && end >= start && end < Infinity)) return `"${job}" runs from ${start} to ${end}`;
    byJob.get(job)!.push(segment);
  }
  const missing = jobs.find(({ name }) => byJob.get(name)!.length === 0);
  if (missing) return `"${missing.name}" is left out`;

  const slack = 1e-3 * ROUNDING * segments.reduce((last, { end }) => Math.max(last, end), 0);
  const changes = new Map(Object.keys(resources).map((name): [string, [time: number, amount: number][]] => [name, []]));
  for (const { name, duration, needs = {}, after = [], earliest = 0 } of jobs) {
    const own = byJob.get(name)!;
    const { start } = own[0]!;
    const total = own.reduce((sum, segment) => sum + segment.end - segment.start, 0);
    if (own.length > 1 && !preemptive) return `"${name}" is interrupted`;
    if (own.some((segment, k) => k > 0 && segment.start < own[k - 1]!.end - slack)) return `"${name}" overlaps itself`;
    if (Math.abs(total - duration) > ROUNDING * duration + own.length * slack)
      return `"${name}" gets ${total}, and not ${duration}`;
    if (start < earliest - slack) return `"${name}" starts before ${earliest}`;
    const unfinished = after.find((other) => byJob.get(other)!.some(({ end }) => end > start + slack));
    if (unfinished !== undefined) return `"${name}" starts before "${unfinished}" ends`;
    for (const [resource, amount] of Object.entries(needs)) {
      for (const { start, end } of own)
        if (end - slack > start) changes.get(resource)!.push([start, amount], [end - slack, -amount]);
    }
  }

  for (const [resource, available] of Object.entries(resources)) {
    let used = 0;
    for (const [time, amount] of changes.get(resource)!.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      used += amount;
      if (used > available * (1 + 2 * ROUNDING))
        return `${used} of "${resource}" are in use at ${time}, of ${available}`;
    }
  }
  return undefined;
}
