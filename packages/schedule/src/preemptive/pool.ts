import type { Effort } from "../effort.ts";
import type { JobSet } from "./packing.ts";

/** The room for members, and for the end mark after each set. */
const SIZE = 1 << 19;
const END = -1;

/** Sets that were nearly good enough. The duals move little in the end, so these are the likeliest to be wanted. */
export class Pool {
  private members = new Int32Array(1024);
  private used = 0;
  /** A set whose hash is taken is turned away, which at worst loses a candidate. */
  private readonly hashes = new Set<number>();

  add(set: ArrayLike<number>, size: number): void {
    if (this.used + size >= SIZE || this.hashes.size === this.hashes.add(hashOf(set, 0, size)).size) return;
    if (this.used + size >= this.members.length) {
      const larger = new Int32Array(2 * (this.used + size));
      larger.set(this.members);
      this.members = larger;
    }
    for (let k = 0; k < size; k++) this.members[this.used++] = set[k]!;
    this.members[this.used++] = END;
  }

  /** The sets of greatest worth, the best first. A pool that is nearly full also sheds those below the mean. */
  best(values: Float64Array, count: number, effort: Effort): JobSet[] {
    const { members, used } = this;
    let leaders: { first: number; last: number; worth: number }[] = [];
    const cut = (): number => (leaders = leaders.sort((a, b) => b.worth - a.worth).slice(0, count)).at(-1)?.worth ?? 0;
    let total = 0;
    for (let k = 0, first = 0, worth = 0, least = 0; k < used; k++) {
      if (members[k] !== END) {
        worth += values[members[k]!]!;
        continue;
      }
      if (worth > least && leaders.push({ first, last: k, worth }) > 2 * count) least = cut();
      total += worth;
      first = k + 1;
      worth = 0;
    }
    cut();
    effort.spent += used;
    const sets = leaders.map(({ first, last }) => [...members.subarray(first, last)]);
    if (used > 0.75 * SIZE) this.shed(values, (total / this.hashes.size) * (1 + 1e-9));
    return sets;
  }

  private shed(values: Float64Array, least: number): void {
    const { members, used } = this;
    this.used = 0;
    for (let k = 0, first = 0, worth = 0; k < used; k++) {
      if (members[k] !== END) {
        worth += values[members[k]!]!;
        continue;
      }
      if (worth < least) this.hashes.delete(hashOf(members, first, k));
      else while (first <= k) members[this.used++] = members[first++]!;
      first = k + 1;
      worth = 0;
    }
  }
}

/** The same for any order of the members. */
function hashOf(members: ArrayLike<number>, first: number, last: number): number {
  let hash = 0;
  for (let k = first; k < last; k++) {
    const bits = Math.imul(members[k]! + 1, 0x9e3779b1);
    hash = (hash + (Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) >>> 2)) & 0x3fffffff;
  }
  return hash;
}
