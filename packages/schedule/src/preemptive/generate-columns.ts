import type { Highs } from "highs";
import { BestSetSearch } from "./best-set.ts";
import { type Effort, type Pausing, SECOND, SLICE } from "./effort.ts";
import { goodSets } from "./good-sets.ts";
import { Master, type Solution } from "./master.ts";
import { Basket, type JobSet, type Packing, worthOf } from "./packing.ts";
import { boundOf, plainValues } from "./simple-bounds.ts";
import { PROOF_GAP } from "./timetable.ts";

export interface Progress {
  readonly solution?: Solution;
  readonly lowerBound?: number;
}

/** A set improves the LP if the duals make it worth more than this. */
const IMPROVING = 1 + 2e-10;
/** The pull of the best values so far on the duals, and the moves of each local search, for each try of a round. */
const TRIES = [
  { pull: 0.8, moves: 30 },
  { pull: 0.4, moves: 60 },
  { pull: 0, moves: 120 },
] as const;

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
  const seedCount = Math.min(60, 5 + Math.ceil(packing.jobs.length / 5));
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

  /** The exact step. It gives up after `budget`, if `mayStop` agrees. */
  function* prove(
    values: Float64Array,
    ceiling: number,
    budget: number,
    mayStop: (found: JobSet[]) => boolean,
  ): Pausing<JobSet[]> {
    const search = new BestSetSearch(packing, values, ceiling, effort);
    for (let slices = 1; !search.advance(); slices++) {
      if (slices * SLICE > budget && mayStop(search.found)) return search.found;
      yield {};
    }
    lowerBound = Math.max(lowerBound, boundOf(packing, values) / search.ceiling);
    return search.found;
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
      const offer = (sets: readonly JobSet[]): number =>
        master.add(sets.filter((set) => worthOf(set, duals) > IMPROVING));

      let added = 0;
      for (const { pull, moves } of TRIES) {
        const values = duals.map((dual, j) => pull * center[j]! + (1 - pull) * dual);
        const seeds = Array.from({ length: seedCount }, () => inUse[effort.below(inUse.length)]!);
        const sets = yield* goodSets(packing, values, seeds, moves, effort);
        recenter(values, sets, inUse);
        if ((added += offer(sets)) >= seedCount / 4) break;
      }

      const proved = lowerBound;
      if (
        added > 0 &&
        effort.spent >= nextProof &&
        boundOf(packing, center) > Math.max(floor, lowerBound) * (1 + 1e-6)
      ) {
        const sets = yield* prove(center, IMPROVING, (effort.spent - began) / 6, () => true);
        recenter(center, sets, []);
        offer(sets);
        nextProof = effort.spent + (effort.spent - began) / 3;
      }
      // A looser ceiling is quicker to prove, so a wide gap is closed in stages.
      for (let slack = (length / lowerBound - 1) / 8; added === 0 && !isSolved(); slack /= 8) {
        const isLast = slack < 2e-4;
        const sets = yield* prove(duals, isLast ? IMPROVING : 1 + slack, 5 * SLICE, (found) => found.length > 0);
        recenter(duals, sets, inUse);
        added = offer([...sets, ...(yield* goodSets(packing, duals, sets.slice(-seedCount), 30, effort))]);
        yield { lowerBound };
        if (isLast) break;
      }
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
