import { checkLimit, ModelError, quote, readable, shown, unknown } from "@loopwire/core";
import { linkRoleOf } from "./formats/headers.ts";
import type { Job, Problem } from "./problem.ts";

/** A problem that has passed every check, with its jobs and resources as indices, in the order given. */
export interface Instance {
  readonly jobCount: number;
  readonly resourceCount: number;
  readonly durations: Float64Array;
  /** Job j's need of resource r is at j * resourceCount + r. A job of no duration needs nothing. */
  readonly needs: Float64Array;
  readonly capacities: Float64Array;
  readonly predecessors: readonly (readonly number[])[];
  readonly successors: readonly (readonly number[])[];
  readonly earliest: Float64Array;
  /** Infinity for none. */
  readonly deadlines: Float64Array;
  /** Every job, each after its predecessors. */
  readonly order: readonly number[];
}

/** A stretch of one job, by its index. */
export interface Piece {
  readonly job: number;
  readonly start: number;
  readonly end: number;
}

/** What a method reports as it goes: a better timetable, a better bound, both, or with neither only that time has passed. */
export interface Finding {
  readonly pieces?: readonly Piece[];
  readonly lowerBound?: number;
  /** It has proved that no schedule meets every deadline. */
  readonly infeasible?: boolean;
}

/** Fractions of a person add up with this much rounding, as a share of the capacity. */
export const NEED_ROUNDING = 1e-9;

/** Longer times would overflow when they are added up, or pass for infinite in the LP. */
const LONGEST_TIME = 1e18;

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const found = (value: unknown): string => (value === undefined ? "missing" : shown(value));
const isAmount = (value: unknown): value is number => typeof value === "number" && value >= 0 && value < Infinity;

/** Other fields of a problem, such as a title, do no harm, but a plan without its links would be wrong. */
export function refuseLinksAmong(fields: object): void {
  for (const [name, value] of Object.entries(fields))
    if (
      (linkRoleOf(name) || /^(edges|arcs)$/.test(name)) &&
      typeof value === "object" &&
      Object.keys(value ?? {}).length > 0
    )
      throw new ModelError(`${quote(name)} is not read. Give each job its predecessors, as a list in "after".`);
}

/** Checks a problem, which may have come from anywhere. A mistake names the job's row, or else its place in the list. */
export function instanceOf(problem: Problem): Instance {
  if (!isObject(problem) || !Array.isArray(problem.jobs) || !isObject(problem.resources)) {
    throw new ModelError('a problem must have "resources", with the amount of each by name, and "jobs", a list.');
  }
  refuseLinksAmong(problem);
  const jobs: readonly Job[] = problem.jobs;
  const resources = Object.entries(problem.resources);
  checkLimit("jobs", jobs.length);
  checkLimit("resources", resources.length);
  checkLimit("needs", jobs.length * resources.length);
  const columns = new Map(resources.map(([name], r) => [name, r]));
  for (const [name, amount] of resources)
    if (!isAmount(amount))
      throw new ModelError(`the amount of ${quote(name)} must be a number, 0 or more, but is ${found(amount)}.`);

  const whereIs = (j: number): string => (jobs[j]?.row === undefined ? `job ${j + 1}` : `row ${jobs[j].row}`);
  const refuse = (j: number, reason: string): never => {
    throw new ModelError(`${whereIs(j)}: ${reason}`);
  };
  const indices = new Map<string, number>();
  const needs = new Float64Array(jobs.length * resources.length);
  jobs.forEach((job, j) => {
    checkFields(job, (reason) => refuse(j, reason));
    const { name, duration } = job;
    if (indices.has(name)) refuse(j, `the name ${quote(name)} is already that of ${whereIs(indices.get(name)!)}.`);
    indices.set(name, j);
    for (const [resource, need] of Object.entries(job.needs ?? {})) {
      const r =
        columns.get(resource) ?? refuse(j, `${quote(name)} needs an ${unknown("resource", resource, columns.keys())}`);
      const available = resources[r]![1];
      if (!isAmount(need)) refuse(j, `${quote(name)} must need 0 or more of ${quote(resource)}, not ${found(need)}.`);
      if (need > available)
        refuse(
          j,
          `${quote(name)} needs ${readable(need)} of ${quote(resource)}, but only ${readable(available)} ${available === 1 ? "is" : "are"} available.`,
        );
      if (duration > 0) needs[j * resources.length + r] = need;
    }
  });

  checkLimit(
    "precedences",
    jobs.reduce((sum, { after = [] }) => sum + after.length, 0),
  );
  const predecessors = jobs.map(({ name, after = [] }, j) =>
    [...new Set(after)].map(
      (other) =>
        indices.get(other) ?? refuse(j, `${quote(name)} comes after an ${unknown("job", other, indices.keys())}`),
    ),
  );
  const successors = jobs.map((): number[] => []);
  predecessors.forEach((before, j) => before.forEach((i) => successors[i]!.push(j)));
  const waiting = predecessors.map(({ length }) => length);
  const order = [...waiting.keys()].filter((j) => waiting[j] === 0);
  for (const i of order) for (const j of successors[i]!) if (--waiting[j]! === 0) order.push(j);
  if (order.length < jobs.length) {
    const cycle = cycleAmong(waiting, predecessors);
    refuse(
      cycle[0]!,
      `these jobs wait for each other in a cycle: ${[...cycle, cycle[0]!].map((j) => quote(jobs[j]!.name)).join(" → ")}.`,
    );
  }

  return {
    jobCount: jobs.length,
    resourceCount: resources.length,
    durations: Float64Array.from(jobs, ({ duration }) => duration),
    needs,
    capacities: Float64Array.from(resources, ([, amount]) => amount),
    predecessors,
    successors,
    earliest: Float64Array.from(jobs, ({ earliest = 0 }) => earliest),
    deadlines: Float64Array.from(jobs, ({ deadline = Infinity }) => deadline),
    order,
  };
}

const FIELDS = ["name", "duration", "needs", "after", "earliest", "deadline", "row"];

function checkFields(job: Job, refuse: (reason: string) => never): void {
  if (!isObject(job) || typeof job.name !== "string" || job.name.trim() === "") refuse("a job needs a name.");
  const { name, duration, earliest = 0, deadline = 0, needs = {}, after = [] } = job;
  const stray = Object.keys(job).find((field) => !FIELDS.includes(field));
  if (stray !== undefined) refuse(`${quote(name)} has an ${unknown("field", stray, FIELDS)}`);
  for (const [what, value] of Object.entries({ duration, "earliest start": earliest, deadline }))
    if (!isAmount(value)) refuse(`the ${what} of ${quote(name)} must be a number, 0 or more, but is ${found(value)}.`);
  if (Math.max(duration, earliest) > LONGEST_TIME)
    refuse(`the times of ${quote(name)} are too large. Use a longer unit.`);
  if (!isObject(needs)) refuse(`the "needs" of ${quote(name)} must give an amount for each resource, by name.`);
  if (!Array.isArray(after) || after.some((other) => typeof other !== "string"))
    refuse(`the "after" of ${quote(name)} must be a list of names.`);
}

/** Each job that still waits has a predecessor that does, so going back must come round. It starts at its first job, and goes forwards. */
function cycleAmong(waiting: readonly number[], predecessors: Instance["predecessors"]): number[] {
  const steps = new Map<number, number>();
  let job = waiting.findIndex(Boolean);
  for (; !steps.has(job); job = predecessors[job]!.find((i) => waiting[i])!) steps.set(job, steps.size);
  const cycle = [...steps.keys()].slice(steps.get(job)).reverse();
  const first = cycle.indexOf(cycle.reduce((a, b) => Math.min(a, b)));
  return [...cycle.slice(first), ...cycle.slice(0, first)];
}
