// Signs that a speed is a difference of an encoder's counts.
import type { Fit } from "../fit/minimize.ts";
import { rowsOf } from "../fit/problem.ts";
import { levelsOf } from "../fit/levels.ts";
import { summariesOf } from "../fit/quality.ts";
import type { Vector } from "../fit/vectors.ts";

/** A difference of independent errors has a correlation of −0.5 with the next. */
const ALTERNATING = -0.2;
const MOST_LEVELS = 5000;

export const hasDifferencedNoise = (fit: Fit): boolean =>
  summariesOf(fit).some(
    ({ name, correlation }) =>
      name === "speed" && correlation < Math.min(ALTERNATING, -3 / Math.sqrt(rowsOf(fit.problem))),
  );

/** Whether the smallest step of the speed, over a period, is one of a whole number of counts in a turn. */
export function isInWholeCounts(speed: Vector, period: number): boolean {
  const levels = levelsOf(speed, MOST_LEVELS);
  const step = levels.reduce((least, level, i) => Math.min(least, level - (levels[i - 1] ?? -Infinity)), Infinity);
  const counts = (2 * Math.PI) / (step * period);
  return counts > 1 && Math.abs(counts - Math.round(counts)) < 0.01;
}
