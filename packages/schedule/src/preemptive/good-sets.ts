import { bestOf } from "./bits.ts";
import { type Effort, type Pausing, SLICE } from "../effort.ts";
import { Basket, costOfAdding, type JobSet, type Packing, worthOf } from "./packing.ts";
import { resourcePrices } from "./resource-prices.ts";

const MOVES = 30;
/** The number of jobs that a move leaves out, at most, besides those that the newcomer pushes out. */
const MOST_DROPPED = 2;

/**
 * Maximal sets of high worth, one from each of `seeds`, by local search. A move takes in a job at random, keeps the
 * members that still fit but for a few, and fills up greedily.
 */
export function* goodSets(
  packing: Packing,
  values: Float64Array,
  seeds: readonly JobSet[],
  effort: Effort,
): Pausing<JobSet[]> {
  const { jobs } = packing;
  const { weights } = resourcePrices(packing, values, effort);
  const valued = jobs.filter((j) => values[j]! > 0);
  const profitable = valued.toSorted((a, b) => values[b]! - weights[b]! - values[a]! + weights[a]!);
  const [empty, basket] = [new Basket(packing), new Basket(packing)];
  const scores = new Float64Array(values.length);
  const cost = 2 * costOfAdding(packing) + 20;

  function climb(seed: JobSet): JobSet {
    const thrift = effort.share();
    for (const j of jobs)
      scores[j] = (values[j]! / (1 + 20 * thrift * weights[j]!) + 1e-9) * (1 + 0.2 * effort.share());
    let current: number[] = [];
    let currentWorth = -1;
    for (let move = 0; move < MOVES; move++) {
      const set: number[] = [];
      basket.copy(empty);
      const kept = move === 0 ? seed : effort.shuffle(current);
      if (move > 0 && valued.length > 0) {
        const newcomer = profitable[Math.floor(effort.share() * effort.share() * valued.length)]!;
        if (basket.add(newcomer)) set.push(newcomer);
      }
      for (let k = move === 0 ? 0 : effort.below(MOST_DROPPED + 1); k < kept.length; k++)
        if (values[kept[k]!]! > 0 && basket.add(kept[k]!)) set.push(kept[k]!);
      for (let j = bestOf(basket.open, scores); j >= 0; j = bestOf(basket.open, scores)) if (basket.add(j)) set.push(j);
      effort.spent += cost * set.length;
      const worth = worthOf(set, values);
      if (worth < currentWorth) continue;
      current = set;
      currentWorth = worth;
    }
    effort.spent += 5 * jobs.length;
    return current;
  }

  const sets: JobSet[] = [];
  let pause = effort.spent + SLICE;
  for (const seed of seeds) {
    sets.push(climb(seed));
    if (effort.spent < pause) continue;
    yield {};
    pause = effort.spent + SLICE;
  }
  return sets;
}
