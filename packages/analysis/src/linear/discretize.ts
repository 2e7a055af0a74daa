import { ModelError, shown, unknown } from "@loopwire/core";
import { Matrix, solve } from "ml-matrix";
import { isFiniteMatrix } from "./eigenvalues.ts";
import { joined, type LinearModel, matricesOf, normOf, type Rows, slice, toMatrix } from "./linear-model.ts";
import { refinedSolve } from "./refined-solve.ts";

const PADE_ORDER = 8;

/** How often a norm must be halved to be 1 at most. Beyond 2¹⁰⁰⁰, the divisor itself would overflow. */
function halvingsOf(norm: number): number {
  if (!(norm < 2 ** 1000)) throw new ModelError("the model's rates, times the period, are too large to compute with.");
  return Math.max(0, Math.ceil(Math.log2(norm)));
}

/** exp(M), by a Padé approximant of a scaled M, squared back. It is exp(M) − I that is kept, so that a slow mode is not lost beside 1. */
function exponential(matrix: Matrix): Matrix {
  const squarings = halvingsOf(2 * normOf(matrix));
  const scaled = Matrix.div(matrix, 2 ** squarings);
  let term = Matrix.eye(matrix.rows);
  const [odd, below] = [new Matrix(matrix.rows, matrix.rows), term.clone()];
  for (let k = 1; k <= PADE_ORDER; k++) {
    term = term.mmul(scaled).mul((PADE_ORDER - k + 1) / (k * (2 * PADE_ORDER - k + 1)));
    if (k % 2 === 1) odd.add(term);
    below.add(Matrix.mul(term, (-1) ** k));
  }
  let change = solve(below, odd.mul(2));
  for (let i = 0; i < squarings; i++) change = change.mmul(change).add(Matrix.mul(change, 2));
  if (!isFiniteMatrix(change)) throw new ModelError("an unstable mode grows beyond any number within one period.");
  return change.add(Matrix.eye(matrix.rows));
}

/** Where x' = A x + B u has gone after `time`, with u held: x(time) = first x(0) + second u. */
export function flow(A: Matrix, B: Matrix, time: number): readonly [Matrix, Matrix] {
  const [n, m] = [A.rows, B.columns];
  if (n === 0) return [A, B];
  const whole = exponential(
    joined([
      [A, B],
      [new Matrix(m, n), new Matrix(m, m)],
    ]).mul(time),
  );
  return [slice(whole, 0, n, 0, n), slice(whole, 0, n, n, m)];
}

/** The sampled model: exact for an input that is held ("zoh"), or by the bilinear rule ("tustin"). */
export function discretize(model: LinearModel, period: number, method: "zoh" | "tustin" = "zoh"): LinearModel {
  if (model.period) throw new ModelError("the model is sampled already.");
  if (!(period > 0 && period < Infinity)) throw new ModelError(`the period must be above 0, but is ${period}.`);
  if (method !== "zoh" && method !== "tustin")
    throw new ModelError(unknown("method", typeof method === "string" ? method : shown(method), ["zoh", "tustin"]));
  const { A, B, C, D } = matricesOf(model);
  if (method === "zoh" || A.rows === 0) {
    const [next, fed] = flow(A, B, period);
    return { A: next.to2DArray(), B: fed.to2DArray(), C: model.C, D: model.D, period };
  }
  const half = Matrix.mul(A, period / 2);
  const back = refinedSolve(Matrix.eye(A.rows).sub(half), Matrix.eye(A.rows));
  if (!back) throw new ModelError("the bilinear rule has no place for a pole at 2 / period. Choose another period.");
  const fed = back.mmul(B).mul(period);
  return {
    A: back.mmul(Matrix.eye(A.rows).add(half)).to2DArray(),
    B: fed.to2DArray(),
    C: C.mmul(back).to2DArray(),
    D: C.mmul(fed).div(2).add(D).to2DArray(),
    period,
  };
}

/**
 * The covariance that white noise of this density on the rates of x' = A x adds in a period: ∫ exp(A t) Q exp(Aᵀ t) dt.
 * Van Loan's method needs exp(−A t), which overflows for a fast mode, so it covers a short time that is then doubled.
 */
export function sampledNoise(A: Rows, density: Rows, period: number): Rows {
  const n = A.length;
  const [F, Q] = [toMatrix("A", A, n, n), toMatrix("Q", density, n, n)];
  const doublings = halvingsOf(normOf(F) * period);
  const [size, time] = [normOf(Q) || 1, period / 2 ** doublings];
  const whole = exponential(
    joined([
      [Matrix.mul(F, -time), Q.div(size)],
      [new Matrix(n, n), F.transpose().mul(time)],
    ]),
  );
  let step = slice(whole, n, n, n, n).transpose();
  const noise = step.mmul(slice(whole, 0, n, n, n)).mul(size * time);
  for (let i = 0; i < doublings; i++, step = step.mmul(step)) noise.add(step.mmul(noise).mmul(step.transpose()));
  return noise.to2DArray();
}
