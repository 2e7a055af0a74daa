import { checkOptionNames, ModelError, readable } from "@loopwire/core";
import { Matrix, solve } from "ml-matrix";
import { discretize } from "../linear/discretize.ts";
import { eigenvalues } from "../linear/eigenvalues.ts";
import { checkPeriod, type Complex, type LinearModel, normOf, type Rows, toMatrix } from "../linear/linear-model.ts";
import { stabilityOf } from "../linear/stability.ts";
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

export interface DesignOptions {
  readonly Q: Weight;
  readonly R: Weight;
  /** The cross term: a row for each state, and a column for each input, or for each output of an estimator. */
  readonly N?: Weight;
  /** In s. A continuous model is first discretized, with its input held. Q, R and N then belong to one sample. */
  readonly period?: number;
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

/** One column may be a plain list, and a single element a number. */
function crossWeightOf(N: Weight | undefined, states: number, columns: number): Matrix {
  if (N === undefined || N === 0) return new Matrix(states, columns);
  const lines: readonly (number | readonly number[])[] = typeof N === "number" ? [N] : N;
  return toMatrix(
    "N",
    lines.map((line) => [line].flat()),
    states,
    columns,
  );
}

/** The model as the design sees it: discretized, if the options give a period that it does not have. */
function atPeriod(
  model: Pick<LinearModel, "A" | "B" | "period">,
  options: DesignOptions,
): Pick<LinearModel, "A" | "B" | "period"> {
  checkOptionNames(options, ["Q", "R", "N", "period"]);
  const missing = (["Q", "R"] as const).find((name) => options[name] === undefined);
  if (missing) throw new ModelError(`the option "${missing}" is missing.`);
  const { period } = options;
  if (period === undefined || period === (model.period ?? 0)) return model;
  if (model.period)
    throw new ModelError(`the model is sampled every ${readable(model.period)} s already, not every ${period} s.`);
  return discretize({ A: model.A, B: model.B, C: [], D: [] }, period);
}

function regulate(
  plant: Matrix,
  B: Matrix,
  period: number | undefined,
  weights: DesignOptions,
  refusal: string,
): Design & { K: Matrix } {
  if (B.isEmpty()) throw new ModelError(refusal);
  const [weight, R] = [weightOf("Q", weights.Q, plant.rows, false), weightOf("R", weights.R, B.columns, true)];
  // With u = v − R⁻¹ Nᵀ x, the cost has no cross term.
  const N = crossWeightOf(weights.N, plant.rows, B.columns);
  const direct = solve(R, N.transpose());
  const [A, Q] = [Matrix.sub(plant, B.mmul(direct)), Matrix.sub(weight, N.mmul(direct))];
  if (eigenvalues(Q).at(-1)!.re < -1e-12 * normOf(weight))
    throw new ModelError("N is too large for Q and R: [Q, N; Nᵀ, R] must be positive semidefinite.");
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
  const { poles, verdict } = stabilityOf({ A: Matrix.sub(A, B.mmul(K)).to2DArray(), period });
  if (verdict !== "stable") throw new ModelError(refusal);
  K.add(direct);
  return { K, gain: K.to2DArray(), P: P.to2DArray(), poles };
}

/** MATLAB takes N and the sample time as further arguments. Ignoring one would give the gain of another problem. */
function refuseMore(more: readonly unknown[]): void {
  if (more.some((argument) => argument !== undefined))
    throw new ModelError("it takes a model and one object of options: { Q, R, N, period }.");
}

/** The gain of u = −gain x that minimizes the integral, or the sum, of xᵀ Q x + uᵀ R u + 2 xᵀ N u. */
export function lqr(model: Pick<LinearModel, "A" | "B" | "period">, options: DesignOptions): Design;
export function lqr(
  { A, B, period }: Pick<LinearModel, "A" | "B" | "period">,
  weights: { Q: Weight; R: Weight },
): Design;
export function lqr(
  model: Pick<LinearModel, "A" | "B" | "period">,
  options: DesignOptions,
  ...more: unknown[]
): Design {
  refuseMore(more);
  checkPeriod(model);
  const { A, B, period } = atPeriod(model, options);
  const n = A.length;
  const refusal =
    "no gain is stable and optimal. Either the inputs cannot move an unstable mode, or Q gives no weight to a mode on the stability boundary.";
  const { gain, P, poles } = regulate(
    toMatrix("A", A, n, n),
    toMatrix("B", B, n, B[0]?.length ?? 0),
    period,
    options,
    refusal,
  );
  return { gain, P, poles };
}

/**
 * The steady gain of the estimator x̂' = A x̂ + B u + gain (y − C x̂ − D u), or of the same for x̂[k + 1].
 * Q is the covariance of the noise on the states, R that of the noise on the outputs, and N that of the one with the other.
 */
export function kalman(model: Pick<LinearModel, "A" | "C" | "period">, options: DesignOptions): Design;
export function kalman(
  { A, C, period }: Pick<LinearModel, "A" | "C" | "period">,
  noise: { Q: Weight; R: Weight },
): Design;
export function kalman(
  model: Pick<LinearModel, "A" | "C" | "period">,
  options: DesignOptions,
  ...more: unknown[]
): Design {
  refuseMore(more);
  checkPeriod(model);
  const { A, period } = atPeriod({ A: model.A, B: model.A.map(() => [0]), period: model.period }, options);
  const [n, { C }] = [A.length, model];
  const refusal =
    "no gain is stable and optimal. Either the outputs do not show an unstable mode, or Q puts no noise on a mode on the stability boundary.";
  const { K, P, poles } = regulate(
    toMatrix("A", A, n, n).transpose(),
    toMatrix("C", C, C.length, n).transpose(),
    period,
    options,
    refusal,
  );
  return { gain: K.transpose().to2DArray(), P, poles };
}
