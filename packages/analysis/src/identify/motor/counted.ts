// Signs that a speed is a difference of an encoder's counts.
import type { Fit } from "../fit/minimize.ts";
import { signalsOf } from "../fit/quality.ts";

/** A difference of independent errors has a correlation of −0.5 with the next. */
const ALTERNATING = -0.2;

export const hasDifferencedNoise = (fit: Fit): boolean =>
  signalsOf(fit).some(
    ({ name, correlation, measured }) =>
      name === "speed" && correlation < Math.min(ALTERNATING, -3 / Math.sqrt(measured.length)),
  );

/** Whether the smallest step of the speed, over a period, is one of a whole number of counts in a turn. */
export function isInWholeCounts(speed: readonly number[], period: number): boolean {
  const levels = [...new Set(speed.map((value) => Number(value.toPrecision(11))))].sort((a, b) => a - b);
  const step = levels.reduce((least, level, i) => Math.min(least, level - (levels[i - 1] ?? -Infinity)), Infinity);
  const counts = (2 * Math.PI) / (step * period);
  return counts > 1 && Math.abs(counts - Math.round(counts)) < 0.01;
}
