// The singular value decomposition, by one-sided Jacobi rotations (Hestenes). ml-matrix's iteration has no limit, and never ends on NaN.
import { ModelError } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { isFiniteMatrix } from "./eigenvalues.ts";

/** Convergence is quadratic, and about ten are usual. */
const MAX_SWEEPS = 100;

/** M = left · diag(values) · rightᵀ, with min(rows, columns) values from the largest down. */
export interface SingularValues {
  /** In a matrix with no more columns than rows, the column of a value that is 0 is 0. */
  readonly left: Matrix;
  readonly values: readonly number[];
  /** In a matrix with no more columns than rows, it is orthogonal. */
  readonly right: Matrix;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

function rotate(a: Float64Array, b: Float64Array, cos: number, sin: number): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i]!;
    a[i] = cos * first - sin * b[i]!;
    b[i] = sin * first + cos * b[i]!;
  }
}

export function singularValues(matrix: Matrix, maxSweeps: number = MAX_SWEEPS): SingularValues {
  if (matrix.rows < matrix.columns) {
    const { left, values, right } = singularValues(matrix.transpose(), maxSweeps);
    return { left: right, values, right: left };
  }
  if (!isFiniteMatrix(matrix))
    throw new ModelError("a matrix with an element that is not finite has no singular values.");
  const n = matrix.columns;
  const scale = (n > 0 && Math.max(matrix.max(), -matrix.min())) || 1;
  const U = Array.from({ length: n }, (_, j) => Float64Array.from(matrix.getColumn(j), (value) => value / scale));
  const V = U.map((_, j) => Float64Array.from({ length: n }, (_, i) => Number(i === j)));
  const tolerance = Number.EPSILON * Math.max(4, Math.sqrt(matrix.rows));

  for (let sweep = 0, isOrthogonal = n < 2; !isOrthogonal; sweep++) {
    if (sweep === maxSweeps) throw new ModelError(`the singular values did not converge in ${maxSweeps} sweeps.`);
    isOrthogonal = true;
    for (let p = 0; p < n; p++) {
      for (let q = p + 1; q < n; q++) {
        const [alpha, beta, gamma] = [dot(U[p]!, U[p]!), dot(U[q]!, U[q]!), dot(U[p]!, U[q]!)];
        if (Math.min(alpha, beta) < 1e-100 || Math.abs(gamma) <= tolerance * Math.sqrt(alpha * beta)) continue;
        isOrthogonal = false;
        const zeta = (beta - alpha) / (2 * gamma);
        const tan = (zeta < 0 ? -1 : 1) / (Math.abs(zeta) + Math.hypot(1, zeta));
        const cos = 1 / Math.hypot(1, tan);
        rotate(U[p]!, U[q]!, cos, cos * tan);
        rotate(V[p]!, V[q]!, cos, cos * tan);
      }
    }
  }

  const lengths = U.map((column) => Math.sqrt(dot(column, column))).map((length) => (length < 1e-50 ? 0 : length));
  const order = [...U.keys()].sort((a, b) => lengths[b]! - lengths[a]!);
  const [left, right] = [new Matrix(matrix.rows, n), new Matrix(n, n)];
  order.forEach((from, to) => {
    if (lengths[from]! > 0) left.setColumn(to, [...U[from]!.map((value) => value / lengths[from]!)]);
    right.setColumn(to, [...V[from]!]);
  });
  return { left, values: order.map((j) => lengths[j]! * scale), right };
}

/** The x of least length that minimizes ‖M x − b‖. Singular values below `cutoff` times the largest count as 0. */
export function leastSquares(matrix: Matrix, b: Matrix, cutoff: number = 1e-13): Matrix {
  const { left, values, right } = singularValues(matrix);
  const inverses = values.map((value) => (value > cutoff * values[0]! ? 1 / value : 0));
  return right.mmul(left.transpose().mmul(b).mulColumnVector(inverses));
}
