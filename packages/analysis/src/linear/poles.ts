import { eigenvalues } from "./eigenvalues.ts";
import { type Complex, type LinearModel, magnitudeOf, toMatrix } from "./linear-model.ts";

export { eigenvalues };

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
