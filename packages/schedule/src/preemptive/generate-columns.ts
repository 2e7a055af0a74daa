import type { Highs } from "highs";
import { type Effort, type Pausing, SECOND, SLICE } from "../effort.ts";
import { Master, type Solution } from "./master.ts";
import { Basket, type JobSet, type Packing, worthOf } from "./packing.ts";
import { IMPROVING, Pricing } from "./pricing.ts";
import { boundOf, plainValues } from "./values.ts";
import { PROOF_GAP } from "./timetable.ts";

export interface Progress {
  readonly solution?: Solution;
  readonly lowerBound?: number;
}

/** The pull of the center on the duals, for each local search of a round. */
const PULLS = [0.8, 0.3];
/** When nothing else finds a set, the exact step gathers all that are this near the best. */
const NEAR_BEST = 0.02;

/**
 * Solves the LP over all sets, from `start`, which must hold every job. It ends once the LP is solved or is down to
 * `floor`. Any values ≥ 0 prove the bound Σ value × duration / (the best set's worth).
 */
export function* generateColumns(
  highs: Highs,
  packing: Packing,
  start: readonly JobSet[],
  floor: number,
  effort: Effort,
): Generator<Progress, void> {
  const began = effort.spent;
  const pricing = new Pricing(packing, effort);
  // Duals swing from round to round, so sets are sought between them and the center, the values with the best bound.
  // It is scaled so that the best set known is worth 1.
  let center = plainValues(packing);
  let lowerBound = boundOf(packing, center);
  let nextProof = began + SECOND / 20;
  yield { lowerBound };

  function recenter(values: Float64Array, sets: readonly JobSet[], known: readonly JobSet[]): void {
    const scaled = (own: Float64Array): Float64Array => {
      const most = [...sets, ...known].reduce((a, set) => Math.max(a, worthOf(set, own)), own === center ? 1 : 1e-9);
      return own.map((value) => value / most);
    };
    const [old, fresh] = [scaled(center), scaled(values)];
    center = boundOf(packing, fresh) > boundOf(packing, old) ? fresh : old;
  }

  const master = new Master(highs, packing);
  try {
    master.add(feasibleSets(packing, start));
    for (;;) {
      const solution = yield* master.solve(effort);
      if (!solution) return;
      yield { solution };
      const { length, duals, shares } = solution;
      const isSolved = (): boolean => length <= Math.max(floor, lowerBound) * (1 + PROOF_GAP / 2);
      if (isSolved()) return;
      const inUse = shares.map(({ set }) => set);
      const proved = lowerBound;
      let added = 0;
      const toward = (pull: number): Float64Array => duals.map((dual, j) => pull * center[j]! + (1 - pull) * dual);
      const offer = (values: Float64Array, sets: readonly JobSet[]): void => {
        recenter(values, sets, inUse);
        added += master.add(sets.filter((set) => worthOf(set, duals) > IMPROVING));
      };
      function* prove(
        values: Float64Array,
        margin: number,
        givesUp: (work: number, hasFound: boolean) => boolean,
      ): Pausing<void> {
        const { sets, ceiling } = yield* pricing.search(values, margin, givesUp);
        lowerBound = Math.max(lowerBound, boundOf(packing, values) / ceiling);
        offer(values, sets);
      }

      offer(duals, pricing.recall(duals));
      for (const pull of PULLS) {
        if (added >= pricing.count / 2) break;
        const values = toward(pull);
        offer(values, yield* pricing.climb(values, inUse));
      }
      if (added < pricing.count / 2) {
        const work = Math.min(3 * SLICE, 150 * packing.jobs.length ** 2);
        offer(duals, yield* pricing.rebuild(duals, [...inUse, ...pricing.recall(duals)], work));
      }

      // A bound on the way, for a small share of the work.
      const age = effort.spent - began;
      if (
        added > 0 &&
        effort.spent >= nextProof &&
        boundOf(packing, center) > Math.max(floor, lowerBound) * (1 + 1e-6)
      ) {
        yield* prove(center, 0, (work) => work > age / 12);
        nextProof = effort.spent + age / 2;
      }
      if (added === 0 && !isSolved()) yield* prove(duals, NEAR_BEST, (work, hasFound) => hasFound && work > age / 2);
      if (lowerBound > proved) yield { lowerBound };
      if (added === 0) return;
    }
  } finally {
    master.dispose();
  }
}

/** Each set cut down to what the packing allows, and a set of its own for any job that is then in none. */
function feasibleSets(packing: Packing, sets: readonly JobSet[]): JobSet[] {
  const kept = sets.map((set) => {
    const basket = new Basket(packing);
    return set.filter((j) => basket.add(j));
  });
  const covered = new Set(kept.flat());
  return [...kept.filter(({ length }) => length > 0), ...packing.jobs.filter((j) => !covered.has(j)).map((j) => [j])];
}
