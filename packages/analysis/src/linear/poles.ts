import { EigenvalueDecomposition, type Matrix } from "ml-matrix";
import { type Complex, type LinearModel, toMatrix } from "./linear-model.ts";

/** Scales the states by powers of 2 until each row is about as large as its column, which keeps small eigenvalues accurate. */
function balanced(original: Matrix): Matrix {
  const matrix = original.clone();
  const offDiagonal = (line: number[], i: number): number =>
    line.reduce((sum, value, j) => (j === i ? sum : sum + Math.abs(value)), 0);
  for (let sweep = 0, isSettled = false; !isSettled && sweep < 100; sweep++) {
    isSettled = true;
    for (let i = 0; i < matrix.rows; i++) {
      const [row, column] = [offDiagonal(matrix.getRow(i), i), offDiagonal(matrix.getColumn(i), i)];
      const scale = 2 ** Math.round(Math.log2(row / column) / 2);
      if (!(column * scale + row / scale < 0.95 * (row + column))) continue;
      matrix.mulColumn(i, scale).mulRow(i, 1 / scale);
      isSettled = false;
    }
  }
  return matrix;
}

export function eigenvalues(matrix: Matrix): Complex[] {
  if (matrix.rows === 0) return [];
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(balanced(matrix));
  return realEigenvalues
    .map((re, i) => ({ re, im: imaginaryEigenvalues[i]! }))
    .sort((a, b) => b.re - a.re || b.im - a.im);
}

/** The eigenvalues of A, from right to left. A sampled model's are in the z plane. */
export const poles = ({ A }: Pick<LinearModel, "A">): Complex[] => eigenvalues(toMatrix("A", A, A.length, A.length));

/** The same mode in the s plane: s = ln(z) / period. */
export const inSPlane = ({ re, im }: Complex, period: number | undefined): Complex =>
  period ? { re: Math.log(Math.hypot(re, im)) / period, im: Math.atan2(im, re) / period } : { re, im };

/** Whether every mode dies away. One that is on the boundary, but for rounding, does not. */
export function isStable(modes: readonly Complex[], period: number | undefined): boolean {
  if (period) return modes.every(({ re, im }) => Math.hypot(re, im) < 1 - 1e-12);
  const fastest = Math.max(0, ...modes.map(({ re, im }) => Math.hypot(re, im)));
  return modes.every(({ re }) => re < -1e-13 * fastest);
}
