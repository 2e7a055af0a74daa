// The covariance matrix adaptation evolution strategy, CMA-ES. It needs only the ranking of its points, so a failed
// run, a broken constraint and the kink in a worst case are all alike to it.
import { singularValues } from "@loopwire/analysis";
import { Matrix } from "ml-matrix";

type Vector = readonly number[];

const sum = (values: Vector): number => values.reduce((a, b) => a + b, 0);
const times = (matrix: Matrix, vector: Vector): number[] => matrix.mmul(Matrix.columnVector([...vector])).to1DArray();
const outer = (vector: Vector): Matrix => Matrix.columnVector([...vector]).mmul(Matrix.rowVector([...vector]));

/** The usual number of points in a generation. */
export const populationFor = (n: number): number => 4 + Math.floor(3 * Math.log(n));

/** Yields each generation, and takes back its indices from best to worst. It returns when its points lie within `tolerance`. */
export function* evolve(
  start: Vector,
  firstSigma: number,
  population: number,
  tolerance: number,
  normal: () => number,
): Generator<Vector[], void, readonly number[]> {
  const n = start.length;
  const raw = Array.from({ length: population >> 1 }, (_, i) => Math.log((population + 1) / 2 / (i + 1)));
  const weights = raw.map((weight) => weight / sum(raw));
  const mu = 1 / sum(weights.map((weight) => weight ** 2));
  // The rates of learning: of the two paths, and of the covariance from its path and from the generation.
  const cs = (mu + 2) / (n + mu + 5);
  const cc = (4 + mu / n) / (n + 4 + (2 * mu) / n);
  const c1 = 2 / ((n + 1.3) ** 2 + mu);
  const cmu = Math.min(1 - c1, (2 * (mu - 2 + 1 / mu)) / ((n + 2) ** 2 + mu));
  const damping = 1 + cs + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1);
  /** E |N(0, I)| */
  const usualLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
  const follow = (path: Vector, rate: number, step: Vector, gain = 1): Vector =>
    path.map((value, i) => (1 - rate) * value + gain * Math.sqrt(rate * (2 - rate) * mu) * step[i]!);

  let [mean, sigma, covariance] = [start, firstSigma, Matrix.eye(n)];
  let sigmaPath: Vector = start.map(() => 0);
  let shapePath = sigmaPath;
  for (let generation = 1; ; generation++) {
    // The covariance is positive semidefinite, so these are its eigenvalues and eigenvectors.
    const { right: axes, values } = singularValues(covariance);
    const lengths = values.map(Math.sqrt);
    if (sigma * Math.max(...lengths) < tolerance) return;
    const draws = Array.from({ length: population }, () => start.map(normal));
    // The symmetric square root, which does not depend on the order or the signs of the eigenvectors.
    const root = axes.mmul(Matrix.diag(lengths)).mmul(axes.transpose());
    const steps = draws.map((z) => times(root, z));
    const moved = (step: Vector): Vector => mean.map((value, i) => value + sigma * step[i]!);
    const order = yield steps.map(moved);

    const blend = (vectors: readonly Vector[]): Vector =>
      start.map((_, i) => sum(weights.map((weight, rank) => weight * vectors[order[rank]!]![i]!)));
    const step = blend(steps);
    mean = moved(step);
    sigmaPath = follow(sigmaPath, cs, blend(draws));
    const stride = Math.hypot(...sigmaPath) / usualLength;
    // While sigma is far too small, the covariance must not grow in its place.
    const isCalm = stride / Math.sqrt(1 - (1 - cs) ** (2 * generation)) < 1.4 + 2 / (n + 1);
    shapePath = follow(shapePath, cc, step, Number(isCalm));
    covariance = Matrix.mul(covariance, 1 - c1 - cmu + (isCalm ? 0 : c1 * cc * (2 - cc))).add(outer(shapePath).mul(c1));
    weights.forEach((weight, rank) => covariance.add(outer(steps[order[rank]!]!).mul(cmu * weight)));
    sigma *= Math.exp(Math.min(1, (cs / damping) * (stride - 1)));
  }
}
