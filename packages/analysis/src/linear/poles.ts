import { groupsOf } from "@loopwire/core";
import { EigenvalueDecomposition, type Matrix } from "ml-matrix";
import { balanced } from "./balance.ts";
import { type Complex, type LinearModel, magnitudeOf, toMatrix } from "./linear-model.ts";

/** Each group of states that feed each other is solved alone, so that equal lags in series keep their equal poles. */
export function eigenvalues(matrix: Matrix): Complex[] {
  const all = Array.from({ length: matrix.rows }, (_, i) => i);
  return groupsOf(all, (i) => all.filter((j) => matrix.get(i, j) !== 0))
    .flatMap((group) => {
      group.sort((a, b) => a - b);
      const found = new EigenvalueDecomposition(balanced(matrix.selection(group, group)));
      return found.realEigenvalues.map((re, i) => ({ re, im: found.imaginaryEigenvalues[i]! }));
    })
    .sort((a, b) => b.re - a.re || b.im - a.im);
}

/** The eigenvalues of A, from right to left. A sampled model's are in the z plane. */
export const poles = ({ A }: Pick<LinearModel, "A">): Complex[] => eigenvalues(toMatrix("A", A, A.length, A.length));

/** The same mode in the s plane: s = ln(z) / period. */
export const inSPlane = ({ re, im }: Complex, period: number | undefined): Complex =>
  period ? { re: Math.log(Math.hypot(re, im)) / period, im: Math.atan2(im, re) / period } : { re, im };

/** Whether every mode dies away. One that is on the boundary, but for rounding, does not. */
export function isStable(modes: readonly Complex[], period: number | undefined): boolean {
  if (period) return modes.every(({ re, im }) => Math.hypot(re, im) < 1 - 1e-12);
  const fastest = Math.max(0, ...modes.map(magnitudeOf));
  return modes.every(({ re }) => re < -1e-13 * fastest);
}
