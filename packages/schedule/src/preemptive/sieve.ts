import type { Packing } from "./packing.ts";

/** Each resource has a byte: seven bits for an amount, and a guard bit that a subtraction clears if it runs short. */
const STEPS = 127;
const GUARDS = 0x80808080 | 0;
export const WORDS = 3;

/**
 * A quick test of which jobs fit, on the twelve dearest resources, four to a word. Amounts are rounded down, so it
 * may pass a job that does not fit, but never fails one that does.
 */
export class Sieve {
  private readonly resources: Int32Array;
  private readonly needs: Int32Array;
  private readonly conflicts: Packing["conflicts"];

  constructor({ jobs, demands, durations, conflicts }: Packing, prices: Float64Array) {
    this.conflicts = conflicts;
    const dearest = [...prices.keys()].sort((a, b) => prices[b]! - prices[a]!).slice(0, 4 * WORDS);
    const places = new Int32Array(prices.length).fill(-1);
    dearest.forEach((resource, k) => (places[resource] = k));
    this.resources = Int32Array.from(dearest);
    this.needs = new Int32Array(WORDS * durations.length);
    for (const j of jobs) {
      for (const { resource, share } of demands[j]!) {
        const k = places[resource]!;
        if (k >= 0) this.needs[WORDS * j + (k >> 2)]! |= (share * STEPS) << (8 * k);
      }
    }
  }

  pack(room: Float64Array, packed: Int32Array): void {
    const { resources } = this;
    packed[0] = packed[1] = packed[2] = GUARDS;
    for (let k = 0; k < resources.length; k++) packed[k >> 2]! |= (room[resources[k]!]! * STEPS) << (8 * k);
  }

  /** Copies to `passed` those of `jobs`, from `first` up to `last`, that may fit beside `job` in a packed room. Returns how many. */
  sift(job: number, packed: Int32Array, jobs: Int32Array, first: number, last: number, passed: Int32Array): number {
    const { needs } = this;
    const barred = this.conflicts[job]!;
    const a = (packed[0]! - needs[WORDS * job]!) | GUARDS;
    const b = (packed[1]! - needs[WORDS * job + 1]!) | GUARDS;
    const c = (packed[2]! - needs[WORDS * job + 2]!) | GUARDS;
    let count = 0;
    for (let k = first; k < last; k++) {
      const j = jobs[k]!;
      const at = WORDS * j;
      const short = ~((a - needs[at]!) & (b - needs[at + 1]!) & (c - needs[at + 2]!)) & GUARDS;
      // Adding 1 or 0 is much quicker than a branch that cannot be predicted.
      passed[count] = j;
      count += Math.clz32(short | (barred[j >> 5]! & (1 << j))) >> 5;
    }
    return count;
  }
}
