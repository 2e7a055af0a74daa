// The ways to make one number of a signal. Each sees its samples in order of time.

export interface Reducer {
  /** What is kept after the first sample, x at t. */
  readonly start: (x: number, t: number) => number;
  /** The same after a later one, which came `dt` after the sample `before`. */
  readonly next: (kept: number, x: number, t: number, before: number, dt: number) => number;
  /** `span` is the time from the first sample to the last, which is `last`. */
  readonly finish?: (kept: number, span: number, last: number) => number;
}

const same = (x: number): number => x;
/** 0, unless x is not finite. */
const nothing = (x: number): number => x - x;
const trapezoid: Reducer["next"] = (sum, x, _, before, dt) => sum + (dt * (before + x)) / 2;

export const REDUCERS: ReadonlyMap<string, Reducer> = new Map<string, Reducer>([
  ["final", { start: same, next: (_, x) => x }],
  ["max", { start: same, next: (most, x) => Math.max(most, x) }],
  ["min", { start: same, next: (least, x) => Math.min(least, x) }],
  ["integral", { start: nothing, next: trapezoid }],
  ["mean", { start: nothing, next: trapezoid, finish: (sum, span, last) => (span > 0 ? sum / span : last) }],
  [
    "rms",
    {
      start: nothing,
      next: (sum, x, t, before, dt) => trapezoid(sum, x * x, t, before * before, dt),
      finish: (sum, span, last) => (span > 0 ? Math.sqrt(sum / span) : Math.abs(last)),
    },
  ],
  ["firstTime", { start: (x, t) => (x ? t : Infinity), next: (first, x, t) => (x ? Math.min(first, t) : first) }],
  ["lastTime", { start: (_, t) => t, next: (last, x, t) => (x ? t : last) }],
]);
