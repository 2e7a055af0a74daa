import { BestSetSearch } from "./best-set.ts";
import { type Effort, type Pausing, SLICE } from "../effort.ts";
import { goodSets } from "./good-sets.ts";
import { type JobSet, type Packing, worthOf } from "./packing.ts";
import { Pool } from "./pool.ts";

/** A set improves the LP if the duals make it worth more than this. */
export const IMPROVING = 1 + 2e-10;
/** The members that a rebuild takes out of a set, at most. */
const MOST_REMOVED = 4;

/** Ways to find sets of high worth, from the cheapest to the surest. */
export class Pricing {
  /** How many sets a round looks for. */
  readonly count: number;
  private readonly pool = new Pool();
  private readonly packing: Packing;
  private readonly effort: Effort;

  constructor(packing: Packing, effort: Effort) {
    this.packing = packing;
    this.effort = effort;
    this.count = Math.min(60, 5 + Math.ceil(packing.jobs.length / 5));
  }

  /** From those met before. */
  recall(values: Float64Array): JobSet[] {
    return this.pool.best(values, this.count, this.effort);
  }

  /** By local search from some of `known`. */
  *climb(values: Float64Array, known: readonly JobSet[]): Pausing<JobSet[]> {
    const seeds = Array.from({ length: this.count }, () => known[this.effort.below(known.length)]!);
    return yield* goodSets(this.packing, values, seeds, this.effort);
  }

  /** By taking a few members out of known sets, and finding the best way to fill the room. */
  *rebuild(values: Float64Array, known: readonly JobSet[], work: number): Pausing<JobSet[]> {
    const { effort } = this;
    const search = new BestSetSearch(this.packing, values, this.pool, effort);
    const sets: JobSet[] = [];
    let pause = effort.spent + SLICE;
    for (
      let tries = 0, end = effort.spent + work;
      effort.spent < end && tries < work / 2000 && sets.length < this.count;
      tries++
    ) {
      const seed = known[effort.below(known.length)]!.filter((j) => values[j]! > 0);
      const removed = Math.min(seed.length - 1, 2 + effort.below(MOST_REMOVED - 1));
      search.begin(effort.shuffle(seed).slice(removed), Math.max(IMPROVING * worthOf(seed, values), 0.99));
      search.advance(SLICE / 50);
      if (search.found) sets.push(search.found);
      if (effort.spent < pause) continue;
      yield {};
      pause = effort.spent + SLICE;
    }
    return sets;
  }

  /** The exact step. Unless it `givesUp`, it proves that no set is worth more than the `ceiling` that it returns. */
  *search(
    values: Float64Array,
    margin: number,
    givesUp: (work: number, hasFound: boolean) => boolean,
  ): Pausing<{ sets: JobSet[]; ceiling: number }> {
    const search = new BestSetSearch(this.packing, values, this.pool, this.effort);
    search.begin([], IMPROVING, margin);
    let ceiling: number | undefined;
    for (let work = SLICE; ceiling === undefined; work += SLICE) {
      if (search.advance(SLICE)) ceiling = search.ceiling;
      else if (givesUp(work, search.found !== undefined)) ceiling = Infinity;
      yield {};
    }
    return { sets: [...(search.found ? [search.found] : []), ...this.recall(values)], ceiling };
  }
}
