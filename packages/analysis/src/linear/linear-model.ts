import { ModelError, quote } from "@loopwire/core";
import { Matrix } from "ml-matrix";

export type Rows = readonly (readonly number[])[];

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const magnitudeOf = ({ re, im }: Complex): number => Math.hypot(re, im);

/** x' = A x + B u, or x[k + 1] = A x[k] + B u[k] if it has a period, and y = C x + D u. */
export interface LinearModel {
  readonly A: Rows;
  readonly B: Rows;
  readonly C: Rows;
  readonly D: Rows;
  /** In s. */
  readonly period?: number;
}

export function toMatrix(name: string, rows: Rows, height: number, width: number): Matrix {
  if (rows.length !== height || rows.some((row) => row.length !== width)) {
    throw new ModelError(`${name} must be ${height} by ${width}.`);
  }
  if (!rows.every((row) => row.every(Number.isFinite)))
    throw new ModelError(`${name} has an element that is not a finite number.`);
  const matrix = new Matrix(height, width);
  rows.forEach((row, i) => row.forEach((value, j) => matrix.set(i, j, value)));
  return matrix;
}

export type Matrices = Readonly<Record<"A" | "B" | "C" | "D", Matrix>>;

/** Products of several larger numbers would overflow. */
const LARGEST = 1e50;

/** What other tools call the period. A model that had one of these in its place would be taken as continuous. */
const OTHER_NAMES = /^(ts|dt|sample_?(time|period))$/i;
/** What other tools keep beside the four matrices, and what would change every result. */
const UNSUPPORTED = /^(E|(input|output|io|internal)?_?delay|dead_?time)$/i;

export function checkPeriod(model: Pick<LinearModel, "period">): void {
  const { period } = model;
  const [stray] =
    Object.entries(model).find(([name, value]) => OTHER_NAMES.test(name) && value && value !== period) ?? [];
  if (stray) throw new ModelError(`a linear model has no ${quote(stray)}. Its sample time is called "period".`);
  const [extra] = Object.entries(model).find(([name, value]) => UNSUPPORTED.test(name) && value) ?? [];
  if (extra) throw new ModelError(`a linear model has no ${quote(extra)}. It is only A, B, C, D and a period.`);
  if (Number.isNaN(period) || (period && !(period >= 1e-50 && period <= LARGEST)))
    throw new ModelError(`the period must be from 1e-50 to 1e50 s, but is ${period}.`);
}

export function matricesOf(model: LinearModel): Matrices {
  const { A, B, C, D } = model;
  const [n, inputs, outputs] = [A.length, (B[0] ?? D[0] ?? []).length, D.length];
  checkPeriod(model);
  for (const [name, rows] of Object.entries({ A, B, C, D }))
    if (rows.some((row) => row.some((value) => Math.abs(value) > LARGEST && Number.isFinite(value))))
      throw new ModelError(`${name} has an element beyond 1e50, which is too large to analyze. Scale the model.`);
  return {
    A: toMatrix("A", A, n, n),
    B: toMatrix("B", B, n, inputs),
    C: toMatrix("C", C, outputs, n),
    D: toMatrix("D", D, outputs, inputs),
  };
}

export function singleChannel(model: LinearModel): Matrices {
  const matrices = matricesOf(model);
  const { rows, columns } = matrices.D;
  if (rows === 1 && columns === 1) return matrices;
  throw new ModelError(
    `this needs one input and one output, but the model has ${columns} and ${rows}. Name one element of each.`,
  );
}

/** The largest sum of a row's magnitudes. */
export const normOf = (matrix: Matrix): number => (matrix.isEmpty() ? 0 : Math.max(...Matrix.abs(matrix).sum("row")));

/** Blocks, row by row, as one matrix. */
export function joined(blocks: readonly (readonly Matrix[])[]): Matrix {
  const rows = blocks.flatMap((row) =>
    Array.from({ length: row[0]!.rows }, (_, i) => row.flatMap((block) => block.getRow(i))),
  );
  return toMatrix(
    "a matrix",
    rows,
    rows.length,
    blocks[0]!.reduce((width, block) => width + block.columns, 0),
  );
}

export function slice(matrix: Matrix, top: number, height: number, left: number, width: number): Matrix {
  const rows = matrix
    .to2DArray()
    .slice(top, top + height)
    .map((row) => row.slice(left, left + width));
  return toMatrix("a matrix", rows, height, width);
}
