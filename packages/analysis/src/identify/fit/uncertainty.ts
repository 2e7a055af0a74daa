// How far the values could be from a fit: the directions that the log does not see, and the spread along the others.
import { Matrix } from "ml-matrix";
import { singularValues } from "../../linear/singular-values.ts";
import { NORMAL_POINT } from "./distributions.ts";
import { type Fit, predictionsOf, standardize } from "./minimize.ts";
import { moved, rowsOf, slopeOf, stepOf, type Values } from "./problem.ts";
import { spreadOf } from "./spread.ts";
import { difference, dot, gram, inner, orthonormal, sum, type Vector } from "./vectors.ts";

export interface Uncertainty {
  readonly fit: Fit;
  /** Orthonormal directions, in coordinates, along which no prediction changes. */
  readonly blind: readonly (readonly number[])[];
  /** A smaller part of such a direction is an error of the slopes. */
  readonly tolerance: number;
  /** The half-width of a function's 95% interval. It is infinite if the function changes in a blind direction. */
  readonly marginOf: (valueOf: (values: Values) => number) => number;
  /** A fit that is worse by less deviance than this cannot be told from this one, at 95%. */
  readonly rivalry: number;
}

/** An eigenvalue below this, with the diagonal scaled to 1, is rounding. */
const SINGULAR = 1e-13;
/** One above this is real in a smooth model, even at a kink that upsets the slopes. */
const DISTINCT = 1e-6;

/** The slopes, the curvature of the deviance, and the products of the slopes' errors. */
function curvatureAt(fit: Fit): { slopes: Vector[]; curvature: number[][]; errors: number[][] } {
  const { problem, values } = fit;
  const predicted = predictionsOf(fit);
  const slopes: Vector[] = [];
  const changes: Vector[] = [];
  for (const unknown of problem.unknowns) {
    const [near, wide] = [1, 1.7].map((times) =>
      standardize(fit, slopeOf(problem, unknown, values, predicted, times * stepOf(problem), true)),
    );
    slopes.push(near!);
    changes.push(difference(wide!, near!));
  }
  // A rough model's two slopes have independent errors, which average out of their product, to within a few / √n.
  const cross = (i: number, j: number): number => (inner(slopes[i]!, changes[j]!) + inner(slopes[j]!, changes[i]!)) / 2;
  const curvature = gram(slopes).map((row, i) => (problem.isRough ? row.map((x, j) => x + cross(i, j)) : row));
  return { slopes, curvature, errors: gram(changes) };
}

/** The eigenvectors of a symmetric matrix are its singular vectors. One that is not finite has nothing to be seen in it. */
function eigenvectorsOf(matrix: readonly (readonly number[])[]): number[][] {
  if (matrix.length === 0 || !matrix.flat().every(Number.isFinite))
    return matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  return singularValues(new Matrix(matrix)).right.transpose().to2DArray();
}

const uncertainties = new WeakMap<Fit, Uncertainty>();

export function uncertaintyOf(fit: Fit): Uncertainty {
  if (!uncertainties.has(fit)) uncertainties.set(fit, findUncertainty(fit));
  return uncertainties.get(fit)!;
}

function findUncertainty(fit: Fit): Uncertainty {
  const { problem, values } = fit;
  const { unknowns } = problem;
  const { slopes, curvature, errors } = curvatureAt(fit);
  const doubtOf = (error: number): number =>
    problem.isRough ? (4 * error) / Math.sqrt(rowsOf(problem)) : Math.min(4 * error, DISTINCT);
  const sizes = curvature.map((row, j) => Math.sqrt(row[j]!) || 1);
  const scaled = curvature.map((row, i) => row.map((x, j) => x / (sizes[i]! * sizes[j]!)));
  const axes = eigenvectorsOf(scaled).map((vector) => {
    const strength = sum(scaled.map((row, j) => vector[j]! * dot(row, vector)));
    const direction = vector.map((x, j) => x / sizes[j]!);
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
  const basis = seen.map(({ direction, strength }) => direction.map((x) => x / Math.sqrt(strength)));
  const { marginAlong, dispersion } = spreadOf(fit, slopes, basis);

  function marginOf(valueOf: (values: Values) => number): number {
    const h = 1e-6;
    const gradient = unknowns.map((u) => (valueOf(moved(values, u, h)) - valueOf(moved(values, u, -h))) / (2 * h));
    const leak = Math.hypot(...blind.map((axis) => dot(axis, gradient)));
    const slope = Math.hypot(...gradient);
    const margin = marginAlong(basis.map((axis) => dot(axis, gradient)));
    // Even a slight change in a blind direction counts, where it is more than the margin.
    const allowed = problem.isRough ? tolerance * slope : Math.min(tolerance * slope, margin + tolerance ** 2 * slope);
    return leak <= allowed ? margin : Infinity;
  }
  return { fit, blind, tolerance, marginOf, rivalry: dispersion * NORMAL_POINT ** 2 };
}
