import { NEGLIGIBLE } from "../solve/thresholds.ts";

/**
 * Solves A x = b in place, by elimination with scaled pivots: `rows` holds n rows of [A | b], and `x` gets the answer.
 * Where A is singular, the unknowns that it does not settle are left at 0. Returns whether it settles them all.
 */
export function solveDense(rows: Float64Array, x: Float64Array): boolean {
  const n = x.length;
  const width = n + 1;
  for (let i = 0; i < n; i++) {
    let largest = 0;
    for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(rows[i * width + j]!));
    if (largest > 0) for (let j = 0; j < width; j++) rows[i * width + j]! /= largest;
  }

  // Until the last pass, x[column] is the row that settles it, or −1.
  let rank = 0;
  for (let column = 0; column < n; column++) {
    let best = rank;
    for (let i = rank; i < n; i++)
      if (Math.abs(rows[i * width + column]!) > Math.abs(rows[best * width + column]!)) best = i;
    const pivot = rows[best * width + column]!;
    x[column] = Math.abs(pivot) <= NEGLIGIBLE ? -1 : rank;
    if (x[column]! < 0) continue;
    for (let j = column; j < width; j++) {
      const entry = rows[best * width + j]!;
      rows[best * width + j] = rows[rank * width + j]!;
      rows[rank * width + j] = entry / pivot;
    }
    for (let i = rank + 1; i < n; i++) {
      const factor = rows[i * width + column]!;
      if (factor !== 0) for (let j = column; j < width; j++) rows[i * width + j]! -= factor * rows[rank * width + j]!;
    }
    rank++;
  }
  for (let column = n - 1; column >= 0; column--) {
    const row = x[column]!;
    let value = 0;
    if (row >= 0) {
      value = rows[row * width + n]!;
      for (let j = column + 1; j < n; j++) value -= rows[row * width + j]! * x[j]!;
    }
    x[column] = value;
  }
  return rank === n;
}
