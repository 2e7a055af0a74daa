// The frequencies at which a loop gain L has a magnitude of 1, or is real. They are zeros of 1 − L(−s) L(s) and of L(s) − L(−s) on
// the imaginary axis, so they are eigenvalues of pencils built from the model. Each is then located on L itself.
import { LuDecomposition, Matrix } from "ml-matrix";
import { bisect } from "./bisect.ts";
import { eigenvalues, isFiniteMatrix, unshifted } from "./eigenvalues.ts";
import { gridAround } from "./frequency-grid.ts";
import { responder } from "./frequency-response.ts";
import { type Complex, joined, type LinearModel, magnitudeOf, singleChannel } from "./linear-model.ts";
import { inSPlane } from "./poles.ts";

export interface Crossovers {
  /** In rad/s, rising: where |L| = 1, and where L is real. */
  readonly gain: readonly number[];
  readonly phase: readonly number[];
  /** Frequencies that have one of those at most between any two. */
  readonly brackets: readonly number[];
}

/** One shift finds the eigenvalues within this factor of it, either way. */
const REACH = 1e3;

/** `modes` are the poles of the open loop and of the closed one. */
export function crossoversOf(loop: LinearModel, modes: readonly Complex[]): Crossovers {
  const { period } = loop;
  const nyquist = period ? Math.PI / period : Infinity;
  const isInRange = (omega: number): boolean => omega > 0 && omega < nyquist;
  const sizes = modes.map((mode) => magnitudeOf(inSPlane(mode, period))).filter(isInRange);
  const candidates = shiftsFor(sizes, nyquist)
    .flatMap((shift) => [true, false].flatMap((isGain) => pencilFrequencies(loop, shift, isGain)))
    .filter(isInRange)
    .sort((a, b) => a - b);
  const around = candidates.flatMap((omega, i) => [
    omega / 1.1,
    omega,
    omega * 1.1,
    Math.sqrt(omega * (candidates[i + 1] ?? 100 * omega)),
  ]);
  // The plot's frequencies are tried too, as a second opinion.
  const plotted = gridAround(loop, 3, modes, 10);
  const brackets = [...new Set([...around.filter(isInRange), ...plotted])].sort((a, b) => a - b);

  const at = responder(loop);
  const values = brackets.map(at);
  const crossings = (side: (value: Complex) => number): number[] => {
    // Where the side is lost in rounding, as it is everywhere for an all-pass loop, there is no crossing.
    const clear = [...brackets.keys()].filter((i) => Math.abs(side(values[i]!)) > 1e-13);
    return clear.slice(1).flatMap((high, k) => {
      const isAbove = side(values[clear[k]!]!) > 0;
      if (isAbove === side(values[high]!) > 0) return [];
      const ends = [brackets[clear[k]!]!, brackets[high]!].map(Math.log) as [number, number];
      return Math.exp(bisect(...ends, (logarithm) => side(at(Math.exp(logarithm))) > 0 === isAbove));
    });
  };
  return {
    gain: crossings((value) => magnitudeOf(value) - 1),
    phase: crossings((value) => value.im / magnitudeOf(value)),
    brackets,
  };
}

/** Frequencies in even steps of the logarithm, so that each decade of the model is within reach of one. */
function shiftsFor(sizes: readonly number[], nyquist: number): number[] {
  const all = nyquist < Infinity ? [...sizes, nyquist / 4] : sizes.length > 0 ? sizes : [1];
  const [low, high] = [Math.min(...all), Math.max(...all)];
  const count = Math.max(1, Math.ceil(Math.log(high / low) / Math.log(REACH)));
  return Array.from({ length: count }, (_, i) => 0.7313 * low * (high / low) ** ((i + 0.5) / count));
}

/** The frequencies of those zeros of det(M − s E) that lie near the axis. They are the eigenvalues 1 / (s − σ) of (M − σ E)⁻¹ E. */
function pencilFrequencies(loop: LinearModel, omega: number, isGain: boolean): number[] {
  const { A, B, C, D } = singleChannel(loop);
  const { period } = loop;
  const n = A.rows;
  if (n === 0) return [];
  const zero = (rows: number, columns = rows): Matrix => new Matrix(rows, columns);
  const I = Matrix.eye(n);
  const minus = (matrix: Matrix): Matrix => Matrix.mul(matrix, -1);
  // The unknowns are the state x of L(s), the state p of L(−s) or L(1 / z), and the input u.
  const d = D.get(0, 0);
  const mirrored = isGain ? [B.mmul(C), A, Matrix.mul(B, d)] : [zero(n), A, B];
  const closing = isGain ? [Matrix.mul(C, d), C, new Matrix([[d * d - 1]])] : [C, minus(C), zero(1)];
  const own = [zero(n), I, zero(n, 1)];
  const M = joined([[A, zero(n), B], period ? own : mirrored.map(minus), closing]);
  const E = joined([[I, zero(n), zero(n, 1)], period ? mirrored : own, [zero(1, 2 * n + 1)]]);

  const shift = period ? Math.exp(omega * period) : omega;
  const lu = new LuDecomposition(M.sub(Matrix.mul(E, shift)));
  const inverse = lu.isSingular() ? undefined : lu.solve(E);
  if (!inverse || !isFiniteMatrix(inverse)) return [];
  return eigenvalues(inverse)
    .map((mu) => inSPlane(unshifted(mu, shift), period))
    .filter(({ re, im }) => im > Math.abs(re) && im < omega * REACH ** 3 && im > omega / REACH ** 3)
    .map(({ im }) => im);
}
