import { type Instance, NEED_ROUNDING } from "./instance.ts";

/** A job's need of one resource, as a share of its capacity. */
export interface Demand {
  readonly resource: number;
  readonly share: number;
}

/** The most that the shares of one resource may add up to. */
export const FULL = 1 + NEED_ROUNDING;

/** By job. A resource that could serve all the jobs at once is left out. */
export function demandsOf({ jobCount, resourceCount, needs, capacities }: Instance): Demand[][] {
  const demands = Array.from({ length: jobCount }, (): Demand[] => []);
  capacities.forEach((capacity, resource) => {
    const shares = demands.map((_, j) => needs[j * resourceCount + resource]! / capacity);
    if (shares.reduce((sum, share) => sum + share, 0) > FULL)
      shares.forEach((share, j) => share > 0 && demands[j]!.push({ resource, share }));
  });
  return demands;
}

/** Whether a job fits in a row of loads, one for each resource, that begins at `row`. */
export function fits(demands: readonly Demand[], loads: Float64Array, row: number): boolean {
  for (const { resource, share } of demands) if (loads[row + resource]! + share > FULL) return false;
  return true;
}

export function addLoad(demands: readonly Demand[], loads: Float64Array, row: number, sign: 1 | -1): void {
  for (const { resource, share } of demands) loads[row + resource]! += sign * share;
}
