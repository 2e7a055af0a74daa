// Maximum likelihood, for Gaussian noise whose size and colour are not known and differ from signal to signal.
import { FIRST_STAGE_ROWS } from "../stages.ts";
import { dampedStep } from "./damped-step.ts";
import { quantumOf } from "./levels.ts";
import { type Colour, colourOf, costOf, WHITE, whiten } from "./noise.ts";
import { type Problem, residualsOf, rowsOf, type Signal, slopeOf, stepOf, type Values } from "./problem.ts";
import { deviation, dot, gram, inner, rms, sum, type Vector } from "./vectors.ts";

export interface Fit {
  readonly problem: Problem;
  readonly values: Values;
  /** Not kept for a long log, where many fits would fill the memory. See `predictionsOf`. */
  readonly predicted?: readonly Vector[];
  readonly colours: readonly Colour[];
  /** Of each signal's whitened residuals. */
  readonly variances: readonly number[];
  /** −2 log likelihood, but for a constant. */
  readonly deviance: number;
  readonly isUnsettled?: boolean;
}

const MOST_STEPS = 80;
const MOST_TRIALS = 14;
const MOST_RECOLOURINGS = 4;
/** In coordinates. */
const LONGEST_STEP = 1.5;
/** A gain in deviance that moves no estimate by more than a twentieth of its standard error. */
const SETTLED = 2e-3;
const ROUGHLY_SETTLED = 0.5;
/** A long log starts close to its minimum, and creeping along a flat valley would take most of its time. */
const LONG_SETTLED = 0.1;
/** No simulation is trusted beyond this share of a signal's spread. */
const PRECISION = 1e-7;

const MOST_KEPT_ROWS = 200_000;

const floors = new WeakMap<Vector, number>();

/** The least variance that a signal's noise is taken to have. */
export function floorOf({ measured }: Signal): number {
  if (!floors.has(measured)) floors.set(measured, (PRECISION * (deviation(measured) + 1e-3 * rms(measured) || 1)) ** 2);
  return floors.get(measured)!;
}

export const predictionsOf = ({ problem, values, predicted }: Fit): readonly Vector[] =>
  predicted ?? problem.predict(values)!;

export const residualsAt = (fit: Fit): Vector[] => residualsOf(fit.problem, predictionsOf(fit));

/** How well some values do. With no colours, the noise is taken as white. */
export function assess(problem: Problem, values: Values, colours: readonly Colour[] = []): Fit | undefined {
  const predicted = problem.predict(values);
  if (!predicted) return undefined;
  const residuals = residualsOf(problem, predicted);
  const variances = residuals.map((r, i) => rms(whiten(r, colours[i] ?? WHITE)) ** 2 + floorOf(problem.signals[i]!));
  const deviance =
    sum(variances.map((variance, i) => residuals[i]!.length * Math.log(variance))) +
    sum(colours.map((colour) => costOf(colour, predicted[0]!.length)));
  const kept = rowsOf(problem) > MOST_KEPT_ROWS ? undefined : predicted;
  return Number.isFinite(deviance) ? { problem, values, predicted: kept, colours, variances, deviance } : undefined;
}

/** A series for each signal, end to end, in units of independent noise. */
export function standardize({ colours, variances }: Fit, series: readonly Vector[]): Float64Array {
  const n = series[0]!.length;
  const joined = new Float64Array(n * series.length);
  series.forEach((each, signal) => {
    const white = whiten(each, colours[signal] ?? WHITE, joined.subarray(signal * n, (signal + 1) * n));
    const weight = variances[signal]! ** -0.5;
    for (let i = 0; i < n; i++) white[i]! *= weight;
  });
  return joined;
}

/** Tries a step for each damping that it is given. Returns the fit there, which may be worse, or `fit` if nothing is to be gained. */
function stepperAt(fit: Fit): (damping: number) => Fit | undefined {
  const { problem, values, colours } = fit;
  const predicted = predictionsOf(fit);
  const { unknowns, isRough = false } = problem;
  const residuals = standardize(fit, residualsOf(problem, predicted));
  const step = stepOf(problem) / (isRough ? 2 : 10);
  const slopes = unknowns.map((each) => standardize(fit, slopeOf(problem, each, values, predicted, step, isRough)));
  const curvature = gram(slopes);
  const pulls = slopes.map((slope) => inner(slope, residuals));
  const least = unknowns.map(({ name, toCoordinate, floor }) =>
    floor === undefined ? -Infinity : toCoordinate(floor) - toCoordinate(values[name]!),
  );
  const after = (move: readonly number[]): Fit | undefined => {
    const changes = unknowns.map(({ name, toValue, toCoordinate, floor = -Infinity }, j) => [
      name,
      Math.max(floor, toValue(toCoordinate(values[name]!) + move[j]!)),
    ]);
    return assess(problem, { ...values, ...Object.fromEntries(changes) }, colours);
  };

  return (damping) => {
    const move = dampedStep(curvature, pulls, damping, least);
    if (!move?.every((x) => Math.abs(x) <= LONGEST_STEP)) return undefined;
    if (Math.abs(dot(move, pulls)) < SETTLED / 10) return fit;
    const trial = after(move);
    if (!trial || trial.deviance < fit.deviance) return trial;
    // A straight step leaves a valley that bends. The same slopes lead back into it.
    const missed = standardize(fit, residualsAt(trial));
    const pullsThere = slopes.map((slope, j) => inner(slope, missed) - pulls[j]! + dot(curvature[j]!, move));
    const back = dampedStep(
      curvature,
      pullsThere,
      damping,
      least.map((x, j) => x - move[j]!),
    );
    return back && dot(back, back) < dot(move, move) ? after(move.map((x, j) => x + back[j]!)) : undefined;
  };
}

/** Levenberg's method, with the noise's colour held. The damping is even, so what has no effect stays where it is. */
export function descend(start: Fit, mostSteps = MOST_STEPS): Fit {
  let [fit, damping]: [Fit, number] = [{ ...start, isUnsettled: false }, 1e-3 * rowsOf(start.problem)];
  const isLong = rowsOf(start.problem) >= 2 * FIRST_STAGE_ROWS;
  const settled = start.problem.isRough ? ROUGHLY_SETTLED : isLong ? LONG_SETTLED : SETTLED;
  for (let steps = 0; steps < mostSteps; steps++) {
    const [before, stepWith] = [fit, stepperAt(fit)];
    for (let trials = 0; fit === before; trials++) {
      const trial = stepWith(damping);
      if (trial === fit || trials >= MOST_TRIALS) return fit;
      if (trial && trial.deviance < fit.deviance) fit = trial;
      else damping = Math.max(damping, 0.1) * (3 + 2 * trials);
    }
    if (before.deviance - fit.deviance < settled) return fit;
    damping /= 6;
  }
  return { ...fit, isUnsettled: true };
}

export const coloursOf = (fit: Fit): Colour[] =>
  residualsAt(fit).map((residuals, i) =>
    colourOf(residuals, floorOf(fit.problem.signals[i]!), quantumOf(fit.problem.signals[i]!.measured)),
  );

/** Finds the noise's colour and the values in turn. Not for a rough model, whose own rounding a whitened fit would chase. */
export function refine(start: Fit): Fit {
  const { problem } = start;
  let fit = start;
  for (let round = 0; round < MOST_RECOLOURINGS && !problem.isRough; round++) {
    const recoloured = assess(problem, fit.values, coloursOf(fit));
    if (!recoloured || recoloured.deviance > fit.deviance - 0.1) break;
    fit = descend(recoloured);
  }
  return fit;
}

/** The nearest best fit for white noise, or nothing if the model cannot run at the start. */
export function descendFrom(problem: Problem, values: Values): Fit | undefined {
  const start = assess(problem, values);
  return start && descend(start);
}
