import { ModelError } from "@loopwire/core";
import { type Gearing, type Limits, pace } from "./pacing.ts";
import { type Polynomial, quinticSpline, slopeOf, valueOf } from "./spline.ts";
import type { Waypoint } from "./waypoints.ts";

/** A stretch of time over which the pose is one formula. */
export interface Piece {
  readonly from: number;
  /** The curve's parameter, in the time from `origin`. */
  readonly origin: number;
  readonly u: Polynomial;
  /** The place, in u. */
  readonly x: Polynomial;
  readonly y: Polynomial;
  /** 1 forwards, −1 in reverse, and 0 on the spot, where the heading grows by `spin` × u. */
  readonly gear: number;
  readonly spin: number;
  /** At `from` or, on the spot, at u = 0. It is not wrapped. */
  readonly heading: number;
  /** Of the waypoint that it leads to. */
  readonly line: number;
}

export interface Route {
  /** The last is at rest, for ever. */
  readonly pieces: readonly Piece[];
  /** The times of the waypoints that wait to be told to go. */
  readonly gates: readonly number[];
}

/** At a sharper corner than this, in rad, the robot stops and turns on the spot. */
const SHARPEST = 2.2;
/** In m and rad. */
const NEGLIGIBLE = 1e-6;
/** A rest at a gate, in s, so that the motion on both sides of it is nil. */
const GATE_REST = 0.02;

const wrapped = (angle: number): number => Math.atan2(Math.sin(angle), Math.cos(angle));
const distance = (a: Waypoint, b: Waypoint): number => Math.hypot(b.x - a.x, b.y - a.y);
const bearing = (a: Waypoint, b: Waypoint): number => Math.atan2(b.y - a.y, b.x - a.x);
const shifted = ([first = 0, ...rest]: Polynomial, by: number): number[] => [first + by, ...rest];

/** The way and the turn for each unit of u, and the direction of travel. */
function bendOf({ x, y }: Pick<Piece, "x" | "y">, u: number): ReturnType<Gearing> & { readonly course: number } {
  const [dx, dy] = [slopeOf(x), slopeOf(y)];
  const [vx, vy, ax, ay] = [dx, dy, slopeOf(dx), slopeOf(dy)].map((each) => valueOf(each, u)) as [
    number,
    number,
    number,
    number,
  ];
  return { way: Math.hypot(vx, vy), turn: (vx * ay - vy * ax) / (vx ** 2 + vy ** 2), course: Math.atan2(vy, vx) };
}

/** Cuts the waypoints into legs, each from rest to rest. A leg of one waypoint stays where it is. */
function legsOf(waypoints: readonly Waypoint[]): Waypoint[][] {
  const legs = [[waypoints[0]!]];
  waypoints.slice(1).forEach((point, i) => {
    const [before, last, leg] = [waypoints[i - 1], waypoints[i]!, legs.at(-1)!];
    if (distance(last, point) < NEGLIGIBLE) return legs.push([point]);
    const isHalt =
      leg.length === 1 ||
      last.stop !== undefined ||
      last.heading !== undefined ||
      last.wait ||
      last.reverse !== point.reverse;
    return isHalt || Math.abs(wrapped(bearing(last, point) - bearing(before!, last))) > SHARPEST
      ? legs.push([last, point])
      : leg.push(point);
  });
  return legs;
}

export function planRoute(waypoints: readonly Waypoint[], limits: Limits): Route {
  const pieces: Piece[] = [];
  const gates: number[] = [];
  let time = 0;
  const legs = legsOf(waypoints).map((points) => {
    let sum = 0;
    const knots = points.map((point, i) => (sum += i && distance(points[i - 1]!, point)));
    const [xs, ys] = (["x", "y"] as const).map((axis) =>
      quinticSpline(
        knots,
        points.map((point) => point[axis]),
      ),
    );
    const curves = xs!.map((x, i) => ({ x, y: ys![i]! }));
    const gear = points.at(-1)!.reverse ? -1 : 1;
    const headingAt = (i: number, u: number): number => bendOf(curves[i]!, u).course + (gear < 0 ? Math.PI : 0);
    return { points, knots, curves, gear, headingAt };
  });
  let heading = waypoints[0]!.heading ?? wrapped(legs.find(({ curves }) => curves.length > 0)?.headingAt(0, 0) ?? 0);

  const paced = (line: number, ...args: Parameters<typeof pace>): NonNullable<ReturnType<typeof pace>> => {
    const pacing = pace(...args);
    if (!pacing) throw new ModelError("the way to this waypoint takes hours. Are its x and y in m?", { line });
    return pacing;
  };
  function stay({ x, y, line }: Waypoint, seconds: number, u: Polynomial = [0], spin = 0): void {
    if (seconds > 0) pieces.push({ from: time, origin: time, u, x: [x], y: [y], gear: 0, spin, heading, line });
    time += seconds;
  }
  function turn(at: Waypoint, by: number): void {
    if (Math.abs(by) < NEGLIGIBLE) return;
    const { period, spans } = paced(at.line, Math.abs(by), () => ({ way: 0, turn: 1 }), limits, 400);
    for (const span of spans) stay(at, period, span, Math.sign(by));
    heading += by;
  }
  function drive({ points, knots, curves, gear, headingAt }: (typeof legs)[number]): void {
    const curveAt = (u: number): number =>
      Math.max(
        0,
        Math.min(
          curves.length - 1,
          knots.findLastIndex((knot) => knot <= u),
        ),
      );
    const gearingAt: Gearing = (u) => bendOf(curves[curveAt(u)]!, u - knots[curveAt(u)]!);
    const { period, spans } = paced(
      points.at(-1)!.line,
      knots.at(-1)!,
      gearingAt,
      limits,
      Math.min(40_000, 400 * curves.length),
    );
    let i = 0;
    for (const span of spans) {
      for (let since = 0; ; since = timeOf(span, knots[++i]!, period)) {
        heading += wrapped(headingAt(i, valueOf(span, since) - knots[i]!) - heading);
        pieces.push({
          from: time + since,
          origin: time,
          u: shifted(span, -knots[i]!),
          ...curves[i]!,
          gear,
          spin: 0,
          heading,
          line: points[i + 1]!.line,
        });
        if (i === curves.length - 1 || valueOf(span, period) <= knots[i + 1]!) break;
      }
      time += period;
    }
    heading += wrapped(headingAt(i, knots.at(-1)! - knots[i]!) - heading);
  }

  for (const leg of legs) {
    const end = leg.points.at(-1)!;
    if (leg.curves.length > 0) {
      turn(leg.points[0]!, wrapped(leg.headingAt(0, 0) - heading));
      drive(leg);
    }
    if (end.heading !== undefined) turn(end, wrapped(end.heading - heading));
    stay(end, end.stop ?? 0);
    if (!end.wait) continue;
    gates.push(time + GATE_REST / 2);
    stay(end, GATE_REST);
  }
  stay(waypoints.at(-1)!, Infinity);
  // Where a knot falls on the edge of a span, the later piece stands for both.
  return { pieces: pieces.filter(({ from }, k) => (pieces[k + 1]?.from ?? Infinity) - from >= 1e-9), gates };
}

/** When a rising span comes to `u`. */
function timeOf(span: Polynomial, u: number, period: number): number {
  let [early, late] = [0, period];
  for (let k = 0; k < 50; k++) {
    const middle = (early + late) / 2;
    [early, late] = valueOf(span, middle) < u ? [middle, late] : [early, middle];
  }
  return late;
}

/** The place, the forward speed and the rate of turn, at some times in each piece but the last. */
export function* samplesOf(
  { pieces }: Route,
  perPiece: number,
): Generator<{ t: number; x: number; y: number; speed: number; omega: number; line: number }> {
  for (const [k, piece] of pieces.slice(0, -1).entries()) {
    for (let i = 0; i < perPiece; i++) {
      const t = piece.from + ((pieces[k + 1]!.from - piece.from) * i) / perPiece;
      const [u, rate] = [valueOf(piece.u, t - piece.origin), valueOf(slopeOf(piece.u), t - piece.origin)];
      const { way, turn } = piece.gear === 0 ? { way: 0, turn: piece.spin } : bendOf(piece, u);
      yield {
        t,
        x: valueOf(piece.x, u),
        y: valueOf(piece.y, u),
        speed: piece.gear * way * rate,
        omega: turn * rate,
        line: piece.line,
      };
    }
  }
}
