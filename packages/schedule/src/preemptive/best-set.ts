import { type Bits, has, keepOnly } from "./bits.ts";
import { NEED_ROUNDING } from "../instance.ts";
import { type Effort, SLICE } from "./effort.ts";
import { Basket, costOfAdding, type JobSet, type Packing } from "./packing.ts";
import { resourcePrices } from "./resource-prices.ts";

/** One depth of the search: a set, and the jobs that are still to be tried with it. */
interface Node {
  readonly basket: Basket;
  readonly candidates: Int32Array;
  /** At k, the most that the candidates from k on can add, by their conflicts alone. */
  readonly covers: Float64Array;
  count: number;
  next: number;
  worth: number;
  /** What is left of the folded resource. */
  room: number;
}

/**
 * The set of greatest worth, by branch and bound: a 0-1 knapsack in several dimensions, with conflicts. One bound
 * folds the resources into one and takes jobs in part. The other covers the jobs with groups that all conflict.
 */
export class BestSetSearch {
  /** Ever better sets, each worth more than the floor that was given. */
  readonly found: JobSet[] = [];
  /** Once the search has ended, no set is worth more than this. */
  ceiling: number;
  private depth = 0;
  private readonly nodes: Node[] = [];
  private readonly cliques: Bits[] = [];
  private readonly cliqueValues: Float64Array;
  private readonly usesCliques: boolean;
  private readonly prices: Float64Array;
  private readonly weights: Float64Array;
  private readonly packing: Packing;
  private readonly values: Float64Array;
  private readonly effort: Effort;

  constructor(packing: Packing, values: Float64Array, floor: number, effort: Effort) {
    const { prices, weights } = resourcePrices(packing, values, effort);
    this.packing = packing;
    this.values = values;
    this.effort = effort;
    this.ceiling = floor;
    this.prices = prices;
    this.weights = weights;
    this.cliqueValues = new Float64Array(values.length);
    const yieldOf = (j: number): number => values[j]! / weights[j]!;
    const valued = packing.jobs.filter((j) => values[j]! > 0);
    valued.sort((a, b) => yieldOf(b) - yieldOf(a) || values[b]! - values[a]!);
    const root = this.nodeAt(0);
    root.candidates.set(valued);
    root.count = valued.length;
    root.room = this.roomOf(root.basket);
    this.cover(root);
    this.usesCliques = root.covers[0]! < 3 * this.fill(root);
  }

  /** Does a slice of the work, and says whether the search has ended. */
  advance(): boolean {
    const { nodes, values, effort } = this;
    const cost = costOfAdding(this.packing) + 3 * this.prices.length + 10;
    for (const pause = effort.spent + SLICE; this.depth >= 0 && effort.spent < pause;) {
      const node = nodes[this.depth]!;
      const wanted = this.ceiling - node.worth;
      if (node.next === node.count || node.covers[node.next]! <= wanted || this.fill(node) <= wanted) {
        this.depth--;
        continue;
      }
      const job = node.candidates[node.next++]!;
      const child = this.nodeAt(++this.depth);
      child.basket.copy(node.basket);
      child.basket.add(job);
      child.worth = node.worth + values[job]!;
      child.room = this.roomOf(child.basket);
      const { candidates, basket } = child;
      let count = 0;
      for (let k = node.next; k < node.count; k++)
        if (has(basket.open, node.candidates[k]!)) candidates[count++] = node.candidates[k]!;
      child.count = count;
      child.next = 0;
      effort.spent += cost + node.count - node.next;
      if (child.worth > this.ceiling) {
        this.ceiling = child.worth;
        this.found.push(nodes.slice(0, this.depth).map(({ candidates, next }) => candidates[next - 1]!));
      }
      if (this.fill(child) <= this.ceiling - child.worth) this.depth--;
      else if (this.usesCliques) this.cover(child);
    }
    return this.depth < 0;
  }

  private nodeAt(depth: number): Node {
    return (this.nodes[depth] ??= {
      basket: new Basket(this.packing),
      candidates: new Int32Array(this.values.length),
      covers: new Float64Array(this.values.length).fill(Infinity),
      count: 0,
      next: 0,
      worth: 0,
      room: 0,
    });
  }

  private roomOf({ room }: Basket): number {
    let total = 0;
    for (let r = 0; r < room.length; r++) total += this.prices[r]! * Math.max(0, room[r]! - NEED_ROUNDING);
    return total;
  }

  /** Dantzig's bound: the candidates in falling order of value for weight, and a part of the first that does not fit. */
  private fill({ candidates, next, count, room }: Node): number {
    const { values, weights } = this;
    let worth = 0;
    for (let k = next; k < count; k++) {
      const j = candidates[k]!;
      if (weights[j]! > room) return worth + (values[j]! * room) / weights[j]!;
      room -= weights[j]!;
      worth += values[j]!;
    }
    return worth;
  }

  /** A set has one job of a clique at most. Each job's value is met by the cliques that it can join, and by a new one for the rest. */
  private cover({ candidates, count, covers }: Node): void {
    const { cliques, cliqueValues, values } = this;
    let cliqueCount = 0;
    let total = 0;
    for (let k = count - 1; k >= 0; k--) {
      const j = candidates[k]!;
      const conflicts = this.packing.conflicts[j]!;
      let rest = values[j]!;
      for (let c = 0; c < cliqueCount && rest > 0; c++) {
        if (!has(cliques[c]!, j)) continue;
        keepOnly(cliques[c]!, conflicts);
        rest -= cliqueValues[c]!;
      }
      if (rest > 0) {
        (cliques[cliqueCount] ??= conflicts.slice()).set(conflicts);
        total += cliqueValues[cliqueCount++] = rest;
      }
      covers[k] = total;
      this.effort.spent += 10 + cliqueCount + conflicts.length;
    }
  }
}
