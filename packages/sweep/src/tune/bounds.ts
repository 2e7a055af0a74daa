// A parameter that is sought, and the coordinate in which the search sees it.
import { ModelError, type Names, parseRest, Tokens } from "@loopwire/core";
import { numbersOf } from "../parameters.ts";
import { between, betweenLogs } from "../variation.ts";

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

/** A value is rounded before it is run, so that what is printed and saved is what was measured. */
const DIGITS = 6;

/** Bounds that span a factor of ten or more are searched by ratios. */
const isLogarithmic = ({ low, high }: Bounds): boolean => low > 0 && high >= 10 * low;

/** "1..100". Each end may be an expression of the model's parameters. */
export function parseBounds(text: string, parameters: Names): Bounds {
  const ends = text.split("..");
  const [low, high, ...more] =
    ends.length === 2 && !text.includes("...")
      ? ends.flatMap((end) => numbersOf(parseRest(new Tokens(end)), parameters))
      : [];
  if (low === undefined || high === undefined || more.length > 0)
    throw new ModelError("expected LOW..HIGH, such as 0.5..20.");
  if (!(low < high)) throw new ModelError(`the low bound, ${low}, must be below the high one, ${high}.`);
  return { low, high };
}

/** The share of the way is sin²(πu/2). So every u is within the bounds, and a best value at a bound is a smooth minimum. */
export function valueAt(bounds: Bounds, u: number): number {
  const { low, high } = bounds;
  const share = Math.sin((Math.PI * u) / 2) ** 2;
  if (share < 10 ** -DIGITS || share > 1 - 10 ** -DIGITS) return (share < 0.5 ? low : high) + 0;
  const value = (isLogarithmic(bounds) ? betweenLogs : between)(low, high, share);
  const shared = Math.max(0, Math.floor(Math.log10(Math.abs(value) / (high - low))));
  return Math.min(high, Math.max(low, Number(value.toPrecision(Math.min(17, DIGITS + shared))))) + 0;
}

export const coordinateAt = (share: number): number => (2 / Math.PI) * Math.asin(Math.sqrt(share));

/** Of a value within the bounds. */
export function coordinateOf(bounds: Bounds, value: number): number {
  const scale = isLogarithmic(bounds) ? Math.log : (x: number): number => x;
  return coordinateAt((scale(value) - scale(bounds.low)) / (scale(bounds.high) - scale(bounds.low)));
}
