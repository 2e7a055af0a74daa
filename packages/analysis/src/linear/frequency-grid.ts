import { Matrix } from "ml-matrix";
import { type Complex, joined, type LinearModel, magnitudeOf, type Matrices, singleChannel } from "./linear-model.ts";
import { eigenvalues, unshifted } from "./eigenvalues.ts";
import { inSPlane } from "./poles.ts";
import { stabilityOf } from "./stability.ts";
import { refinedSolve } from "./refined-solve.ts";

const POINTS_PER_DECADE = 60;

/**
 * Places to look for a notch. With the output held at 0, the state answers (A − σ I)⁻¹ with the eigenvalues 1 / (zero − σ).
 * Rounding turns the zeros at infinity into far ones, so these are no result.
 */
function likelyZeros({ A, B, C, D }: Matrices, modes: readonly Complex[], period: number | undefined): Complex[] {
  const n = A.rows;
  if (n < 2) return [];
  const origin = period ? 1 : 0;
  const sizes = modes.map(({ re, im }) => Math.hypot(re - origin, im)).sort((a, b) => a - b);
  const shift = origin + 0.7313 * (sizes[n >> 1] || sizes[n - 1] || 1);
  const system = joined([
    [Matrix.sub(A, Matrix.eye(n, n, shift)), B],
    [C, D],
  ]);
  const inverse = refinedSolve(system, Matrix.eye(n + 1, n))?.subMatrix(0, n - 1, 0, n - 1);
  if (!inverse?.to1DArray().every((value) => Math.abs(value) < 1e100)) return [];
  return eigenvalues(inverse)
    .filter(({ im }) => im < 0)
    .map((mu) => unshifted(mu, shift));
}

/** In rad/s: even steps in the logarithm, some decades beyond the modes, and closer ones across each resonance and notch. */
export function gridAround(
  model: LinearModel,
  decades: number,
  others: readonly Complex[] = [],
  pointsPerDecade = POINTS_PER_DECADE,
): number[] {
  const matrices = singleChannel(model);
  const { period } = model;
  const own = stabilityOf(model).poles;
  const modes = [...own, ...others];
  const inS = modes.map((mode) => inSPlane(mode, period)).filter((mode) => Number.isFinite(mode.re));
  const fastest = Math.max(0, ...inS.map(magnitudeOf)) || 1;
  const corners = inS.map(magnitudeOf).filter((corner) => corner > 1e-30 * fastest);
  const high = period ? Math.PI / period : fastest * 10 ** decades;
  const low = Math.min(fastest, high, ...corners) / 10 ** decades;
  const steps = Math.ceil(pointsPerDecade * Math.log10(high / low));
  const even = Array.from({ length: steps + 1 }, (_, i) => (i === steps ? high : low * (high / low) ** (i / steps)));
  const notches = likelyZeros(matrices, own, period).map((zero) => inSPlane(zero, period));
  const near = [...inS, ...notches].flatMap(({ re, im }) =>
    [-8, -4, -2, -1, -0.5, -0.1, 0.1, 0.5, 1, 2, 4, 8].map((k) => im + k * Math.max(Math.abs(re), 1e-6 * im)),
  );
  return [...new Set([...even, ...near.filter((omega) => omega > low && omega < high)])].sort((a, b) => a - b);
}
