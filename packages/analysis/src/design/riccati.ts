import { LuDecomposition, Matrix, QrDecomposition, solve } from "ml-matrix";
import { joined, normOf, slice } from "../linear/linear-model.ts";

const MAX_ITERATIONS = 100;

const symmetric = (matrix: Matrix): Matrix => Matrix.add(matrix, matrix.transpose()).div(2);

/** Iterates until the change is at the level of rounding. Undefined if it never is. */
function converge(start: Matrix, step: (last: Matrix) => Matrix | undefined): Matrix | undefined {
  for (let i = 0, last = start, lastChange = Infinity; i < MAX_ITERATIONS; i++) {
    const next = step(last);
    if (!next) break;
    const change = normOf(Matrix.sub(next, last)) / (normOf(next) || 1);
    if (!Number.isFinite(change)) break;
    if (change < 1e-15 || (change < 1e-8 && change >= lastChange)) return next;
    [last, lastChange] = [next, change];
  }
  return undefined;
}

/** The stabilising P in Aᵀ P + P A − P G P + Q = 0, from the sign of the Hamiltonian matrix. */
export function continuousRiccati(A: Matrix, G: Matrix, Q: Matrix): Matrix | undefined {
  const n = A.rows;
  const hamiltonian = joined([
    [A, Matrix.mul(G, -1)],
    [Matrix.mul(Q, -1), A.transpose().mul(-1)],
  ]);
  const sign = converge(hamiltonian, (Z) => {
    const lu = new LuDecomposition(Z);
    if (lu.isSingular()) return undefined;
    // Scaling the determinant to 1 makes the first iterations count.
    const scale = Math.exp(
      lu.upperTriangularMatrix.diag().reduce((sum, pivot) => sum + Math.log(Math.abs(pivot)), 0) / (2 * n),
    );
    return lu
      .solve(Matrix.eye(2 * n))
      .mul(scale)
      .add(Matrix.div(Z, scale))
      .div(2);
  });
  if (!sign) return undefined;
  // [I; P] spans the stable subspace, which sign + I sends to 0.
  const kernel = Matrix.eye(2 * n).add(sign);
  const qr = new QrDecomposition(slice(kernel, 0, 2 * n, n, n));
  return qr.isFullRank() ? symmetric(qr.solve(slice(kernel, 0, 2 * n, 0, n).mul(-1))) : undefined;
}

/**
 * The stabilising P in P = Aᵀ P (I + G P)⁻¹ A + Q. The map z = (1 + s) / (1 − s) takes its pencil to a Hamiltonian
 * matrix with the same stable subspace, so A need not be invertible.
 */
export function sampledRiccati(A: Matrix, G: Matrix, Q: Matrix): Matrix | undefined {
  const n = A.rows;
  const [I, zero] = [Matrix.eye(n), new Matrix(n, n)];
  const M = joined([
    [A, zero],
    [Matrix.mul(Q, -1), I],
  ]);
  const L = joined([
    [I, G],
    [zero, A.transpose()],
  ]);
  if (new LuDecomposition(Matrix.add(M, L)).isSingular()) return undefined;
  const H = solve(Matrix.add(M, L), Matrix.sub(M, L));
  return continuousRiccati(slice(H, 0, n, 0, n), slice(H, 0, n, n, n).mul(-1), slice(H, n, n, 0, n).mul(-1));
}
