import { type Bits, has, keepOnly } from "./bits.ts";
import type { Effort } from "../effort.ts";

/**
 * A bound on a set's worth from the conflicts alone: it has one job of a clique at most. Each job's value is met by
 * the cliques that it can join, and by a new one for the rest.
 */
export class CliqueCover {
  /** By clique, the jobs that conflict with all its members. */
  private readonly joiners: Bits[] = [];
  private readonly cliqueValues: Float64Array;
  private readonly conflicts: readonly Bits[];
  private readonly values: Float64Array;

  constructor(conflicts: readonly Bits[], values: Float64Array) {
    this.conflicts = conflicts;
    this.values = values;
    this.cliqueValues = new Float64Array(values.length);
  }

  /** Writes at each k the bound for the jobs from k up to `count`. */
  write(jobs: Int32Array, count: number, bounds: Float64Array, effort: Effort): void {
    const { joiners, cliqueValues, values } = this;
    let cliqueCount = 0;
    let total = 0;
    for (let k = count - 1; k >= 0; k--) {
      const j = jobs[k]!;
      const conflicts = this.conflicts[j]!;
      let rest = values[j]!;
      for (let c = 0; c < cliqueCount && rest > 0; c++) {
        if (!has(joiners[c]!, j)) continue;
        keepOnly(joiners[c]!, conflicts);
        rest -= cliqueValues[c]!;
      }
      if (rest > 0) {
        (joiners[cliqueCount] ??= conflicts.slice()).set(conflicts);
        total += cliqueValues[cliqueCount++] = rest;
      }
      bounds[k] = total;
      effort.spent += 10 + cliqueCount + conflicts.length;
    }
  }
}
