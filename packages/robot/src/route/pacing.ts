// Geometry and timing are kept apart: a move is a curve in u, and this finds u(t), from rest to rest.
import { type Polynomial, slopeOf, valueOf } from "./spline.ts";

export interface Limits {
  /** In m/s, m/s², and m/s at a wheel's rim. */
  readonly speed: number;
  readonly acceleration: number;
  readonly rimSpeed: number;
  readonly halfTrack: number;
}

/** For each unit of u: the way of the axle's middle, and the turn. */
export type Gearing = (u: number) => { readonly way: number; readonly turn: number };

export interface Pacing {
  /** Of each span, in s. */
  readonly period: number;
  /** u over each span in turn, in the time from that span's start. */
  readonly spans: readonly Polynomial[];
}

/** The acceleration comes and goes over three spans of about this long, in s. */
const SPAN = 0.15;
const SAMPLES_PER_SPAN = 8;
/** The uniform quartic B-spline: row k gives the term in x^k from five control points, times 24. */
const BASIS = [
  [1, 11, 11, 1, 0],
  [-4, -12, 12, 4, 0],
  [6, -6, -6, 6, 0],
  [-4, 12, -12, 4, 0],
  [1, -4, 6, -4, 1],
];

const rimsOf = ({ way, turn }: ReturnType<Gearing>, { halfTrack }: Limits): number[] => [
  way + halfTrack * turn,
  way - halfTrack * turn,
];

/** The highest rate of u that the speeds and the sideways acceleration allow there. */
function highestRate(gearing: ReturnType<Gearing>, limits: Limits): number {
  const { way, turn } = gearing;
  const rim = Math.max(...rimsOf(gearing, limits).map(Math.abs));
  return Math.min(
    limits.speed / Math.abs(way),
    limits.rimSpeed / rim,
    Math.sqrt(limits.acceleration / Math.abs(way * turn)),
  );
}

/** The highest rate of u at each of evenly spaced points, by a pass forwards and one backwards. */
function fastestRates(length: number, gearingAt: Gearing, limits: Limits, cells: number): number[] {
  const step = length / cells;
  const gearings = Array.from({ length: cells + 1 }, (_, i) => gearingAt(i * step));
  const rims = gearings.map((gearing) => rimsOf(gearing, limits));
  // A rim's acceleration is rim u'' + rim' u'². The second term may take half of the limit.
  const bends = rims.map((own, i) =>
    Math.max(...own.map((rim, k) => Math.abs((rims[i + 1] ?? rims[i - 1]!)[k]! - rim) / step)),
  );
  const squares = gearings.map((gearing, i) =>
    Math.min(highestRate(gearing, limits) ** 2, limits.acceleration / 2 / bends[i]!),
  );
  squares[0] = squares[cells] = 0;
  const reach = (to: number, from: number): void => {
    const spare = (limits.acceleration - bends[from]! * squares[from]!) / Math.max(...rims[from]!.map(Math.abs));
    squares[to] = Math.min(squares[to]!, squares[from]! + 2 * spare * step);
  };
  for (let i = 1; i <= cells; i++) reach(i, i - 1);
  for (let i = cells - 1; i >= 0; i--) reach(i, i + 1);
  return squares.map(Math.sqrt);
}

/** By how much time must be stretched for every limit to hold. */
function excessOf(spans: readonly Polynomial[], period: number, gearingAt: Gearing, limits: Limits): number {
  let [excess, before] = [0, [0, 0]];
  const step = period / SAMPLES_PER_SPAN;
  for (const span of spans) {
    for (let k = 1; k <= SAMPLES_PER_SPAN; k++) {
      const [gearing, rate] = [gearingAt(valueOf(span, k * step)), valueOf(slopeOf(span), k * step)];
      const speeds = rimsOf(gearing, limits).map((rim) => rim * rate);
      const change = Math.max(...speeds.map((speed, i) => Math.abs(speed - before[i]!)));
      excess = Math.max(excess, rate / highestRate(gearing, limits), Math.sqrt(change / step / limits.acceleration));
      before = speeds;
    }
  }
  return excess;
}

/** The fastest motion is smoothed by a B-spline, which keeps it monotone and its jerk continuous, and is then slowed as far as that needs. */
export function pace(length: number, gearingAt: Gearing, limits: Limits, cells: number): Pacing | undefined {
  const [rates, step] = [fastestRates(length, gearingAt, limits, cells), length / cells];
  let total = 0;
  const times = rates.map((rate, i) => (total += i && (2 * step) / (rate + rates[i - 1]!)));
  const count = Math.max(3, Math.ceil(total / SPAN));
  if (!(count <= 1e5)) return undefined;
  let cell = 0;
  const points = Array.from({ length: count + 1 }, (_, k) => {
    const time = (total * k) / count;
    while (cell < cells - 1 && times[cell + 1]! < time) cell++;
    const [since, lasting] = [time - times[cell]!, times[cell + 1]! - times[cell]!];
    return cell * step + since * (rates[cell]! + ((rates[cell + 1]! - rates[cell]!) * since) / (2 * lasting));
  });
  const controls = [0, 0, 0, ...points, length, length, length];
  const spansFor = (period: number): Polynomial[] =>
    controls
      .slice(4)
      .map((_, i) =>
        BASIS.map((row, k) => row.reduce((sum, weight, j) => sum + weight * controls[i + j]!, 0) / 24 / period ** k),
      );
  const period =
    (total / count) * Math.max(1, 1.003 * excessOf(spansFor(total / count), total / count, gearingAt, limits));
  return { period, spans: spansFor(period) };
}
