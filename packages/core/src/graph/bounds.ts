// Interval arithmetic: for each smooth operation, bounds on its result from bounds on its arguments.
import { type OperationName, semanticsOf } from "./operations.ts";

export type Bounds = readonly [low: number, high: number];
type Rule = (a: Bounds, b: Bounds, c: Bounds) => Bounds;

const ANYTHING: Bounds = [-Infinity, Infinity];

const hull = (...values: number[]): Bounds =>
  values.some(Number.isNaN) ? ANYTHING : [Math.min(...values), Math.max(...values)];

export const holdsZero = ([low, high]: Bounds): boolean => !(low > 0 || high < 0);

const corners = (f: (a: number, b: number) => number, [a, b]: Bounds, [c, d]: Bounds): Bounds =>
  hull(f(a, c), f(a, d), f(b, c), f(b, d));

/** For a function that is monotonic on each side of 0. */
const even = (f: (x: number) => number, a: Bounds): Bounds => hull(f(a[0]), f(a[1]), f(holdsZero(a) ? 0 : a[0]));

/** Whether the bounds hold a point `phase + k period`. */
const meets = ([low, high]: Bounds, phase: number, period: number): boolean =>
  !(Math.ceil((low - phase) / period) > (high - phase) / period);

const wave =
  (f: (x: number) => number, crest: number): Rule =>
  (a) => [
    meets(a, crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(f(a[0]), f(a[1])),
    meets(a, crest, 2 * Math.PI) ? 1 : Math.max(f(a[0]), f(a[1])),
  ];

const monotonic = (name: OperationName, least = -Infinity, most = Infinity): Rule => {
  const at = (x: number): number => semanticsOf(name).apply(Math.min(Math.max(x, least), most), 0, 0);
  return ([low, high]) => hull(at(low), at(high));
};

const RULES: Partial<Record<OperationName, Rule>> = {
  ...Object.fromEntries(
    (["negate", "atan", "sinh", "tanh", "asinh", "exp", "cbrt"] as const).map((name) => [name, monotonic(name)]),
  ),
  ...Object.fromEntries((["log", "log2", "log10", "sqrt"] as const).map((name) => [name, monotonic(name, 0)])),
  ...Object.fromEntries((["asin", "acos", "atanh"] as const).map((name) => [name, monotonic(name, -1, 1)])),
  acosh: monotonic("acosh", 1),
  add: (a, b) => hull(a[0] + b[0], a[1] + b[1]),
  subtract: (a, b) => hull(a[0] - b[1], a[1] - b[0]),
  multiply: (a, b) => (a === b ? even((x) => x * x, a) : corners((x, y) => x * y, a, b)),
  divide: (a, b) => (holdsZero(b) ? ANYTHING : corners((x, y) => x / y, a, b)),
  pow: (a, b) =>
    b[0] === b[1] && b[0] >= 0 ? even((x) => x ** b[0], a) : holdsZero(a) ? ANYTHING : corners(Math.pow, a, b),
  sin: wave(Math.sin, Math.PI / 2),
  cos: wave(Math.cos, 0),
  tan: (a) => (meets(a, Math.PI / 2, Math.PI) ? ANYTHING : hull(Math.tan(a[0]), Math.tan(a[1]))),
  cosh: (a) => even(Math.cosh, a),
  // Across its cut it has no bounds, so that it is never taken to be continuous there.
  atan2: (y, x) => (holdsZero(y) && x[0] <= 0 ? ANYTHING : corners(Math.atan2, y, x)),
  select: (a, b, c) => (a[0] !== a[1] ? hull(...b, ...c) : a[0] !== 0 ? b : c),
  orElse: (a) => a,
};

/** The same object for `a` and `b` means the same node. */
export const boundsOf = (name: OperationName, a: Bounds, b: Bounds, c: Bounds): Bounds =>
  RULES[name]?.(a, b, c) ?? ANYTHING;
