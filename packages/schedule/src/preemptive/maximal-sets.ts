import { ModelError } from "@loopwire/core";
import { instanceOf } from "../instance.ts";
import type { Problem } from "../problem.ts";
import { has } from "./bits.ts";
import { Basket, packingOf } from "./packing.ts";

const MOST_JOBS = 200;
const MOST_SETS = 10_000;
const MOST_STEPS = 2_000_000;

/**
 * Every group of unrelated jobs that can run together, and that no other job can join, in the order of the jobs.
 * A job of no duration is in none.
 */
export function maximalSets(problem: Problem): string[][] {
  const packing = packingOf(instanceOf(problem));
  const refuse = (reason: string): never => {
    throw new ModelError(`${reason}. List the maximal sets of fewer jobs; a schedule does not need the list.`);
  };
  if (packing.jobs.length > MOST_JOBS) refuse(`there are ${packing.jobs.length} jobs, and the limit is ${MOST_JOBS}`);
  const sets: string[][] = [];
  let steps = 0;

  /** Whether a job that was passed over would still fit, whichever of `rest` were taken. */
  const staysOpen = (job: number, { room }: Basket, rest: readonly number[]): boolean =>
    rest.every((j) => !has(packing.conflicts[job]!, j)) &&
    packing.demands[job]!.every(({ resource, share }) => {
      const shareOf = (j: number): number => packing.demands[j]!.find((d) => d.resource === resource)?.share ?? 0;
      return rest.reduce((sum, j) => sum + shareOf(j), share) <= room[resource]!;
    });

  function extend(set: readonly number[], basket: Basket): void {
    const open = packing.jobs.filter((j) => has(basket.open, j));
    if ((steps += 1 + open.length) > MOST_STEPS) refuse("these jobs can be combined in too many ways");
    if (open.length === 0 && sets.push(set.map((j) => problem.jobs[j]!.name)) > MOST_SETS)
      refuse(`there are more than ${MOST_SETS} maximal sets`);
    const rest = open.filter((j) => j > (set.at(-1) ?? -1));
    if (open.slice(0, open.length - rest.length).some((j) => staysOpen(j, basket, rest))) return;
    for (const [k, job] of rest.entries()) {
      const larger = new Basket(packing);
      larger.copy(basket);
      larger.add(job);
      extend([...set, job], larger);
      if (staysOpen(job, basket, rest.slice(k + 1))) return;
    }
  }
  if (packing.jobs.length > 0) extend([], new Basket(packing));
  return sets;
}
