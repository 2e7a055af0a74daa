// How far the values could be from a fit: the directions that the log does not see, and the spread along the others.
import { EigenvalueDecomposition } from "ml-matrix";
import { coloursOf, type Fit, standardize } from "./minimize.ts";
import { memoryOf } from "./noise.ts";
import { moved, residualsOf, slopesOf, stepOf, type Values } from "./problem.ts";
import { difference, dot, gram, orthonormal, sum } from "./vectors.ts";

export interface Uncertainty {
  readonly fit: Fit;
  /** Orthonormal directions, in coordinates, along which no prediction changes. */
  readonly blind: readonly (readonly number[])[];
  /** A smaller part of such a direction is an error of the slopes. */
  readonly tolerance: number;
  /** The half-width of a function's 95% interval. It is infinite if the function changes in a blind direction. */
  readonly marginOf: (valueOf: (values: Values) => number) => number;
}

/** An eigenvalue below this, with the diagonal scaled to 1, is rounding. */
const SINGULAR = 1e-13;
/** One above this is real in a smooth model, even at a kink that upsets the slopes. */
const DISTINCT = 1e-6;
/** The 97.5% point of the normal distribution. */
export const NORMAL_POINT = 1.959964;
const LEAST_FREEDOM = 4;

/** The 97.5% point of Student's t, by the Cornish-Fisher series. */
function studentPoint(freedom: number): number {
  const z = NORMAL_POINT;
  const terms = [z, (z ** 3 + z) / 4, (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96];
  return sum(terms.map((term, power) => term / freedom ** power));
}

export function uncertaintyOf(fit: Fit): Uncertainty {
  const { problem, values, predicted, colours } = fit;
  const { unknowns } = problem;
  const slopesAt = (step: number): Float64Array[] =>
    slopesOf(problem, values, predicted, step, true).map((slopes) => standardize(fit, slopes));
  const [slopes, wider] = [slopesAt(stepOf(problem)), slopesAt(1.7 * stepOf(problem))];
  const errors = gram(wider.map((other, j) => difference(other, slopes[j]!)));
  // A rough model's two slopes have independent errors, which average out of their product, to within a few / √n.
  const curvature = problem.isRough
    ? slopes.map((_, i) => slopes.map((_, j) => (dot(slopes[i]!, wider[j]!) + dot(slopes[j]!, wider[i]!)) / 2))
    : gram(slopes);
  const doubtOf = (error: number): number =>
    problem.isRough ? (4 * error) / Math.sqrt(predicted[0]!.length) : Math.min(4 * error, DISTINCT);
  const sizes = curvature.map((row, j) => Math.sqrt(row[j]!) || 1);
  const scaled = curvature.map((row, i) => row.map((x, j) => x / (sizes[i]! * sizes[j]!)));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, { assumeSymmetric: true });
  const axes = realEigenvalues.map((strength, i) => {
    const direction = eigenvectorMatrix.getColumn(i).map((x, j) => x / sizes[j]!);
    // An effect that is no larger than the error of the slopes is none.
    const error = sum(errors.map((row, j) => direction[j]! * dot(row, direction)));
    return {
      direction,
      strength,
      isSeen: strength > Math.max(SINGULAR, doubtOf(error)),
    };
  });
  const seen = axes.filter(({ isSeen }) => isSeen);
  const blind = orthonormal(axes.filter(({ isSeen }) => !isSeen).map(({ direction }) => direction));
  const tolerance = problem.isRough ? 0.15 : 2e-3;

  // Each row's pull on each unknown, summed over the signals, since their noises may be one and the same.
  const residuals = standardize(fit, residualsOf(problem, predicted));
  const rows = predicted[0]!.length;
  const pulls = slopes.map((slope) => {
    const pull = new Float64Array(rows);
    for (let i = 0; i < slope.length; i++) pull[i % rows]! += slope[i]! * residuals[i]!;
    return pull;
  });
  const scatter = gram(pulls);
  const memory = Math.max(1, ...(problem.isRough ? coloursOf(fit) : colours).map(memoryOf));
  const freedom = Math.max(LEAST_FREEDOM, rows / memory - seen.length);
  // A rough model's residuals are not whitened, so fewer of its rows count.
  const inflation = ((problem.isRough ? memory : 1) * residuals.length) / (residuals.length - seen.length);
  const factor = studentPoint(freedom) * Math.sqrt(inflation);

  function marginOf(valueOf: (values: Values) => number): number {
    const h = 1e-6;
    const gradient = unknowns.map((u) => (valueOf(moved(values, u, h)) - valueOf(moved(values, u, -h))) / (2 * h));
    const leak = Math.hypot(...blind.map((axis) => dot(axis, gradient)));
    const slope = Math.hypot(...gradient);
    const shares = seen.map(({ direction, strength }) => dot(direction, gradient) / strength);
    const response = unknowns.map((_, j) => sum(seen.map(({ direction }, i) => direction[j]! * shares[i]!)));
    // The larger of the noise model's variance and the sandwich's, which allows for noise of uneven size.
    const sandwich = sum(scatter.map((row, j) => response[j]! * dot(row, response)));
    const margin = factor * Math.sqrt(Math.max(dot(gradient, response), sandwich));
    // Even a slight change in a blind direction counts, where it is more than the margin.
    const allowed = problem.isRough ? tolerance * slope : Math.min(tolerance * slope, margin + tolerance ** 2 * slope);
    return leak <= allowed ? margin : Infinity;
  }
  return { fit, blind, tolerance, marginOf };
}
