// The eigenvalues of a real matrix, by Francis's double-shift QR iteration (Golub and Van Loan, "Matrix Computations", 7.4 and 7.5).
// ml-matrix has one too, but with no limit on its iterations, and it never ends on some matrices.
import { ModelError } from "@loopwire/core";
import type { Complex } from "./linear-model.ts";

/** For each eigenvalue or pair. Two to four are usual. */
const MAX_SWEEPS = 300;
/** The usual shifts can repeat for ever, as on a cyclic permutation. So every tenth sweep takes others. */
const EXCEPTIONAL_EVERY = 10;

/** Overwrites `H`. */
export function qrEigenvalues(H: number[][], maxSweeps: number = MAX_SWEEPS): Complex[] {
  // A power of 2 brings the elements near 1 without rounding, so that no square overflows.
  const largest = H.reduce((most, row) => Math.max(most, ...row.map(Math.abs)), 0);
  const scale = largest > 1e-300 ? 2 ** Math.floor(Math.log2(largest)) : 1;
  for (const row of H) row.forEach((value, j) => (row[j] = value / scale));
  reduceToHessenberg(H);

  const found: Complex[] = [];
  for (let last = H.length - 1, sweeps = 0; last >= 0;) {
    let first = last;
    while (first > 0 && !isNegligible(H, first, sweeps)) first--;
    if (first > 0) H[first]![first - 1] = 0;
    if (last - first < 2) {
      found.push(...(first === last ? [{ re: H[last]![last]!, im: 0 }] : eigenvaluesOfTwo(H, first)));
      [last, sweeps] = [first - 1, 0];
    } else if (++sweeps > maxSweeps) {
      throw new ModelError(
        `the QR iteration found no eigenvalue in ${maxSweeps} sweeps. Try other units for the states.`,
      );
    } else sweep(H, first, last, shiftOf(H, last, sweeps));
  }
  return found.map(({ re, im }) => ({ re: re * scale + 0, im: im * scale }));
}

function reduceToHessenberg(H: number[][]): void {
  const last = H.length - 1;
  for (let k = 1; k < last; k++) {
    const column = H.slice(k).map((row) => row[k - 1]!);
    reflect(H, column, k, { left: k - 1, right: last, top: 0, bottom: last });
    for (let i = k + 1; i <= last; i++) H[i]![k - 1] = 0;
  }
}

/** H ← P H P within the bounds, where the Householder reflection P acts from index `at` and takes `x` onto its first axis. */
function reflect(
  H: number[][],
  x: readonly number[],
  at: number,
  { left, right, top, bottom }: Readonly<Record<"left" | "right" | "top" | "bottom", number>>,
): void {
  const count = x.findLastIndex((value) => value !== 0) + 1;
  if (count < 2) return;
  const length = Math.hypot(...x) * (x[0]! < 0 ? -1 : 1);
  const v = x.map((value, i) => (i === 0 ? 1 : value / (x[0]! + length)));
  const beta = 1 + x[0]! / length;
  const sums = new Float64Array(right + 1);
  for (let i = 0; i < count; i++) for (let j = left, row = H[at + i]!; j <= right; j++) sums[j]! += v[i]! * row[j]!;
  for (let i = 0; i < count; i++)
    for (let j = left, row = H[at + i]!; j <= right; j++) row[j]! -= beta * v[i]! * sums[j]!;
  for (let i = top; i <= bottom; i++) {
    const row = H[i]!;
    let sum = 0;
    for (let j = 0; j < count; j++) sum += v[j]! * row[at + j]!;
    for (let j = 0; j < count; j++) row[at + j]! -= beta * sum * v[j]!;
  }
}

/** Whether the subdiagonal element of row k is rounding error: beside its neighbors, or, once the iteration stalls, beside the norm. */
function isNegligible(H: readonly number[][], k: number, sweeps: number): boolean {
  const neighbors = Math.abs(H[k - 1]![k - 1]!) + Math.abs(H[k]![k]!);
  const floor = sweeps > 3 * EXCEPTIONAL_EVERY ? 1 : 1e-280;
  return Math.abs(H[k]![k - 1]!) <= Number.EPSILON * Math.max(neighbors, floor);
}

function eigenvaluesOfTwo(H: readonly number[][], k: number): [Complex, Complex] {
  const [a, b, c, d] = [H[k]![k]!, H[k]![k + 1]!, H[k + 1]![k]!, H[k + 1]![k + 1]!];
  const half = (a - d) / 2;
  const discriminant = half * half + b * c;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0)
    return [
      { re: (a + d) / 2, im: root },
      { re: (a + d) / 2, im: -root },
    ];
  // Each real root is a diagonal element and a correction, so that a small one keeps its digits.
  const correction = b * c === 0 ? 0 : (b * c) / (half + (half < 0 ? -root : root));
  return [
    { re: a + correction, im: 0 },
    { re: d - correction, im: 0 },
  ];
}

/** One of the two conjugate shifts. */
function shiftOf(H: readonly number[][], last: number, sweeps: number): Complex {
  if (sweeps % EXCEPTIONAL_EVERY !== 0) return eigenvaluesOfTwo(H, last - 1)[1];
  const radius = Math.abs(H[last]![last - 1]!) + Math.abs(H[last - 1]![last - 2]!);
  return { re: H[last]![last]! + radius * Math.cos(sweeps), im: radius * Math.sin(sweeps) };
}

/** One implicit QR step with (H − s I)(H − s̄ I), on the rows and columns from `first` to `last`. */
function sweep(H: number[][], first: number, last: number, { re, im }: Complex): void {
  const at = (i: number, j: number): number => H[first + i]![first + j]!;
  const size = Math.abs(at(0, 0) - re) + Math.abs(im) + Math.abs(at(1, 0));
  const [diagonal, below] = [(at(0, 0) - re) / size, at(1, 0) / size];
  let bulge = [
    diagonal * (at(0, 0) - re) + (im / size) * im + below * at(0, 1),
    below * (at(0, 0) - re + (at(1, 1) - re)),
    below * at(2, 1),
  ];
  for (let k = first; k < last; k++) {
    const bottom = Math.min(k + 3, last);
    reflect(H, bulge, k, { left: Math.max(first, k - 1), right: last, top: first, bottom });
    if (k > first) for (let i = k + 1; i < k + bulge.length; i++) H[i]![k - 1] = 0;
    bulge = H.slice(k + 1, bottom + 1).map((row) => row[k]!);
  }
}
