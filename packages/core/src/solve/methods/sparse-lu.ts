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
    const [re, im, rowRe, rowIm] = [this.#re.fill(0), this.#im, this.#rowRe, this.#rowIm];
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
      const square = re[diagonal]! ** 2 + im[diagonal]! ** 2;
      re[diagonal]! /= square;
      im[diagonal]! /= -square;
    }
  }

  /** In place. With a real s and a real right side, `bIm` is left out. */
  solve(bRe: Float64Array, bIm?: Float64Array): void {
    const { order, starts, columns, diagonals } = this.#pattern;
    const [re, im, xRe, xIm] = [this.#re, this.#im, this.#rowRe, this.#rowIm];
    const reduce = (i: number, from: number, to: number): void => {
      let a = xRe[i]!;
      let b = xIm[i]!;
      for (let p = from; p < to; p++) {
        const j = columns[p]!;
        a -= re[p]! * xRe[j]! - im[p]! * xIm[j]!;
        b -= re[p]! * xIm[j]! + im[p]! * xRe[j]!;
      }
      xRe[i] = a;
      xIm[i] = b;
    };
    for (let i = 0; i < order.length; i++) {
      xRe[i] = bRe[order[i]!]!;
      xIm[i] = bIm ? bIm[order[i]!]! : 0;
      reduce(i, starts[i]!, diagonals[i]!);
    }
    for (let i = order.length - 1; i >= 0; i--) {
      const pivot = diagonals[i]!;
      reduce(i, pivot + 1, starts[i + 1]!);
      const a = xRe[i]!;
      bRe[order[i]!] = xRe[i] = a * re[pivot]! - xIm[i]! * im[pivot]!;
      xIm[i] = a * im[pivot]! + xIm[i]! * re[pivot]!;
      if (bIm) bIm[order[i]!] = xIm[i]!;
    }
  }
}
