import type { Complex, LinearModel } from "./linear-model.ts";
import { stabilityOf } from "./stability.ts";

/** The eigenvalues of A, from right to left. A sampled model's are in the z plane. */
export const poles = ({ A }: Pick<LinearModel, "A">): Complex[] => [...stabilityOf({ A }).poles];

/** The same mode in the s plane: s = ln(z) / period. */
export const inSPlane = ({ re, im }: Complex, period: number | undefined): Complex =>
  period ? { re: Math.log(Math.hypot(re, im)) / period, im: Math.atan2(im, re) / period } : { re, im };
