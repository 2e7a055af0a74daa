/** Where the factors of a matrix have entries. Rows and columns are numbered in the order of their elimination. */
export interface Pattern {
  /** The original index of each. */
  readonly order: Int32Array;
  /** Row i has the entries from `starts[i]` up to `starts[i + 1]`, in rising columns. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly diagonals: Int32Array;
  /** Where each entry of the original goes. */
  readonly places: Int32Array;
}

/** Eliminates the unknown with the fewest neighbours first, which keeps the factors nearly as sparse as the matrix. */
export function patternOf(size: number, rows: readonly number[], columns: readonly number[]): Pattern {
  const neighbours = Array.from({ length: size }, () => new Set<number>());
  rows.forEach((row, k) => {
    if (row === columns[k]) return;
    neighbours[row]!.add(columns[k]!);
    neighbours[columns[k]!]!.add(row);
  });
  // An unknown is listed again whenever its degree changes, and its stale listings are passed over.
  const byDegree = neighbours.map((): number[] => []);
  neighbours.forEach(({ size: degree }, i) => byDegree[degree]!.push(i));
  const positions = new Int32Array(size).fill(-1);
  const order: number[] = [];
  for (let degree = 0; order.length < size;) {
    const pivot = byDegree[degree]!.pop();
    if (pivot === undefined) degree++;
    if (pivot === undefined || positions[pivot]! >= 0 || neighbours[pivot]!.size !== degree) continue;
    positions[pivot] = order.push(pivot) - 1;
    for (const i of neighbours[pivot]!) {
      const others = neighbours[i]!;
      for (const j of neighbours[pivot]!) if (j !== i) others.add(j);
      others.delete(pivot);
      byDegree[others.size]!.push(i);
      degree = Math.min(degree, others.size);
    }
  }

  const filled = order.map((): number[] => []);
  order.forEach((pivot, i) => {
    const later = [...neighbours[pivot]!].map((j) => positions[j]!).sort((a, b) => a - b);
    filled[i] = filled[i]!.concat(i, later);
    for (const j of later) filled[j]!.push(i);
  });
  const starts = new Int32Array(size + 1);
  filled.forEach(({ length }, i) => (starts[i + 1] = starts[i]! + length));
  const placeOf = filled.map((row, i) => new Map(row.map((column, k) => [column, starts[i]! + k])));
  return {
    order: Int32Array.from(order),
    starts,
    columns: Int32Array.from(filled.flat()),
    diagonals: Int32Array.from(placeOf, (row, i) => row.get(i)!),
    places: Int32Array.from(rows, (row, k) => placeOf[positions[row]!]!.get(positions[columns[k]!]!)!),
  };
}

/**
 * The factors of s I − J, for a complex s. The pivots are the diagonal: if they are poor, Newton's method fails, the step
 * shrinks, and s grows until they are good.
 */
export class ShiftedLU {
  readonly #pattern: Pattern;
  readonly #re: Float64Array;
  readonly #im: Float64Array;
  readonly #rowRe: Float64Array;
  readonly #rowIm: Float64Array;

  constructor(pattern: Pattern) {
    const [entries, size] = [pattern.columns.length, pattern.order.length];
    this.#pattern = pattern;
    [this.#re, this.#im] = [new Float64Array(entries), new Float64Array(entries)];
    [this.#rowRe, this.#rowIm] = [new Float64Array(size), new Float64Array(size)];
  }

  /** Each diagonal entry ends up as its own inverse. */
  factor(jacobian: Float64Array, shiftRe: number, shiftIm: number): void {
    const { starts, columns, diagonals, places } = this.#pattern;
    const re = this.#re;
    const im = this.#im;
    const rowRe = this.#rowRe;
    const rowIm = this.#rowIm;
    for (let p = 0; p < re.length; p++) re[p] = 0;
    for (let k = 0; k < places.length; k++) re[places[k]!] = -jacobian[k]!;
    for (let i = 0; i < diagonals.length; i++) {
      const diagonal = diagonals[i]!;
      for (let p = starts[i]!; p < starts[i + 1]!; p++) {
        rowRe[columns[p]!] = re[p]!;
        rowIm[columns[p]!] = 0;
      }
      rowRe[i]! += shiftRe;
      rowIm[i] = shiftIm;
      for (let p = starts[i]!; p < diagonal; p++) {
        const j = columns[p]!;
        const pivot = diagonals[j]!;
        const a = (re[p] = rowRe[j]! * re[pivot]! - rowIm[j]! * im[pivot]!);
        const b = (im[p] = rowRe[j]! * im[pivot]! + rowIm[j]! * re[pivot]!);
        for (let q = pivot + 1; q < starts[j + 1]!; q++) {
          rowRe[columns[q]!]! -= a * re[q]! - b * im[q]!;
          rowIm[columns[q]!]! -= a * im[q]! + b * re[q]!;
        }
      }
      for (let p = diagonal; p < starts[i + 1]!; p++) {
        re[p] = rowRe[columns[p]!]!;
        im[p] = rowIm[columns[p]!]!;
      }
      const square = re[diagonal]! * re[diagonal]! + im[diagonal]! * im[diagonal]!;
      re[diagonal]! /= square;
      im[diagonal]! /= -square;
    }
  }

  /** In place, for a real s. */
  solveReal(b: Float64Array): void {
    const { order, starts, columns, diagonals } = this.#pattern;
    const re = this.#re;
    const x = this.#rowRe;
    for (let i = 0; i < order.length; i++) {
      let sum = b[order[i]!]!;
      for (let p = starts[i]!; p < diagonals[i]!; p++) sum -= re[p]! * x[columns[p]!]!;
      x[i] = sum;
    }
    for (let i = order.length - 1; i >= 0; i--) {
      let sum = x[i]!;
      for (let p = diagonals[i]! + 1; p < starts[i + 1]!; p++) sum -= re[p]! * x[columns[p]!]!;
      b[order[i]!] = x[i] = sum * re[diagonals[i]!]!;
    }
  }

  /** In place. */
  solve(bRe: Float64Array, bIm: Float64Array): void {
    const { order, starts, diagonals } = this.#pattern;
    const xRe = this.#rowRe;
    const xIm = this.#rowIm;
    for (let i = 0; i < order.length; i++) {
      xRe[i] = bRe[order[i]!]!;
      xIm[i] = bIm[order[i]!]!;
      this.#reduce(i, starts[i]!, diagonals[i]!);
    }
    for (let i = order.length - 1; i >= 0; i--) {
      const pivot = diagonals[i]!;
      this.#reduce(i, pivot + 1, starts[i + 1]!);
      const a = xRe[i]!;
      bRe[order[i]!] = xRe[i] = a * this.#re[pivot]! - xIm[i]! * this.#im[pivot]!;
      bIm[order[i]!] = xIm[i] = a * this.#im[pivot]! + xIm[i]! * this.#re[pivot]!;
    }
  }

  /** Takes from unknown i the products of these entries with their unknowns. */
  #reduce(i: number, from: number, to: number): void {
    const { columns } = this.#pattern;
    const xRe = this.#rowRe;
    const xIm = this.#rowIm;
    for (let p = from; p < to; p++) {
      const j = columns[p]!;
      xRe[i]! -= this.#re[p]! * xRe[j]! - this.#im[p]! * xIm[j]!;
      xIm[i]! -= this.#re[p]! * xIm[j]! + this.#im[p]! * xRe[j]!;
    }
  }
}
