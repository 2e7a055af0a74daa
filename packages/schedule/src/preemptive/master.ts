import type { Highs, Model } from "highs";
import { type Effort, type Pausing, SLICE } from "../effort.ts";
import type { JobSet, Packing } from "./packing.ts";

/** A set, and the time that it is given. */
export interface Share {
  readonly set: JobSet;
  readonly time: number;
}

export interface Solution {
  readonly length: number;
  readonly shares: readonly Share[];
  /** By job. */
  readonly duals: Float64Array;
}

/** HiGHS's tolerances are absolute, so the longest duration is scaled to this. */
const LONGEST = 1000;
const PRIMAL_SIMPLEX = 4;
/** Past this many columns for each row, the least promising are dropped. */
const COLUMNS_PER_ROW = 4;

/** The simplex method takes a few pivots for each row, so one that takes this many is cycling. */
const MAX_PIVOTS_PER_ROW = 10_000;

const keyOf = (set: JobSet): string => set.join();

/** The paper's LP over the sets found so far: minimize Σ x(s), where Σ { x(s) : s holds j } ≥ τ(j) and x ≥ 0. */
export class Master {
  private sets: JobSet[] = [];
  private readonly keys = new Set<string>();
  private readonly rows: Int32Array;
  private readonly longest: number;
  private readonly model: Model;
  private readonly highs: Highs;
  private readonly packing: Packing;
  /** The length when columns were last dropped. Dropping only after progress rules out a cycle. */
  private lengthAtDrop = Infinity;

  constructor(highs: Highs, packing: Packing) {
    const { jobs, durations } = packing;
    this.highs = highs;
    this.packing = packing;
    this.rows = new Int32Array(durations.length);
    this.longest = durations.reduce((a, b) => Math.max(a, b));
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      simplex_strategy: PRIMAL_SIMPLEX,
      simplex_scale_strategy: 0,
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-10,
    });
    jobs.forEach((j, row) => {
      this.rows[j] = row;
      this.model.addRow((durations[j]! / this.longest) * LONGEST, Infinity, { indices: [], values: [] });
    });
  }

  /** Returns how many of them were new. */
  add(candidates: readonly JobSet[]): number {
    const sets = candidates
      .map((set) => set.toSorted((a, b) => a - b))
      .filter((set) => this.keys.size < this.keys.add(keyOf(set)).size);
    const count = sets.length;
    if (count === 0) return 0;
    const starts = new Int32Array(count + 1);
    sets.forEach(({ length }, k) => (starts[k + 1] = starts[k]! + length));
    const indices = new Int32Array(starts[count]!);
    sets.forEach((set, k) => set.forEach((j, i) => (indices[starts[k]! + i] = this.rows[j]!)));
    const values = new Float64Array(indices.length).fill(1);
    this.model.addCols({
      cost: new Float64Array(count).fill(1),
      lower: new Float64Array(count),
      upper: new Float64Array(count).fill(Infinity),
      matrix: { format: "csc", numRows: this.packing.jobs.length, numCols: count, starts, indices, values },
    });
    this.sets = this.sets.concat(sets);
    return count;
  }

  /** Gives nothing if HiGHS cycles, or gives up with any status but these two. For an error status it throws. */
  *solve(effort: Effort): Pausing<Solution | undefined> {
    const { model, packing } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const rowCount = packing.jobs.length;
    const costOfPivot = 2000 + 3 * this.sets.reduce((sum, { length }) => sum + length, 0) + 30 * rowCount;
    // Each run factors the basis afresh, so it must be given enough pivots to be worth that.
    const limit = Math.max(50, Math.ceil((2 * SLICE) / costOfPivot));
    for (let runs = 1, pivots = 0; ; runs++) {
      // Pausing forgets how HiGHS was getting out of a degenerate corner, so a long solve gets longer runs.
      const allowed = limit * Math.ceil((runs * limit) / (20 * rowCount));
      model.options.set("simplex_iteration_limit", allowed);
      const { modelStatus } = model.run();
      effort.spent += 1e5 + costOfPivot * (10 + Number(model.info.get("simplex_iteration_count")));
      if (modelStatus === optimal) break;
      if (modelStatus !== iterationLimit || (pivots += allowed) > MAX_PIVOTS_PER_ROW * rowCount) return undefined;
      yield {};
    }
    const { colValue, colDual, rowDual } = model.getSolution();
    const duals = new Float64Array(packing.durations.length);
    packing.jobs.forEach((j, row) => (duals[j] = rowDual[row]! > 1e-13 ? rowDual[row]! : 0));
    const shares = this.sets.flatMap((set, k) =>
      colValue[k]! > 1e-10 ? { set, time: (colValue[k]! / LONGEST) * this.longest } : [],
    );
    const length = shares.reduce((sum, { time }) => sum + time, 0);
    if (this.sets.length > 100 + COLUMNS_PER_ROW * rowCount && length < this.lengthAtDrop * (1 - 1e-9)) {
      this.lengthAtDrop = length;
      this.drop(colDual);
    }
    return { length, shares, duals };
  }

  private drop(reducedCosts: Float64Array): void {
    const limit = Math.max(1e-7, reducedCosts.toSorted()[reducedCosts.length >> 1]!);
    const indices = [...this.sets.keys()].filter((k) => reducedCosts[k]! > limit);
    if (indices.length === 0) return;
    this.model.deleteCols({ kind: "set", indices });
    for (const k of indices) this.keys.delete(keyOf(this.sets[k]!));
    this.sets = this.sets.filter((_, k) => reducedCosts[k]! <= limit);
  }

  dispose(): void {
    this.model.dispose();
  }
}
