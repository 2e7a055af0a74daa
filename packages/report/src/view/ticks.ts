import { needsExponent } from "./format.ts";
import { fractionOf, halfSpan, type Range } from "./range.ts";

export interface Tick {
  /** From 0 to 1 along the axis. */
  readonly fraction: number;
  readonly label: string;
}

/** Round values in a range that is not flat, at steps of 1, 2 or 5 times a power of ten: at most `gaps` + 1 of them. */
export function ticks(range: Range, gaps: number): Tick[] {
  const leastStep = halfSpan(range) / (Math.max(gaps, 2) / 2);
  let exponent = Math.floor(Math.log10(leastStep));
  let multiple = [1, 2, 5].find((candidate) => candidate * 10 ** exponent >= leastStep * (1 - 1e-9));
  if (multiple === undefined) [multiple, exponent] = [1, exponent + 1];

  // Parsing gives the double nearest to the decimal, where a product would give 0.30000000000000004.
  const nth = (n: number): number => Number(`${n * multiple}e${exponent}`);
  const scientific = needsExponent(Math.max(Math.abs(range[0]), Math.abs(range[1])));
  const label = (value: number): string => {
    if (value === 0) return "0";
    return scientific ? value.toExponential().replace("+", "") : value.toFixed(Math.max(0, -exponent));
  };

  const found: Tick[] = [];
  for (let n = Math.floor(range[0] / nth(1)); nth(n) <= range[1]; n++) {
    if (nth(n) >= range[0]) found.push({ fraction: fractionOf(range, nth(n)), label: label(nth(n)) });
  }
  return found;
}

/** In px, at the axes' font size. */
export function labelWidth(found: readonly Tick[]): number {
  return 7 * Math.max(0, ...found.map((tick) => tick.label.length));
}

/** Ticks for a horizontal axis of `width` px, as many as their labels leave room for. */
export function ticksAcross(range: Range, width: number): Tick[] {
  const dense = ticks(range, width / 56);
  return ticks(range, width / Math.max(56, labelWidth(dense) + 20));
}
