import { fractionOf, rowAt, valueAt } from "./range.ts";

/** Where a robot went, in s, m and rad. Every column has a finite value for each time. */
export interface Track {
  readonly times: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly theta: Float64Array;
  readonly target?: { readonly x: Float64Array; readonly y: Float64Array };
  /** More robots on the same floor, at the same times. */
  readonly others?: readonly Pick<Track, "x" | "y" | "theta">[];
  /** The greatest distance from the target over every row of the run, kept here or not. */
  readonly worst?: { readonly distance: number; readonly t: number };
}

/** From x, y and theta for each in turn. */
export const othersOf = (columns: readonly Float64Array[]): Track["others"] =>
  columns.flatMap((x, i) => (i % 3 === 0 ? { x, y: columns[i + 1]!, theta: columns[i + 2]! } : []));

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Pose extends Point {
  readonly theta: number;
  readonly target?: Point;
}

/** The pose at `t`, interpolated between rows and held beyond the ends. The track must not be empty. */
export function poseAt({ times, x, y, theta, target }: Track, t: number): Pose {
  const row = rowAt(times, t);
  const next = t > times[row]! && row + 1 < times.length ? row + 1 : row;
  const fraction = next === row ? 0 : fractionOf([times[row]!, times[next]!], t);
  const between = (column: Float64Array): number => valueAt([column[row]!, column[next]!], fraction);
  // The shorter way round, in case the heading is wrapped.
  const turn = (theta[next]! % (2 * Math.PI)) - (theta[row]! % (2 * Math.PI));
  return {
    x: between(x),
    y: between(y),
    theta: theta[row]! + fraction * Math.atan2(Math.sin(turn), Math.cos(turn)),
    target: target && { x: between(target.x), y: between(target.y) },
  };
}
