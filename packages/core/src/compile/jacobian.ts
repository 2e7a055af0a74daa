import { differentiate } from "../graph/differentiate.ts";
import { type Expr, type Variable, variable } from "../graph/expr.ts";
import { dependence, nodesOf } from "../graph/traverse.ts";
import { Evaluation } from "./evaluation.ts";
import type { Layout } from "./layout.ts";

/**
 * The exact ∂rates/∂states, in only those entries that can be other than 0. One routine gives the derivative in any
 * direction, and columns that share no row take one call between them: three for a chain, however long.
 */
export class Jacobian {
  /** The row and the column of each entry. */
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly #groups: { readonly columns: number[]; readonly entries: number[] }[] = [];
  readonly #slopes: Evaluation;

  constructor(layout: Layout, states: readonly Variable[], rates: readonly Expr[]) {
    const seeds = states.map(() => variable("seed"));
    const seedOf = new Map(states.map((state, i) => [state, seeds[i]!]));
    const columnOf = new Map<Expr, number>(seeds.map((seed, i) => [seed, i]));
    const slopes = differentiate(rates, (leaf) => seedOf.get(leaf));
    this.#slopes = new Evaluation(layout, slopes, seeds);

    const isSeeded = dependence((leaf) => columnOf.has(leaf));
    const byRow = slopes.map((slope) =>
      nodesOf([slope], (node) => !isSeeded(node)).flatMap((node) => columnOf.get(node) ?? []),
    );
    const byColumn = states.map((): number[] => []);
    byRow.forEach((columns, row) => {
      for (const column of columns) {
        byColumn[column]!.push(this.rows.push(row) - 1);
        this.columns.push(column);
      }
    });

    const groupsInRow = states.map(() => new Set<number>());
    byColumn.forEach((entries, column) => {
      const taken = entries.map((entry) => groupsInRow[this.rows[entry]!]!);
      let free = 0;
      while (taken.some((groups) => groups.has(free))) free++;
      for (const groups of taken) groups.add(free);
      const group = (this.#groups[free] ??= { columns: [], entries: [] });
      group.columns.push(column);
      for (const entry of entries) group.entries.push(entry);
    });
  }

  /** An infinite slope, as of a root at 0, is given as 0. */
  fill(context: Float64Array, values: Float64Array): void {
    const { extras } = this.#slopes;
    for (let k = 0; k < this.#groups.length; k++) {
      const { columns, entries } = this.#groups[k]!;
      for (let i = 0; i < extras.length; i++) extras[i] = 0;
      for (const column of columns) extras[column] = 1;
      const slopes = this.#slopes.at(k === 0 ? context : undefined);
      for (const entry of entries) {
        const slope = slopes[this.rows[entry]!]!;
        values[entry] = Number.isFinite(slope) ? slope : 0;
      }
    }
  }
}
