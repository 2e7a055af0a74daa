// A measured input has noise that the plant never saw. Feeding it to the model biases the fit, so a smoothed input is tried too.
import { increments, inner, quantile, rms, type Vector } from "./fit/vectors.ts";

export interface SmoothedInput {
  readonly values: Vector;
  /** The standard deviation of the noise. */
  readonly noise: number;
  /** `values`, with one draw of the error that smoothing leaves in them. */
  readonly perturbed: (seed: number) => Vector;
}

/** Rows that one polynomial describes. */
interface Piece {
  readonly from: number;
  readonly to: number;
  readonly terms: number;
}

const LEAST_ROWS = 15;
const MOST_TERMS = 6;
/** As a share of the input's RMS. Larger changes from row to row are the excitation itself. */
const MOST_NOISE = 0.25;
/** In standard deviations: a change between two rows that is a jump, and a coefficient that is needed. */
const [JUMP, SIGNIFICANT] = [5, 3];

/** The standard deviation of white noise on a signal that is smooth but for a few jumps, or 0 if there is no sign of any. */
function noiseOf(values: Vector): number {
  const sizeOf = (changes: Vector): number => {
    const limit = 3 * quantile(changes.map(Math.abs), 0.75);
    return rms(changes.map((x) => (Math.abs(x) <= limit ? x : 0)));
  };
  const second = increments(increments(values));
  // Another difference makes white noise √(20 / 6) times larger, and a smooth signal smaller.
  const [size, next] = [sizeOf(second), sizeOf(increments(second))];
  return next > 1.3 * size && size > 1e-9 * rms(values) ? size / Math.sqrt(6) : 0;
}

/** The first orthonormal polynomials on so many even points, by their three-term recurrence. */
function* polynomials(rows: number, terms: number): Generator<Vector> {
  const link = (k: number): number => (k / 2) * Math.sqrt((rows * rows - k * k) / (4 * k * k - 1));
  let [before, now] = [new Float64Array(rows), new Float64Array(rows).fill(rows ** -0.5)];
  for (let k = 0; k < Math.min(terms, rows); k++) {
    yield now;
    const [older, down, up] = [before, k === 0 ? 0 : link(k), link(k + 1)];
    [before, now] = [now, now.map((x, i) => ((i - (rows - 1) / 2) * x - down * older[i]!) / up)];
  }
}

/** How many terms leave only noise, with two more that are not needed as evidence. Nothing if the rows must be split. */
function termsFor(values: Vector, noise: number): number | undefined {
  const rows = values.length;
  const weights = Array.from(polynomials(rows, MOST_TERMS + 2), (each) => inner(each, values) / noise);
  const terms =
    1 +
    Math.max(
      0,
      weights.findLastIndex((weight) => Math.abs(weight) > SIGNIFICANT),
    );
  if (rows <= MOST_TERMS) return terms;
  const left = weights
    .slice(0, terms)
    .reduce((total, weight) => total - weight ** 2, inner(values, values) / noise ** 2);
  // The estimate of the noise may itself be a tenth out.
  return terms <= MOST_TERMS && left < 1.2 * (rows - terms) + SIGNIFICANT * Math.sqrt(2 * rows) ? terms : undefined;
}

/** The signal is cut at its jumps, and then halved until each piece is a polynomial. That takes at most log₂ rows rounds. */
function piecesOf(values: Vector, noise: number): Piece[] {
  const open: [from: number, to: number][] = [];
  for (let [from, row] = [0, 1]; row <= values.length; row++) {
    if (Math.abs(values[row]! - values[row - 1]!) < JUMP * Math.SQRT2 * noise) continue;
    open.push([from, row]);
    from = row;
  }
  const pieces: Piece[] = [];
  while (open.length > 0) {
    const [from, to] = open.pop()!;
    const [terms, middle] = [termsFor(values.subarray(from, to), noise), (from + to) >> 1];
    if (terms === undefined) open.push([from, middle], [middle, to]);
    else pieces.push({ from, to, terms });
  }
  return pieces;
}

/** Adds each polynomial of each piece to `into`, times its weight. */
function addPieces(
  into: Vector,
  pieces: readonly Piece[],
  weightOf: (polynomial: Vector, piece: Piece) => number,
): Vector {
  for (const piece of pieces)
    for (const polynomial of polynomials(piece.to - piece.from, piece.terms)) {
      const weight = weightOf(polynomial, piece);
      for (let i = 0; i < polynomial.length; i++) into[piece.from + i]! += weight * polynomial[i]!;
    }
  return into;
}

/** Signs that look random, and are the same on every run. */
function signs(seed: number): () => number {
  let count = Math.imul(seed, 0x9e3779b9);
  return () => {
    count = (count + 0x7f4a7c15) | 0;
    const mixed = Math.imul(count ^ (count >>> 16), 0x85ebca6b);
    return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) < 0 ? -1 : 1;
  };
}

/** Nothing if the input shows no noise, or if smoothing would leave most of it. */
export function smoothInput(measured: Vector): SmoothedInput | undefined {
  const noise = measured.length < LEAST_ROWS ? 0 : noiseOf(measured);
  if (noise === 0 || noise > MOST_NOISE * rms(measured)) return undefined;
  const pieces = piecesOf(measured, noise);
  if (pieces.reduce((total, { terms }) => total + terms, 0) > measured.length / 2) return undefined;
  const values = addPieces(new Float64Array(measured.length), pieces, (polynomial, { from, to }) =>
    inner(polynomial, measured.subarray(from, to)),
  );
  const perturbed = (seed: number): Vector => {
    const next = signs(seed);
    return addPieces(values.slice(), pieces, () => noise * next());
  };
  return { values, noise, perturbed };
}

/** In deviance: what a smoothed input must gain to be believed. */
export const SMOOTHING_GAIN = 4;

export const smoothingNote = (subject: string, noise: number): string =>
  `${subject} was logged with noise of about ${Number(noise.toPrecision(2))} RMS that the outputs do not follow, so it is smoothed.`;
