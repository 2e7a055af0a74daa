import { count, ModelError } from "@loopwire/core";
import { Matrix, solve } from "ml-matrix";
import {
  checkPeriod,
  type Complex,
  joined,
  type LinearModel,
  magnitudeOf,
  normOf,
  type Rows,
  toMatrix,
} from "../linear/linear-model.ts";
import { eigenvalues, isFiniteMatrix } from "../linear/eigenvalues.ts";
import { singularValues } from "../linear/singular-values.ts";

/** The product of (A − pole I). A complex pole and its conjugate make one real factor. */
function polynomialAt(A: Matrix, poles: readonly Complex[]): Matrix {
  const I = (value: number): Matrix => Matrix.eye(A.rows, A.rows, value);
  return poles
    .filter(({ im }) => im >= 0)
    .reduce((product, { re, im }) => {
      const shifted = Matrix.sub(A, I(re));
      return product.mmul(im === 0 ? shifted : shifted.mmul(shifted).add(I(im * im)));
    }, I(1));
}

/** Ackermann's formula for one input. Nothing if the input misses a mode. */
function ackermann(A: Matrix, b: Matrix, poles: readonly Complex[]): Matrix | undefined {
  const columns = [b];
  while (columns.length < A.rows) columns.push(A.mmul(columns.at(-1)!));
  const lengths = columns.map((column) => column.norm("frobenius") || 1);
  const reach = joined([columns.map((column, i) => Matrix.div(column, lengths[i]!))]);
  // The units of the states must not count.
  const units = reach.to2DArray().map((row) => Math.hypot(...row) || 1);
  reach.divColumnVector(units);
  const values = isFiniteMatrix(reach) ? singularValues(reach).values : [];
  if (!(values[0]! < 1e13 * values.at(-1)!)) return undefined;
  const last = Matrix.columnVector(lengths.map((length, i) => (i === A.rows - 1 ? 1 / length : 0)));
  return solve(reach.transpose(), last).divColumnVector(units).transpose().mmul(polynomialAt(A, poles));
}

/**
 * How far the loop's characteristic polynomial is from the wanted one, as a share, at each pole's own distance from `origin`.
 * The poles themselves are no measure, since rounding alone scatters repeated ones.
 */
function missOf(loop: Matrix, wanted: readonly Complex[], origin: number): number {
  if (!isFiniteMatrix(loop)) return Infinity;
  const found = eigenvalues(loop);
  const distances = wanted.map(({ re, im }) => Math.hypot(re - origin, im)).filter(Boolean);
  const misses = (distances.length > 0 ? distances : [normOf(loop) || 1]).map((distance) => {
    const logarithm = (roots: readonly Complex[]): number =>
      roots.reduce(
        (sum, { re, im }) => sum + Math.log(Math.hypot(origin + 0.8 * distance - re, 0.7 * distance - im)),
        0,
      );
    return Math.abs(logarithm(found) - logarithm(wanted));
  });
  return Math.max(...misses);
}

const TRIALS = 20;
const MOST_MISS = 1e-3;

/**
 * The gain of u = −gain x that gives the loop these poles. With several inputs the gain is not unique: they are moved
 * together, in the most accurate of a few fixed ways. For a model of many states, `lqr` is more accurate.
 */
export function place(model: Pick<LinearModel, "A" | "B" | "period">, wanted: readonly (number | Complex)[]): Rows {
  checkPeriod(model);
  const [n, m] = [model.A.length, model.B[0]?.length ?? 0];
  const [A, B] = [toMatrix("A", model.A, n, n), toMatrix("B", model.B, n, m)];
  const poles = wanted.map((pole) => (typeof pole === "number" ? { re: pole, im: 0 } : pole));
  if (poles.length !== n)
    throw new ModelError(`the model has ${count(n, "state")}, so it needs as many poles, not ${poles.length}.`);
  const timesOf = (re: number, im: number): number => poles.filter((pole) => pole.re === re && pole.im === im).length;
  if (poles.some(({ re, im }) => !Number.isFinite(re + im) || timesOf(re, im) !== timesOf(re, -im))) {
    throw new ModelError("the poles must be finite, and complex ones must come in conjugate pairs.");
  }

  // The poles of a fast sampled model crowd round 1, and are told apart by measuring them from their middle.
  const middle = A.trace() / n;
  const origin = model.period ? 1 : 0;
  let draws = 0;
  const scattered = (rows: number, columns: number): Matrix =>
    Matrix.rand(rows, columns, { random: () => Math.sin(++draws * draws) });
  const trials = Array.from({ length: m === 1 ? 2 : m && TRIALS }, (_, trial) => {
    const shift = trial % 2 === 0 ? 0 : middle;
    const moved = poles.map(({ re, im }) => ({ re: re - shift, im }));
    const shifted = Matrix.sub(A, Matrix.eye(n, n, shift));
    // A little feedback first parts any repeated modes, so that one mixture of the inputs can reach them all.
    const size = Math.max(normOf(shifted), ...moved.map(magnitudeOf)) / (normOf(B) || 1);
    const [mix, first] =
      m === 1 ? [Matrix.eye(1), new Matrix(1, n)] : [scattered(m, 1), scattered(m, n).mul(trial % 4 < 2 ? 0 : size)];
    const k = ackermann(shifted.sub(B.mmul(first)), B.mmul(mix), moved);
    const gain = k && mix.mmul(k).add(first);
    return { gain, miss: gain ? missOf(Matrix.sub(A, B.mmul(gain)), poles, origin) : Infinity };
  });
  const [best] = trials.filter(({ miss }) => miss < MOST_MISS).sort((a, b) => a.miss - b.miss);
  if (!best)
    throw new ModelError("the inputs cannot move every mode, or these poles are too sensitive to place. Try lqr.");
  return best.gain!.to2DArray();
}
