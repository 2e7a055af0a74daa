import { jobsByName, type Plan } from "./plan.ts";

export interface Load {
  readonly resource: string;
  readonly capacity: number;
  /** From each time on, this much is in use. */
  readonly steps: readonly (readonly [time: number, used: number])[];
  /** Of its capacity over the makespan. */
  readonly share: number;
}

/** Times that agree to this many digits are one, so that rounding makes no spike where one job follows another. */
const DIGITS = 10;

/** How much of each resource is in use, over time. */
export function loadsOf(plan: Plan): Load[] {
  const jobs = jobsByName(plan);
  const { resources } = plan.problem;
  const changes = new Map(Object.keys(resources).map((resource) => [resource, new Map<number, number>()]));
  for (const { job, start, end } of plan.schedule.segments) {
    const [from, to] = [Number(start.toPrecision(DIGITS)), Number(end.toPrecision(DIGITS))];
    for (const [resource, need] of Object.entries(jobs.get(job)?.needs ?? {})) {
      const at = changes.get(resource);
      at?.set(from, (at.get(from) ?? 0) + need).set(to, (at.get(to) ?? 0) - need);
    }
  }
  return Object.entries(resources).map(([resource, capacity]) => {
    const steps: [number, number][] = [];
    let [used, work] = [0, 0];
    for (const [time, change] of [...changes.get(resource)!].sort(([a], [b]) => a - b)) {
      if (Math.abs(change) <= 1e-12 * capacity) continue;
      work += used * (time - (steps.at(-1)?.[0] ?? 0));
      used = used + change > 1e-9 * capacity ? used + change : 0;
      steps.push([time, used]);
    }
    return { resource, capacity, steps, share: work && work / (capacity * plan.schedule.makespan) };
  });
}
