// Matrix arithmetic on the graph. A term that is 0 by structure is left out, so it costs nothing and makes no loop.
import { constant, type Expr, ONE, op, type Signal, ZERO } from "@loopwire/core";

/** A matrix, by rows. */
export type Grid = readonly Signal[];

const isNil = (a: Expr): boolean => a.kind === "constant" && a.value === 0;

export const plus = (a: Expr, b: Expr): Expr => (isNil(a) ? b : isNil(b) ? a : op("add", a, b));
export const minus = (a: Expr, b: Expr): Expr => (isNil(b) ? a : op("subtract", a, b));
export const times = (a: Expr, b: Expr): Expr => (isNil(a) || isNil(b) ? ZERO : op("multiply", a, b));
export const over = (a: Expr, b: Expr): Expr => (isNil(a) ? ZERO : op("divide", a, b));

export const add = (a: Signal, b: Signal): Signal => a.map((element, i) => plus(element, b[i]!));
export const subtract = (a: Signal, b: Signal): Signal => a.map((element, i) => minus(element, b[i]!));
export const scale = (a: Signal, factor: Expr): Signal => a.map((element) => times(element, factor));
export const dot = (a: Signal, b: Signal): Expr => a.map((element, i) => times(element, b[i]!)).reduce(plus, ZERO);

export const gridOf = (rows: readonly (readonly number[])[]): Grid => rows.map((row) => row.map(constant));
export const diagonal = (elements: Signal): Grid =>
  elements.map((element, i) => elements.map((_, j) => (i === j ? element : ZERO)));
export const identity = (size: number): Grid => diagonal(Array<Expr>(size).fill(ONE));
export const transpose = <T>(A: readonly (readonly T[])[]): T[][] => A[0]!.map((_, j) => A.map((row) => row[j]!));
export const trace = (A: Grid): Expr => A.map((row, i) => row[i]!).reduce(plus);

export const sum = (A: Grid, B: Grid): Grid => A.map((row, i) => add(row, B[i]!));
export const difference = (A: Grid, B: Grid): Grid => A.map((row, i) => subtract(row, B[i]!));
export const scaled = (A: Grid, factor: Expr): Grid => A.map((row) => scale(row, factor));

/** A x. */
export const apply = (A: Grid, x: Signal): Signal => A.map((row) => dot(row, x));

export function product(...factors: Grid[]): Grid {
  return factors.reduce((A, B) => {
    const columns = transpose(B);
    return A.map((row) => apply(columns, row));
  });
}

/** The X in S X = B, by Gauss-Jordan elimination. No rows are swapped, so S must be positive definite. */
export const solve = (S: Grid, B: Grid): Grid => eliminate(S, B).solution;

/** A symmetric matrix is positive definite just when all of these are above 0. */
export const pivotsOf = (S: Grid): Signal => eliminate(S, []).pivots;

function eliminate(S: Grid, B: Grid): { pivots: Signal; solution: Grid } {
  let rows: Grid = S.map((row, i) => [...row, ...(B[i] ?? [])]);
  const pivots = S.map((_, k) => {
    const pivot = rows[k]![k]!;
    const unit = rows[k]!.map((element) => over(element, pivot));
    rows = rows.map((row, i) => (i === k ? unit : subtract(row, scale(unit, row[k]!))));
    return pivot;
  });
  return { pivots, solution: rows.map((row) => row.slice(S.length)) };
}
