// The width of the 95% intervals, along the directions that the log determines.
import { bandsOf } from "./bands.ts";
import { NORMAL_POINT, studentPoint } from "./distributions.ts";
import { coloursOf, type Fit, floorOf, predictionsOf, standardize } from "./minimize.ts";
import { type BandedSignal, noisePosterior } from "./noise-posterior.ts";
import { memoryOf, WHITE } from "./noise.ts";
import { residualsOf, rowsOf } from "./problem.ts";
import { roundingErrors } from "./quantization.ts";
import { difference, dot, gram, inner, sum, type Vector } from "./vectors.ts";

type Rows = readonly (readonly number[])[];

/** With fewer rows, the residuals say nothing of a spectrum. */
export const LEAST_ROWS_FOR_SPECTRUM = 15;
const LEAST_ROUGH_FREEDOM = 4;
/** How many draws of an input's error estimate its effect. */
export const INPUT_DRAWS = 32;
const BLOCK_ROWS = 4096;

/** Replaces the first slopes with their combinations along the basis. It works in place, since a long log's slopes are large. */
function changeBasis(slopes: readonly Vector[], basis: Rows): Vector[] {
  const length = slopes[0]?.length ?? 0;
  for (let from = 0; from < length; from += BLOCK_ROWS) {
    const blocks = slopes.map((slope) => slope.slice(from, from + BLOCK_ROWS));
    basis.forEach((axis, k) => {
      const into = slopes[k]!.subarray(from, from + BLOCK_ROWS).fill(0);
      blocks.forEach((block, j) => {
        for (let [i, weight] = [0, axis[j]!]; i < into.length; i++) into[i]! += weight * block[i]!;
      });
    });
  }
  return slopes.slice(0, basis.length);
}

/** The covariance of the estimates by the sandwich formula. It allows for noise that varies in size, or that signals share. */
function sandwichOf(slopes: readonly Vector[], residuals: Vector, rows: number): Rows {
  const total = slopes.map(() => slopes.map(() => 0));
  for (let from = 0; from < rows; from += BLOCK_ROWS) {
    const pulls = slopes.map((slope) => {
      const pull = new Float64Array(Math.min(BLOCK_ROWS, rows - from));
      for (let start = from; start < slope.length; start += rows)
        for (let i = 0; i < pull.length; i++) pull[i]! += slope[start + i]! * residuals[start + i]!;
      return pull;
    });
    gram(pulls).forEach((row, i) => row.forEach((x, j) => (total[i]![j]! += x)));
  }
  return total;
}

/** A row that is exactly right whatever the values, as before the first step of a clean log, says nothing of the noise. */
function informativeRows(slopes: readonly Vector[], residuals: Vector): number {
  let count = 0;
  for (let i = 0; i < residuals.length; i++) if (residuals[i] !== 0 || slopes.some((slope) => slope[i] !== 0)) count++;
  return count;
}

function bandedSignals(fit: Fit, series: readonly Vector[]): BandedSignal[] {
  const rows = rowsOf(fit.problem);
  return fit.problem.signals.map((signal, s) => {
    const floor = floorOf(signal) / fit.variances[s]!;
    const bands = bandsOf(series.map((each) => each.subarray(s * rows, (s + 1) * rows))).map((band) => {
      const last = band.products.at(-1)!;
      return { ...band, products: band.products.with(-1, last.with(-1, last.at(-1)! + band.count * floor)) };
    });
    return { bands, colour: fit.colours[s] ?? WHITE };
  });
}

/** How errors that do not average out would move the estimates. The outer products of these moves add up to their covariance. */
function systematicMoves(fit: Fit, slopes: readonly Vector[], predicted: readonly Vector[]): Rows {
  const { problem, values } = fit;
  const moves: number[][] = [];
  const add = (errors: readonly Vector[]): void => {
    const standardized = standardize(fit, errors);
    moves.push(slopes.map((slope) => inner(slope, standardized)));
  };
  const none = new Float64Array(rowsOf(problem));
  problem.signals.forEach(({ measured }, s) => {
    for (const errors of roundingErrors(measured, predicted[s]!))
      add(predicted.map((_, i) => (i === s ? errors : none)));
  });
  for (let seed = 1; problem.perturbed && seed <= INPUT_DRAWS; seed++) {
    const perturbed = problem.perturbed(values, seed);
    if (perturbed) add(perturbed.map((each, s) => difference(each, predicted[s]!, INPUT_DRAWS ** -0.5)));
  }
  return moves;
}

export interface Spread {
  /** The half-width of the interval of a function with this gradient along the basis. */
  readonly marginAlong: (gradient: readonly number[]) => number;
  /** At least 1: the factor by which the likelihood overstates the evidence, as when most rows are idle and have no noise. */
  readonly dispersion: number;
}

/** Each direction of `basis` has unit variance if the fitted noise model is exact. The standardized slopes are overwritten. */
export function spreadOf(fit: Fit, rawSlopes: readonly Vector[], basis: Rows): Spread {
  const { problem } = fit;
  const [rows, predicted] = [rowsOf(problem), predictionsOf(fit)];
  const slopes = changeBasis(rawSlopes, basis);
  const residuals = standardize(fit, residualsOf(problem, predicted));
  const sandwich = sandwichOf(slopes, residuals, rows);
  const moves = systematicMoves(fit, slopes, predicted);
  const posterior =
    problem.isRough || rows < LEAST_ROWS_FOR_SPECTRUM
      ? undefined
      : noisePosterior(bandedSignals(fit, [...slopes, residuals]), basis.length);

  // A rough model's residuals are not whitened, so fewer of its rows count.
  const memory = problem.isRough ? Math.max(1, ...coloursOf(fit).map(memoryOf)) : 1;
  const informative = informativeRows(slopes, residuals);
  if (informative <= basis.length) return { marginAlong: () => Infinity, dispersion: 1 };
  const freedom = Math.max(
    problem.isRough ? LEAST_ROUGH_FREEDOM : 1,
    Math.min(rows, informative) / memory - basis.length,
  );
  const inflation = (memory * informative) / (informative - basis.length);
  const point = studentPoint(freedom);

  const marginAlong: Spread["marginAlong"] = (gradient) => {
    const variance = dot(gradient, gradient);
    const robust = Math.max(variance, sum(sandwich.map((row, j) => gradient[j]! * dot(row, gradient))));
    const random =
      posterior && variance > 0
        ? (posterior(gradient) / NORMAL_POINT) * Math.sqrt(robust / variance)
        : Math.sqrt(inflation * robust);
    // The residuals include these errors, so the two estimates overlap and are not added.
    const systematic = Math.hypot(...moves.map((move) => dot(move, gradient)));
    return point * Math.max(random, systematic);
  };
  const variances = basis.map((_, k) => Math.max(sandwich[k]![k]!, sum(moves.map((move) => move[k]! ** 2))));
  return { marginAlong, dispersion: Math.max(1, sum(variances) / basis.length || 0) };
}
