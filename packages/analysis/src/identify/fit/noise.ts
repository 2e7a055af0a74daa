// Residuals as an autoregression, or as the differences of one.
import { inner, leastBy, rms, type Vector } from "./vectors.ts";

export interface Colour {
  /** The autoregression's reflection coefficients. */
  readonly reflections: readonly number[];
  /** It is the running sum that is stationary, as when a speed is a difference of whole counts. */
  readonly isDifferenced: boolean;
}

export const WHITE: Colour = { reflections: [], isDifferenced: false };

const MOST_ORDER = 20;
const ROWS_PER_ORDER = 15;
/** What each coefficient must gain, in −2 log likelihood. */
const ORDER_COST = 5;

/** One stage of the lattice filter, on the errors of predicting forwards and backwards. */
function reflect(forward: Float64Array, backward: Float64Array, stage: number, k: number): void {
  for (let i = forward.length - 1; i > stage; i--) {
    const ahead = forward[i]!;
    forward[i] = ahead - k * backward[i - 1]!;
    backward[i] = backward[i - 1]! - k * ahead;
  }
}

/** Burg's method. Variance below `floor` is rounding, and has no reflections. */
function reflectionsOf(residuals: Float64Array, floor: number): number[] {
  const n = residuals.length;
  const [forward, backward] = [residuals.slice(), residuals.slice()];
  const reflections: number[] = [];
  let [score, bestScore, order] = [0, 0, 0];
  for (let stage = 0; stage < Math.min(MOST_ORDER, n / ROWS_PER_ORDER); stage++) {
    const [f, b] = [forward.subarray(stage + 1), backward.subarray(stage, n - 1)];
    const k = (2 * inner(f, b)) / (inner(f, f) + inner(b, b) + 2 * n * floor);
    reflections.push(k);
    reflect(forward, backward, stage, k);
    score += (n - stage - 1) * Math.log(1 - k * k) + ORDER_COST;
    if (score < bestScore) [bestScore, order] = [score, stage + 1];
  }
  return reflections.slice(0, order);
}

/** The coefficients that predict a value from those before it, latest first, by the Levinson recursion. */
export function predictorOf(reflections: readonly number[]): number[] {
  return reflections.reduce<number[]>((a, k) => [...a.map((x, j) => x - k * a[a.length - 1 - j]!), k], []);
}

/** What the past does not predict. The first rows have less past, and are scaled to the same variance. */
function innovationsOf(series: Vector, reflections: readonly number[], into: Vector): Vector {
  const order = reflections.length;
  if (order === 0) into.set(series);
  const [forward, backward] = [series.slice(0, order), series.slice(0, order)];
  reflections.forEach((k, stage) => {
    reflect(forward, backward, stage, k);
    for (let i = 0; i <= stage; i++) forward[i]! *= Math.sqrt(1 - k * k);
  });
  into.set(forward);
  if (order > 0) convolve(series, Float64Array.from(predictorOf(reflections)), into);
  return into;
}

function convolve(series: Vector, predictor: Vector, into: Vector): void {
  const order = predictor.length;
  for (let i = order; i < series.length; i++) {
    let error = series[i]!;
    for (let j = 0; j < order; j++) error -= predictor[j]! * series[i - 1 - j]!;
    into[i] = error;
  }
}

function summed(series: Vector): Float64Array {
  const sums = new Float64Array(series);
  for (let i = 1; i < sums.length; i++) sums[i]! += sums[i - 1]!;
  return sums;
}

/** Independent noise, from noise of this colour. */
export function whiten(
  series: Vector,
  { reflections, isDifferenced }: Colour,
  into: Vector = new Float64Array(series.length),
): Vector {
  if (!isDifferenced) return innovationsOf(series, reflections, into);
  // The sum starts from an error that is not known, so the best constant is taken out.
  const white = innovationsOf(summed(series), reflections, into);
  const level = innovationsOf(new Float64Array(series.length).fill(1), reflections, new Float64Array(series.length));
  const share = inner(white, level) / inner(level, level);
  for (let i = 0; i < white.length; i++) white[i]! -= share * level[i]!;
  return white;
}

/** What a colour adds to −2 log likelihood: the log determinant of its covariance, and the cost of its coefficients. */
export const costOf = ({ reflections, isDifferenced }: Colour, rows: number): number =>
  reflections.reduce(
    (total, k, stage) => total + ORDER_COST - (stage + 1) * Math.log(1 - k * k),
    isDifferenced ? Math.log(rows) : 0,
  );

/**
 * The most likely color. Differenced noise cancels at low frequencies, which narrows the intervals more than residuals
 * alone can justify. So it needs a signal that moves in steps of `quantum`, as a difference of counts does.
 */
export function colourOf(residuals: Float64Array, floor: number, quantum = 0): Colour {
  const rows = residuals.length;
  const plain = { reflections: reflectionsOf(residuals, floor), isDifferenced: false };
  if (correlationOf(residuals) >= 0 || rms(residuals) > quantum) return plain;
  const sums = whiten(residuals, { ...WHITE, isDifferenced: true });
  const differenced = { reflections: reflectionsOf(sums, floor), isDifferenced: true };
  return leastBy(
    [plain, differenced],
    (colour) => rows * Math.log(rms(whiten(residuals, colour)) ** 2 + floor) + costOf(colour, rows),
  );
}

/** How many rows say as much about a mean as one independent row does. */
export const memoryOf = ({ reflections, isDifferenced }: Colour): number =>
  isDifferenced ? 1 : reflections.reduce((product, k) => (product * (1 + k)) / (1 - k), 1);

export const correlationOf = (residuals: Float64Array): number =>
  inner(residuals.subarray(1), residuals) / inner(residuals, residuals) || 0;
