import { Resumable, WorkBudget } from "../work-budget.ts";
import { findPattern, type Pattern } from "./fill-in.ts";

export const patternOf = (size: number, rows: readonly number[], columns: readonly number[]): Pattern =>
  new Resumable(findPattern(size, rows, columns)).result;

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
  /** The rows before this one are factored. */
  #nextRow = 0;

  constructor(pattern: Pattern) {
    const [entries, size] = [pattern.columns.length, pattern.order.length];
    this.#pattern = pattern;
    [this.#re, this.#im] = [new Float64Array(entries), new Float64Array(entries)];
    [this.#rowRe, this.#rowIm] = [new Float64Array(size), new Float64Array(size)];
  }

  /** Of one solution, in the units of a {@link WorkBudget}. */
  get cost(): number {
    return this.#re.length;
  }

  get isFactored(): boolean {
    return this.#nextRow === this.#rowRe.length;
  }

  /** The matrix has changed, so the next `factor` starts again. */
  reset(): void {
    this.#nextRow = 0;
  }

  /** Each diagonal entry ends up as its own inverse. Returns false, to be called again, if the budget runs out. */
  factor(jacobian: Float64Array, shiftRe: number, shiftIm: number, budget = new WorkBudget()): boolean {
    const { starts, columns, diagonals, places } = this.#pattern;
    const re = this.#re;
    const im = this.#im;
    const rowRe = this.#rowRe;
    const rowIm = this.#rowIm;
    if (this.isFactored) return true;
    if (budget.left <= 0) return false;
    if (this.#nextRow === 0) {
      for (let p = 0; p < re.length; p++) re[p] = 0;
      for (let k = 0; k < places.length; k++) re[places[k]!] = -jacobian[k]!;
    }
    const allowed = budget.left;
    let work = 0;
    let i = this.#nextRow;
    for (; i < diagonals.length && work < allowed; i++) {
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
        work += starts[j + 1]! - pivot;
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
    budget.left -= work;
    this.#nextRow = i;
    return i === diagonals.length;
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
