// Generalized least squares on the linearized model, for one assumed spectrum of each signal's noise.
// Matrices are flat, by rows. They have a row and a column for each unknown, and a last one for the residuals.

/** One signal's products of slopes and residuals, with each band divided by the power assumed for it. */
export interface Weighted {
  readonly products: Float64Array;
  readonly rows: number;
  /** Of the assumed covariance. */
  readonly logDeterminant: number;
}

export interface WeightedFit {
  /** The lower Cholesky factor of the summed products. */
  readonly factor: Float64Array;
  /** From the values about which the model was linearized. */
  readonly shift: readonly number[];
  /** The restricted (REML) log likelihood, in which the unknowns are integrated out. */
  readonly logLikelihood: number;
  /** Of each signal's noise, at unit power. */
  readonly variances: readonly number[];
}

/** In place. The last pivot is left squared, so it is the least sum of squares. False if the matrix is not positive definite. */
function factorize(a: Float64Array, size: number): boolean {
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) {
      let x = a[i * size + j]!;
      for (let k = 0; k < j; k++) x -= a[i * size + k]! * a[j * size + k]!;
      if (i === j && !(x > 0)) return false;
      a[i * size + j] = j < i ? x / a[j * size + j]! : i < size - 1 ? Math.sqrt(x) : x;
    }
  return true;
}

/** The variance of gradient · unknowns. */
export function varianceAlong({ factor }: WeightedFit, gradient: readonly number[]): number {
  const size = gradient.length + 1;
  const solved = [...gradient];
  let variance = 0;
  for (let i = 0; i < gradient.length; i++) {
    for (let k = 0; k < i; k++) solved[i]! -= factor[i * size + k]! * solved[k]!;
    solved[i]! /= factor[i * size + i]!;
    variance += solved[i]! ** 2;
  }
  return variance;
}

function sumOfSquares(products: Float64Array, shift: readonly number[]): number {
  const size = shift.length + 1;
  let total = 0;
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) total += products[i * size + j]! * (shift[i] ?? -1) * (shift[j] ?? -1);
  return total;
}

function solve(signals: readonly Weighted[], variances: readonly number[], unknowns: number): WeightedFit | undefined {
  const size = unknowns + 1;
  const factor = new Float64Array(size * size);
  let deviance = 0;
  signals.forEach(({ products, rows, logDeterminant }, s) => {
    for (let i = 0; i < factor.length; i++) factor[i]! += products[i]! / variances[s]!;
    deviance += logDeterminant + rows * Math.log(variances[s]!);
  });
  if (!factorize(factor, size)) return undefined;
  const shift = new Array<number>(unknowns).fill(0);
  for (let i = unknowns - 1; i >= 0; i--) {
    let x = factor[unknowns * size + i]!;
    for (let k = i + 1; k < unknowns; k++) x -= factor[k * size + i]! * shift[k]!;
    shift[i] = x / factor[i * size + i]!;
    deviance += 2 * Math.log(factor[i * size + i]!);
  }
  return { factor, shift, variances, logLikelihood: -(deviance + factor.at(-1)!) / 2 };
}

/** Estimates the variances from a first solution, and solves again. The signals share the lost degrees of freedom evenly. */
export function weightedFit(signals: readonly Weighted[], unknowns: number): WeightedFit | undefined {
  const variancesAt = (shift: readonly number[]): number[] =>
    signals.map(({ products, rows }) => sumOfSquares(products, shift) / (rows - unknowns / signals.length));
  const first = solve(signals, variancesAt(new Array<number>(unknowns).fill(0)), unknowns);
  return first && solve(signals, variancesAt(first.shift), unknowns);
}
