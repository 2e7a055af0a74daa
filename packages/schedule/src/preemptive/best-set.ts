import { CliqueCover } from "./clique-cover.ts";
import { FULL } from "../demands.ts";
import type { Effort } from "../effort.ts";
import type { JobSet, Packing } from "./packing.ts";
import type { Pool } from "./pool.ts";
import { resourcePrices } from "./resource-prices.ts";
import { Sieve, WORDS } from "./sieve.ts";

/** One depth of the search: a set, and the jobs that are still to be tried with it. */
interface Node {
  /** The share of each resource that is left. */
  readonly room: Float64Array;
  /** The same, for the sieve. */
  readonly packed: Int32Array;
  readonly candidates: Int32Array;
  /** At k, the most that the candidates from k on can add, by their conflicts alone. */
  readonly covers: Float64Array;
  count: number;
  next: number;
  worth: number;
  /** What is left of the folded resource. */
  folded: number;
}

/** A set that is met on the way goes into the pool if it is worth this much. */
const PROMISING = 0.97;

/**
 * The set of greatest worth, by branch and bound: a 0-1 knapsack in several dimensions, with conflicts. One bound
 * folds the resources into one and takes jobs in part. The other covers the jobs with cliques.
 */
export class BestSetSearch {
  /** The last set to raise the ceiling. */
  found: JobSet | undefined;
  /** Once the search has ended, no set that holds the jobs it began with is worth more than this. */
  ceiling = 0;
  /** A branch is cut if it cannot be worth more than this. */
  private bar = 0;
  private margin = 0;
  private depth = -1;
  private base = 0;
  private readonly chosen: Int32Array;
  private readonly nodes: Node[] = [];
  private readonly cover: CliqueCover | undefined;
  private readonly sieve: Sieve;
  private readonly weights: Float64Array;
  private readonly packing: Packing;
  private readonly values: Float64Array;
  private readonly pool: Pool;
  private readonly effort: Effort;

  constructor(packing: Packing, values: Float64Array, pool: Pool, effort: Effort) {
    const { prices, weights } = resourcePrices(packing, values, effort);
    this.packing = packing;
    this.values = values;
    this.pool = pool;
    this.effort = effort;
    this.weights = weights;
    this.sieve = new Sieve(packing, prices);
    this.chosen = new Int32Array(values.length);
    const yieldOf = (j: number): number => values[j]! / weights[j]!;
    const valued = packing.jobs.filter((j) => values[j]! > 0);
    valued.sort((a, b) => yieldOf(b) - yieldOf(a) || values[b]! - values[a]!);
    const root = this.nodeAt(0);
    this.sieve.pack(root.room, root.packed);
    root.candidates.set(valued);
    root.count = valued.length;
    root.folded = prices.reduce((sum, price) => sum + price, 0);
    const cover = new CliqueCover(packing.conflicts, values);
    cover.write(root.candidates, root.count, root.covers, effort);
    this.cover = root.covers[0]! < 3 * this.fill(root) ? cover : undefined;
  }

  /** Begins a search for a set that holds `kept`, and is worth more than `ceiling`. Those within `margin` of the best are sought too, for the pool. */
  begin(kept: JobSet, ceiling: number, margin = 0): void {
    this.margin = margin;
    this.found = undefined;
    this.ceiling = this.bar = ceiling;
    this.depth = 0;
    this.nodes[0]!.next = 0;
    for (const job of kept) {
      this.childWith(job);
      if (!this.descend(job)) continue;
      const node = this.nodes[this.depth]!;
      const at = node.candidates.subarray(0, node.count).indexOf(job);
      if (at >= 0) node.candidates.copyWithin(at, at + 1, node.count--);
    }
    this.base = this.depth;
    const node = this.nodes[this.depth]!;
    this.cover?.write(node.candidates, node.count, node.covers, this.effort);
  }

  /** Does so much work, and says whether the search has ended. */
  advance(work: number): boolean {
    const { nodes, effort, base } = this;
    for (const pause = effort.spent + work; this.depth >= base && effort.spent < pause;) {
      const node = nodes[this.depth]!;
      const wanted = this.bar - node.worth;
      if (node.next === node.count || node.covers[node.next]! <= wanted || this.fill(node) <= wanted) {
        this.depth--;
        continue;
      }
      const job = node.candidates[node.next++]!;
      const child = this.childWith(job);
      const most = child.worth + this.fill(child);
      if (most <= (child.count === 0 ? Math.min(PROMISING, this.bar) : this.bar) || !this.descend(job)) continue;
      this.cover?.write(child.candidates, child.count, child.covers, effort);
    }
    return this.depth < base;
  }

  /** Enough of the next node to bound it. Most get no further. */
  private childWith(job: number): Node {
    const node = this.nodes[this.depth]!;
    const child = this.nodeAt(this.depth + 1);
    child.worth = node.worth + this.values[job]!;
    child.folded = Math.max(0, node.folded - this.weights[job]!);
    child.next = 0;
    child.count = this.sieve.sift(job, node.packed, node.candidates, node.next, node.count, child.candidates);
    this.effort.spent += 10 + ((node.count - node.next) >> 1);
    return child;
  }

  /** Completes that node and moves to it, if the job truly fits. */
  private descend(job: number): boolean {
    const before = this.nodes[this.depth]!.room;
    const { room, packed, worth, count } = this.nodes[this.depth + 1]!;
    const demands = this.packing.demands[job]!;
    this.effort.spent += 2 * room.length;
    for (let r = 0; r < room.length; r++) room[r] = before[r]!;
    for (let d = 0; d < demands.length; d++) if ((room[demands[d]!.resource]! -= demands[d]!.share) < 0) return false;
    this.sieve.pack(room, packed);
    this.chosen[this.depth++] = job;
    if (worth > this.ceiling) {
      this.ceiling = worth;
      this.bar = Math.max(this.bar, worth - this.margin);
      this.found = [...this.chosen.subarray(0, this.depth)];
    }
    if (worth > PROMISING && count === 0) this.pool.add(this.chosen, this.depth);
    return true;
  }

  private nodeAt(depth: number): Node {
    return (this.nodes[depth] ??= {
      room: new Float64Array(this.packing.levels.length).fill(FULL),
      packed: new Int32Array(WORDS),
      candidates: new Int32Array(this.values.length),
      covers: new Float64Array(this.values.length).fill(Infinity),
      count: 0,
      next: 0,
      worth: 0,
      folded: 0,
    });
  }

  /** Dantzig's bound: the candidates in falling order of value for weight, and a part of the first that does not fit. */
  private fill({ candidates, next, count, folded }: Node): number {
    const { values, weights } = this;
    let worth = 0;
    for (let k = next; k < count; k++) {
      const j = candidates[k]!;
      if (weights[j]! > folded) return worth + (values[j]! * folded) / weights[j]!;
      folded -= weights[j]!;
      worth += values[j]!;
    }
    return worth;
  }
}
