import { ModelError } from "@loopwire/core";
import { Matrix, solve } from "ml-matrix";
import { type Complex, type LinearModel, normOf, type Rows, toMatrix } from "../linear/linear-model.ts";
import { eigenvalues, isStable } from "../linear/poles.ts";
import { continuousRiccati, sampledRiccati } from "./riccati.ts";

/** A symmetric matrix, its diagonal, or one number for the whole diagonal. */
export type Weight = number | readonly number[] | Rows;

export interface Design {
  readonly gain: Rows;
  /** The solution of the Riccati equation: the cost to go, or the covariance of the error. */
  readonly P: Rows;
  /** Of the loop, or of the estimate's error. */
  readonly poles: readonly Complex[];
}

function weightOf(name: string, weight: Weight, size: number, mustBePositive: boolean): Matrix {
  const lines: readonly (number | readonly number[])[] =
    typeof weight === "number" ? Array<number>(size).fill(weight) : weight;
  const rows = lines.map((line, i) =>
    typeof line === "number" ? Array.from(lines, (_, j) => (j === i ? line : 0)) : line,
  );
  const matrix = toMatrix(name, rows, size, size);
  const noise = 1e-12 * normOf(matrix);
  if (normOf(Matrix.sub(matrix, matrix.transpose())) > noise) throw new ModelError(`${name} must be symmetric.`);
  const least = eigenvalues(matrix).at(-1)!.re;
  if (mustBePositive ? !(least > 0) : least < -noise)
    throw new ModelError(`${name} must be positive ${mustBePositive ? "" : "semi"}definite.`);
  return matrix;
}

const MAX_REFINEMENTS = 4;

function regulate(
  A: Matrix,
  B: Matrix,
  period: number | undefined,
  weights: { Q: Weight; R: Weight },
  refusal: string,
): Design & { K: Matrix } {
  if (B.isEmpty()) throw new ModelError(refusal);
  const [Q, R] = [weightOf("Q", weights.Q, A.rows, false), weightOf("R", weights.R, B.columns, true)];
  const Bt = B.transpose();
  const riccati = period ? sampledRiccati : continuousRiccati;
  const P = riccati(A, B.mmul(solve(R, Bt)), Q);
  if (!P) throw new ModelError(refusal);
  const gain = (): Matrix => (period ? solve(Bt.mmul(P).mmul(B).add(R), Bt.mmul(P).mmul(A)) : solve(R, Bt.mmul(P)));
  let K = gain();
  // Newton's method wins back the digits that extreme weights cost. Each step solves a Lyapunov equation for what is left over.
  for (let step = 0, change = Infinity; step < MAX_REFINEMENTS && change > 1e-9 * normOf(K); step++) {
    const closed = Matrix.sub(A, B.mmul(K));
    const ahead = closed.transpose().mmul(P);
    const left = (period ? ahead.mmul(closed).sub(P) : Matrix.add(ahead, ahead.transpose()))
      .add(K.transpose().mmul(R).mmul(K))
      .add(Q);
    const size = normOf(left);
    const correction = size > 0 && riccati(closed, new Matrix(A.rows, A.rows), left.div(size));
    if (!correction) break;
    P.add(correction.mul(size));
    const before = K;
    K = gain();
    change = normOf(Matrix.sub(K, before));
  }
  const poles = eigenvalues(Matrix.sub(A, B.mmul(K)));
  if (!isStable(poles, period)) throw new ModelError(refusal);
  return { K, gain: K.to2DArray(), P: P.to2DArray(), poles };
}

/** The gain of u = −gain x that minimises the integral, or the sum, of xᵀ Q x + uᵀ R u. */
export function lqr(
  { A, B, period }: Pick<LinearModel, "A" | "B" | "period">,
  weights: { Q: Weight; R: Weight },
): Design {
  const n = A.length;
  const refusal =
    "no gain is stable and optimal. Either the inputs cannot move an unstable mode, or Q gives no weight to a mode on the edge.";
  const { gain, P, poles } = regulate(
    toMatrix("A", A, n, n),
    toMatrix("B", B, n, B[0]?.length ?? 0),
    period,
    weights,
    refusal,
  );
  return { gain, P, poles };
}

/**
 * The steady gain of the estimator x̂' = A x̂ + B u + gain (y − C x̂ − D u), or of the same for x̂[k + 1].
 * Q is the covariance of the noise on the states, and R that of the noise on the outputs.
 */
export function kalman(
  { A, C, period }: Pick<LinearModel, "A" | "C" | "period">,
  noise: { Q: Weight; R: Weight },
): Design {
  const n = A.length;
  const refusal =
    "no gain is stable and optimal. Either the outputs do not show an unstable mode, or Q puts no noise on a mode on the edge.";
  const { K, P, poles } = regulate(
    toMatrix("A", A, n, n).transpose(),
    toMatrix("C", C, C.length, n).transpose(),
    period,
    noise,
    refusal,
  );
  return { gain: K.transpose().to2DArray(), P, poles };
}
