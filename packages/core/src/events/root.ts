import { MAX_ROOT_EVALUATIONS } from "../solve/thresholds.ts";

/** A margin has run out when it is below 0, or has fallen to exactly 0. */
export const hasRunOut = (margin: number, before: number): boolean => margin < 0 || (margin === 0 && before > 0);

/**
 * The first time at which a margin has run out, to the last bit, given that it has at `b` and has not at `a`.
 * Regula falsi with the Illinois rule, and a halving whenever that is slow.
 */
export function firstFailure(marginAt: (t: number) => number, a: number, b: number, atA: number, atB: number): number {
  const finest = 1e-20 * (b - a);
  let [before, moved, width] = [atA, 0, b - a];
  for (let count = 1; count <= MAX_ROOT_EVALUATIONS; count++) {
    const middle = a + (b - a) / 2;
    if (!(middle > a && middle < b && b - a > finest)) break;
    const nudge = Math.max(0.6 * Number.EPSILON * Math.abs(b), finest);
    const secant = Math.min(Math.max(a + (b - a) * (atA / (atA - atB)), a + nudge), b - nudge);
    const isSlow = count % 4 === 0 && b - a > width / 4;
    if (count % 4 === 0) width = b - a;
    const t = atA > 0 && !isSlow && secant > a && secant < b ? secant : middle;
    const margin = marginAt(t);
    if (hasRunOut(margin, before)) {
      if (moved > 0) atA /= 2;
      [b, atB, moved] = [t, margin, 1];
    } else {
      if (moved < 0) atB /= 2;
      [a, atA, before, moved] = [t, margin, margin, -1];
    }
  }
  return b;
}
