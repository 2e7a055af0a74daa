// Newton's method for any number of equations in any number of unknowns: damped least-squares steps of least length.
import { LuDecomposition, Matrix } from "ml-matrix";
import { isFiniteMatrix } from "../linear/eigenvalues.ts";
import { leastSquares } from "../linear/singular-values.ts";

const MAX_ITERATIONS = 200;
const TOLERANCE = 1e-9;
/** The least share of a step that the line search tries. */
const LEAST_SHARE = 1e-9;
/** Far beyond this, the slope of 1 / x underflows, and its value would pass for 0. */
const LARGEST = 1e50;
/** How far from the guess a search starts again, in the sizes of the unknowns. */
const RESTARTS = [0, 10, -1, 1000];

interface Evaluation {
  readonly residuals: readonly number[];
  readonly jacobian: Matrix;
}

export type Equations = (point: readonly number[]) => Evaluation;

export interface Solution {
  readonly point: readonly number[];
  /** The equation that is furthest from holding, if any does not. */
  readonly worst?: number;
}

export function newton(equations: Equations, guess: readonly number[]): Solution {
  if (equations(guess).residuals.every((residual) => residual === 0)) return { point: guess };
  const first = descend(
    equations,
    offSingularities(equations, guess),
    guess.map(() => 1),
  );
  if (worstAt(equations, first, 0) === undefined) return { point: first };
  // Unknowns of very different sizes hide each other, so the search goes on with each in units of its own size.
  const second = descend(
    equations,
    first,
    first.map((value) => Math.abs(value) || 1),
  );
  if (worstAt(equations, second, 0) === undefined) return { point: second };
  return { point: first, worst: worstAt(equations, first, 1) };
}

/**
 * Searches again, if a search has stalled where there is no slope to follow, as there is none for h^1.5 at 0 or for
 * sqrt(max(h, 0)) below it. It starts from the guess and then from further off, and keeps out of such places.
 */
export function restarted(
  equations: Equations,
  guess: readonly number[],
  stalled: readonly number[],
): Solution | undefined {
  const isFlat = (line: readonly number[]): boolean => line.every((slope) => slope === 0);
  const sloping: Equations = (point) => {
    const { residuals, jacobian } = equations(point);
    return {
      jacobian,
      residuals: residuals.map((residual, i) => (residual !== 0 && isFlat(jacobian.getRow(i)) ? NaN : residual)),
    };
  };
  const there = sloping(stalled);
  if (faultsOf(there) === 0 && !guess.some((_, k) => isFlat(there.jacobian.getColumn(k)))) return undefined;
  for (const distance of RESTARTS) {
    // Each moves by another share, so that their differences are not 0 either.
    const start = guess.map((value, k) => value + distance * Math.max(Math.abs(value), 1) * (1 - k / guess.length / 2));
    const found = newton(sloping, start);
    if (found.worst === undefined) return found;
  }
  return undefined;
}

/** How many equations have a value or a slope that is not finite. A missing value counts for more than all missing slopes. */
function faultsOf({ residuals, jacobian }: Evaluation): number {
  const weightOf = (residual: number, i: number): number =>
    Number.isFinite(residual) ? Number(!jacobian.getRow(i).every(Number.isFinite)) : residuals.length + 1;
  return residuals.reduce((sum, residual, i) => sum + weightOf(residual, i), 0);
}

/** A start near the guess where the Jacobian exists, as it does not at sqrt(0). Unknowns are moved one by one, each by less. */
function offSingularities(equations: Equations, guess: readonly number[]): readonly number[] {
  let [point, faults, moves] = [guess, faultsOf(equations(guess)), 0];
  for (let pass = 0, before = -1; faults > 0 && moves > before && pass <= guess.length; pass++) {
    before = moves;
    for (let k = 0; k < guess.length && faults > 0; k++) {
      const step = (1e-3 * Math.max(Math.abs(guess[k]!), 1)) / (1 + moves);
      for (const moved of [step, -step].map((shift) => point.with(k, point[k]! + shift))) {
        const left = faultsOf(equations(moved));
        if (left >= faults) continue;
        [point, faults, moves] = [moved, left, moves + 1];
        break;
      }
    }
  }
  return point;
}

/** For each equation, how much it changes when the unknowns change by these units. */
const scalesOf = (jacobian: Matrix, units: readonly number[]): number[] =>
  jacobian.to2DArray().map((row) => {
    const scale = Math.hypot(...row.map((slope, k) => slope * units[k]!));
    return scale > 0 && scale < Infinity ? scale : 1;
  });

function descend(equations: Equations, start: readonly number[], units: readonly number[]): readonly number[] {
  let [point, here] = [start, equations(start)];
  for (let i = 0; i < MAX_ITERATIONS && !here.jacobian.isEmpty() && faultsOf(here) === 0; i++) {
    // Each equation is measured against its own slopes, so that its unit does not matter.
    const scales = scalesOf(here.jacobian, units);
    const scaled = ({ residuals }: Evaluation): number[] => residuals.map((residual, row) => residual / scales[row]!);
    const jacobian = here.jacobian
      .clone()
      .mulRowVector([...units])
      .divColumnVector(scales);
    if (!isFiniteMatrix(jacobian)) break;
    const step = stepOf(jacobian, Matrix.columnVector(scaled(here)));
    const [from, error] = [point, Math.hypot(...scaled(here))];
    for (let share = 1; point === from && share > LEAST_SHARE && error > 0; share /= 2) {
      const trial = from.map((value, k) => value - share * step[k]! * units[k]!);
      if (trial.every((value, k) => value === from[k])) break;
      if (trial.some((value) => Math.abs(value) > LARGEST)) continue;
      const there = equations(trial);
      const trialError = Math.hypot(...scaled(there));
      if (trialError === 0 || (trialError < error && faultsOf(there) === 0)) [point, here] = [trial, there];
    }
    if (point === from) break;
  }
  return point;
}

function stepOf(jacobian: Matrix, residuals: Matrix): number[] {
  const lu = jacobian.isSquare() ? new LuDecomposition(jacobian) : undefined;
  // The rows have a length of 1, so a small pivot is a loss of rank.
  const isRegular = lu?.upperTriangularMatrix.diag().every((pivot) => Math.abs(pivot) > 1e-8);
  return (isRegular ? lu!.solve(residuals) : leastSquares(jacobian, residuals)).getColumn(0);
}

/** The equation that is furthest off, for the size of its own terms. An unknown counts as no smaller than `least`. */
function worstAt(equations: Equations, point: readonly number[], least: number): number | undefined {
  const { residuals, jacobian } = equations(point);
  // An unknown near 0 counts as larger only up to a slope of ordinary size: that of sqrt(h) has no bound there.
  const terms = scalesOf(jacobian, point.map(Math.abs));
  const scales = scalesOf(
    jacobian,
    point.map((value) => Math.max(least, Math.abs(value))),
  ).map((scale, i) => Math.min(scale, terms[i]! + 1e6));
  const errors = residuals.map((residual, i) => (Number.isNaN(residual) ? Infinity : Math.abs(residual) / scales[i]!));
  const largest = Math.max(0, ...errors);
  return largest < TOLERANCE ? undefined : errors.indexOf(largest);
}
