import type { Instance } from "../instance.ts";
import { type Bits, exclude, excludeAll, has, include, includeAll, noBits } from "./bits.ts";
import { type Demand, demandsOf, FULL } from "../demands.ts";

/** Jobs that can run together. */
export type JobSet = readonly number[];

/** One resource's distinct shares, falling. `tooLarge[k]` has the jobs that need one of the first k. */
interface Levels {
  readonly shares: number[];
  readonly tooLarge: Bits[];
}

/** The rules for which jobs can run together. */
export interface Packing {
  readonly durations: Float64Array;
  /** The jobs that take time. No other is in any set. */
  readonly jobs: readonly number[];
  readonly everyJob: Bits;
  /** By job, those that it can never run beside. */
  readonly conflicts: readonly Bits[];
  /** By job, of the resources that say more than the conflicts do, which are numbered afresh. */
  readonly demands: readonly (readonly Demand[])[];
  readonly levels: readonly Levels[];
}

/** By job, those that come before or after it, however indirectly. */
function relativesOf({ jobCount, order, predecessors, successors }: Instance): Bits[] {
  const reach = (jobs: readonly number[], links: Instance["successors"]): Bits[] => {
    const reached = links.map(() => noBits(jobCount));
    for (const j of jobs) {
      for (const i of links[j]!) {
        include(reached[j]!, i);
        includeAll(reached[j]!, reached[i]!);
      }
    }
    return reached;
  };
  const relatives = reach(order, predecessors);
  reach(order.toReversed(), successors).forEach((later, j) => includeAll(relatives[j]!, later));
  return relatives;
}

/** The jobs that need more of a resource than `room`. */
function beyond({ shares, tooLarge }: Levels, room: number): Bits {
  let low = 0;
  for (let high = shares.length; low < high;) {
    const middle = (low + high) >> 1;
    if (shares[middle]! > room) low = middle + 1;
    else high = middle;
  }
  return tooLarge[low]!;
}

/** `conflicts` has the pairs that are kept apart by their order. Those too large for a resource are added to it. */
export function packingOf(instance: Instance, conflicts: Bits[] = relativesOf(instance)): Packing {
  const { jobCount, resourceCount, durations } = instance;
  const users = Array.from({ length: resourceCount }, (): { job: number; share: number }[] => []);
  demandsOf(instance).forEach((own, job) =>
    own.forEach(({ resource, share }) => users[resource]!.push({ job, share })),
  );

  const demands = conflicts.map((): Demand[] => []);
  const levels: Levels[] = [];
  for (const own of users) {
    own.sort((a, b) => b.share - a.share);
    const level: Levels = { shares: [], tooLarge: [noBits(jobCount)] };
    for (const { job, share } of own) {
      if (share !== level.shares.at(-1)) {
        level.shares.push(share);
        level.tooLarge.push(level.tooLarge.at(-1)!.slice());
      }
      include(level.tooLarge.at(-1)!, job);
    }
    for (const { job, share } of own) includeAll(conflicts[job]!, beyond(level, FULL - share));
    const servesTwo = own.length > 1 && own.at(-1)!.share <= FULL - own.at(-2)!.share;
    if (!servesTwo) continue;
    for (const { job, share } of own) demands[job]!.push({ resource: levels.length, share });
    levels.push(level);
  }
  conflicts.forEach((row, j) => exclude(row, j));

  const jobs = [...durations.keys()].filter((j) => durations[j]! > 0);
  const everyJob = noBits(jobCount);
  for (const j of jobs) include(everyJob, j);
  return { durations, jobs, everyJob, conflicts, demands, levels };
}

/** A set that is being put together. */
export class Basket {
  /** The jobs that could still join. */
  readonly open: Bits;
  /** The share of each resource that is left. */
  readonly room: Float64Array;
  private readonly packing: Packing;

  constructor(packing: Packing) {
    this.packing = packing;
    this.open = packing.everyJob.slice();
    this.room = new Float64Array(packing.levels.length).fill(FULL);
  }

  copy({ open, room }: Basket): void {
    for (let w = 0; w < open.length; w++) this.open[w] = open[w]!;
    for (let r = 0; r < room.length; r++) this.room[r] = room[r]!;
  }

  /** Adds a job if it can join, and says whether it could. */
  add(job: number): boolean {
    const { open, room, packing } = this;
    if (!has(open, job)) return false;
    exclude(open, job);
    excludeAll(open, packing.conflicts[job]!);
    for (const { resource, share } of packing.demands[job]!) {
      const level = packing.levels[resource]!;
      const left = (room[resource]! -= share);
      if (left < level.shares[0]!) excludeAll(open, beyond(level, left));
    }
    return true;
  }
}

/** The work of one {@link Basket.add}. */
export const costOfAdding = ({ jobs, demands, everyJob }: Packing): number =>
  (1 + jobs.reduce((sum, j) => sum + demands[j]!.length, 0) / jobs.length) * (everyJob.length + 4);

export function worthOf(set: JobSet, values: Float64Array): number {
  let worth = 0;
  for (const j of set) worth += values[j]!;
  return worth;
}
