import { ModelError } from "../errors.ts";
import { differentiate } from "../graph/differentiate.ts";
import { type Expr, type Variable, variable } from "../graph/expr.ts";
import { dependence, nodesOf } from "../graph/traverse.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { Resumable, WorkBudget } from "../solve/work-budget.ts";
import { Evaluation } from "./evaluation.ts";
import type { Layout } from "./layout.ts";

/** The cost of visiting a node of the graph, and of adding an entry to a list, in the units of a {@link WorkBudget}. */
const [NODE_COST, ENTRY_COST] = [100, 10];

interface Structure {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The entries of each column. */
  readonly byColumn: readonly (readonly number[])[];
  /** The columns of each group. */
  readonly groups: readonly (readonly number[])[];
  readonly derivative: Evaluation;
  /** Of one call of `derivative`. */
  readonly cost: number;
}

export function checkJacobianSize(entries: number): void {
  if (entries <= LIMITS.jacobianEntries.most) return;
  const advice = 'Couple fewer states to each other, or use the solver "dopri5", which needs no Jacobian.';
  throw new ModelError(`${pastLimit("jacobianEntries")} ${advice}`);
}

/** Greedy coloring: each column joins the first group that has no entry in any of its rows. */
function* groupColumns(byColumn: Structure["byColumn"], rows: readonly number[]): Generator<number, number[][]> {
  const groups: number[][] = [];
  // A row has entries in every group below its `firstFree`, and in its `later` ones. So a dense row needs no set.
  const firstFree = new Int32Array(byColumn.length);
  const later = byColumn.map((): Set<number> | undefined => undefined);
  for (const [column, entries] of byColumn.entries()) {
    const own = entries.map((entry) => rows[entry]!);
    let free = own.reduce((highest, row) => Math.max(highest, firstFree[row]!), 0);
    for (; own.some((row) => later[row]?.has(free)); free++) yield ENTRY_COST * own.length;
    for (const row of own) {
      if (free > firstFree[row]!) (later[row] ??= new Set()).add(free);
      else for (firstFree[row]!++; later[row]?.delete(firstFree[row]!);) firstFree[row]!++;
    }
    (groups[free] ??= []).push(column);
    yield 4 * ENTRY_COST * own.length;
  }
  return groups;
}

function* structureOf(
  layout: Layout,
  states: readonly Variable[],
  rates: readonly Expr[],
): Generator<number, Structure> {
  const seeds = states.map(() => variable("seed"));
  const seedOf = new Map(states.map((state, i) => [state, seeds[i]!]));
  const columnOf = new Map<Expr, number>(seeds.map((seed, i) => [seed, i]));
  const slopes = differentiate(rates, (leaf) => seedOf.get(leaf));
  yield NODE_COST * states.length;
  const cost = nodesOf(slopes).length + states.length;
  yield NODE_COST * cost;
  const derivative = new Evaluation(layout, slopes, seeds);
  yield NODE_COST * cost;

  const [rows, columns]: [number[], number[]] = [[], []];
  const byColumn = states.map((): number[] => []);
  const isSeeded = dependence((leaf) => columnOf.has(leaf));
  for (const [row, slope] of slopes.entries()) {
    const nodes = nodesOf([slope], (node) => !isSeeded(node));
    for (const node of nodes) {
      const column = columnOf.get(node);
      if (column === undefined) continue;
      byColumn[column]!.push(rows.push(row) - 1);
      columns.push(column);
    }
    checkJacobianSize(rows.length);
    yield NODE_COST * nodes.length;
  }
  return { rows, columns, byColumn, groups: yield* groupColumns(byColumn, rows), derivative, cost };
}

/**
 * The exact ∂rates/∂states, in only those entries that can be other than 0. One routine gives the derivative in any
 * direction, and columns that share no row take one call between them: three for a chain, however long.
 */
export class Jacobian {
  readonly #structure: Resumable<Structure>;

  constructor(layout: Layout, states: readonly Variable[], rates: readonly Expr[]) {
    this.#structure = new Resumable(structureOf(layout, states, rates));
  }

  /** Finds the entries and compiles the routine. Returns false, to be called again, if the budget runs out. */
  prepare(budget: WorkBudget): boolean {
    return this.#structure.within(budget) !== undefined;
  }

  /** The row of each entry. */
  get rows(): readonly number[] {
    return this.#structure.result.rows;
  }

  /** The column of each entry. */
  get columns(): readonly number[] {
    return this.#structure.result.columns;
  }

  /**
   * Fills the groups of columns from `first` on. Returns the group to go on from if the budget runs out, and else 0.
   * An infinite slope, as of a root at 0, is given as 0.
   */
  fill(context: Float64Array, values: Float64Array, first = 0, budget = new WorkBudget()): number {
    const { rows, byColumn, groups, derivative, cost } = this.#structure.result;
    const { extras } = derivative;
    for (let k = first; k < groups.length; k++) {
      if (k > first && (budget.left <= 0 || budget.isLate())) return k;
      const columns = groups[k]!;
      for (let i = 0; i < extras.length; i++) extras[i] = 0;
      for (const column of columns) extras[column] = 1;
      const slopes = derivative.at(k === first ? context : undefined);
      for (const column of columns) {
        for (const entry of byColumn[column]!) {
          const slope = slopes[rows[entry]!]!;
          values[entry] = Number.isFinite(slope) ? slope : 0;
        }
      }
      budget.left -= cost;
    }
    return 0;
  }
}
