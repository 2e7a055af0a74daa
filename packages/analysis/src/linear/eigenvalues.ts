import { groupsOf, ModelError } from "@loopwire/core";
import { LuDecomposition, Matrix } from "ml-matrix";
import { balanced } from "./balance.ts";
import { type Complex, magnitudeOf, normOf } from "./linear-model.ts";
import { qrEigenvalues } from "./qr-iteration.ts";

/** An eigenvalue below this share of the matrix's norm has lost five digits or more in the QR iteration. */
const SMALL = 1e-5;
const MAX_REFINEMENTS = 4;

/** The diagonal blocks of the matrix's block-triangular form, as lists of indices. */
export function irreducibleBlocks(matrix: Matrix): number[][] {
  const all = Array.from({ length: matrix.rows }, (_, i) => i);
  return groupsOf(all, (i) => all.filter((j) => matrix.get(i, j) !== 0)).map((group) => group.sort((a, b) => a - b));
}

export const fromRightToLeft = (a: Complex, b: Complex): number => b.re - a.re || b.im - a.im;

/** From right to left. Each irreducible block is solved alone, so that equal lags in series keep their equal poles. */
export function eigenvalues(matrix: Matrix): Complex[] {
  if (!isFiniteMatrix(matrix)) throw new ModelError("a matrix with an element that is not finite has no eigenvalues.");
  return irreducibleBlocks(matrix)
    .flatMap((block) => blockEigenvalues(balanced(matrix.selection(block, block))))
    .sort(fromRightToLeft);
}

export const isFiniteMatrix = (matrix: Matrix): boolean => matrix.to1DArray().every(Number.isFinite);

/**
 * The QR iteration's error is about ε ‖A‖, which swamps the slow poles of a stiff model. Those are the largest eigenvalues
 * 1 / (λ − σ) of (A − σ I)⁻¹ for a small shift σ, and are taken from there.
 */
export function blockEigenvalues(A: Matrix): Complex[] {
  const bySize = (a: Complex, b: Complex): number => magnitudeOf(a) - magnitudeOf(b);
  const found = qrEigenvalues(A.to2DArray()).sort(bySize);
  for (let round = 0, scale = normOf(A); round < MAX_REFINEMENTS; round++) {
    const sizes = found.map((value) => Math.max(magnitudeOf(value), 1e-13 * scale));
    // The small ones must stand apart, so that they are the nearest to the shift.
    const last = sizes.findLastIndex((size, i) => size < SMALL * scale && sizes[i + 1]! > 6 * size);
    if (last < 0) break;
    const shift = (scale = 1.7 * sizes[last]!);
    const lu = new LuDecomposition(Matrix.sub(A, Matrix.eye(A.rows, A.rows, shift)));
    const inverse = lu.isSingular() ? undefined : lu.solve(Matrix.eye(A.rows));
    if (!inverse || !isFiniteMatrix(inverse)) break;
    const small = qrEigenvalues(balanced(inverse).to2DArray())
      .sort(bySize)
      .slice(-last - 1)
      .map((value) => unshifted(value, shift));
    // Beside a repeated pole the inverse is mostly rounding error, and its eigenvalues are no better.
    const isPaired = small.filter(({ im }) => im > 0).length === small.filter(({ im }) => im < 0).length;
    if (!isPaired || !small.every((value) => magnitudeOf(value) < 2 * shift)) break;
    found.splice(0, small.length, ...small.sort(bySize));
  }
  return found;
}

/** λ from an eigenvalue μ = 1 / (λ − σ). */
export function unshifted(mu: Complex, shift: number): Complex {
  const size = magnitudeOf(mu);
  return { re: shift + mu.re / size / size, im: 0 - mu.im / size / size };
}
