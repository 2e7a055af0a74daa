import { count, ModelError } from "@loopwire/core";
import { Matrix, SingularValueDecomposition, solve } from "ml-matrix";
import { type Complex, joined, type LinearModel, normOf, type Rows, toMatrix } from "../linear/linear-model.ts";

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

/** Ackermann's formula for one input, with how well posed it was: 1 at best, and 0 if the input misses a mode. */
function ackermann(A: Matrix, b: Matrix, poles: readonly Complex[]): { k?: Matrix; quality: number } {
  const columns = [b];
  while (columns.length < A.rows) columns.push(A.mmul(columns.at(-1)!));
  const lengths = columns.map((column) => column.norm("frobenius") || 1);
  const reach = joined([columns.map((column, i) => Matrix.div(column, lengths[i]!))]);
  const quality = 1 / new SingularValueDecomposition(reach).condition;
  if (!(quality > 1e-13)) return { quality: 0 };
  const last = Matrix.columnVector(lengths.map((length, i) => (i === A.rows - 1 ? 1 / length : 0)));
  return { quality, k: solve(reach.transpose(), last).transpose().mmul(polynomialAt(A, poles)) };
}

const TRIALS = 20;

/**
 * The gain of u = −gain x that gives the loop these poles. With several inputs the gain is not unique: they are moved
 * together, in the best conditioned of a few fixed ways. For a model of many states, `lqr` is more accurate.
 */
export function place(model: Pick<LinearModel, "A" | "B">, wanted: readonly (number | Complex)[]): Rows {
  const [n, m] = [model.A.length, model.B[0]?.length ?? 0];
  const [A, B] = [toMatrix("A", model.A, n, n), toMatrix("B", model.B, n, m)];
  const poles = wanted.map((pole) => (typeof pole === "number" ? { re: pole, im: 0 } : pole));
  if (poles.length !== n)
    throw new ModelError(`the model has ${count(n, "state")}, so it needs as many poles, not ${poles.length}.`);
  const timesOf = (re: number, im: number): number => poles.filter((pole) => pole.re === re && pole.im === im).length;
  if (poles.some(({ re, im }) => !Number.isFinite(re + im) || timesOf(re, im) !== timesOf(re, -im))) {
    throw new ModelError("the poles must be finite, and complex ones must come in conjugate pairs.");
  }

  // A little feedback first parts any repeated modes, so that one mixture of the inputs can reach them all.
  const size = Math.max(normOf(A), ...poles.map(({ re, im }) => Math.hypot(re, im))) / (normOf(B) || 1);
  let draws = 0;
  const scattered = (rows: number, columns: number): Matrix =>
    Matrix.rand(rows, columns, { random: () => Math.sin(++draws * draws) });
  const trials = Array.from({ length: m === 1 ? 1 : m && TRIALS }, (_, trial) => {
    const [mix, first] =
      m === 1 ? [Matrix.eye(1), new Matrix(1, n)] : [scattered(m, 1), scattered(m, n).mul((trial % 2) * size)];
    return { mix, first, ...ackermann(Matrix.sub(A, B.mmul(first)), B.mmul(mix), poles) };
  });
  const [best] = trials.sort((a, b) => b.quality - a.quality);
  if (!best?.k)
    throw new ModelError("the inputs cannot move every mode, or the model has too many states for this method.");
  return best.mix.mmul(best.k).add(best.first).to2DArray();
}
