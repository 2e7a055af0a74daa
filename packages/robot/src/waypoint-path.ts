import { armatureParams } from "@loopwire/blocks";
import { type Builder, code, count, defineBlock, NOW, positive, scalar } from "@loopwire/core";
import { bodyParams, wheelSpeedsOf } from "./body.ts";
import { wheelMotionPorts } from "./path-to-wheels.ts";
import { type Piece, planRoute, type Route } from "./route/plan.ts";
import { voltageNeeded } from "./route/voltage-needed.ts";
import { readWaypoints } from "./route/waypoints.ts";
import { type Swing, widestSwing } from "./route/widest-swing.ts";

/** A block is built several times for one model, and planning is slow. */
let latest: { readonly key: string; readonly route: Route; readonly swing: Swing } | undefined;

/** A half circle strays from its chord by this share of it. */
const WIDE_SWING = 0.5;

function routeOf(block: Builder, table: string): Route {
  const [speed = 0, acceleration = 0, rimSpeed = 0, halfTrack = 0] = [
    "maxSpeed",
    "maxAcceleration",
    "r * maxWheelSpeed",
    "b",
  ].map((formula) => block.fixed(formula));
  // The settings' own checks refuse what is not above 0.
  const limits = [speed, acceleration, rimSpeed, halfTrack].every((limit) => limit > 0 && limit < Infinity)
    ? { speed, acceleration, rimSpeed, halfTrack }
    : { speed: 1, acceleration: 1, rimSpeed: 1, halfTrack: 1 };
  const key = JSON.stringify([table, limits]);
  if (latest?.key !== key) {
    const waypoints = readWaypoints(table);
    const route = planRoute(waypoints, limits);
    latest = { key, route, swing: widestSwing(route, waypoints) };
  }
  const { distance, share, line } = latest.swing;
  if (share > WIDE_SWING)
    block.warn(
      `the path swings ${distance.toFixed(2)} m wide on the way to line ${line}. Space the waypoints more evenly, or stop at the corners.`,
    );
  return latest.route;
}

/** Defines `clock`, the route's own time, which stands still at each gate until that gate's element of `go` has been above 0. */
function defineClock(block: Builder, gates: readonly number[]): void {
  const { length } = block.math("go");
  if (length !== gates.length)
    block.mismatch(
      `its input "go" has ${count(length, "element")}, for ${count(gates.length, "waypoint")} marked "wait".`,
    );
  block.state("clock", "0");
  block.state("opened", `[${gates.map(() => 0)}]`);
  block.settle("opened", "opened || go > 0");
  block.define("holding", block.sum(`clock >= [${gates}] && !opened`));
  block.der("clock", "holding == 0");
}

export const waypointPath = defineBlock({
  name: "waypoint-path",
  category: "robot",
  keywords: ["route", "spline", "path planning", "trajectory", "reverse"],
  symbol: "M3 16C3 4 17 18 17 4M1 16h4M15 4h4M10 8v4",
  summary:
    "A smooth path through waypoints, timed within limits, from rest to rest. The table has x and y and, if you like: stop, " +
    "for a rest of so many s; reverse, to get there backwards; heading, to turn to on the spot; and wait, to rest until told to go.",
  formula: `q2d = ${wheelSpeedsOf("speed", "omega")}\nq3d = der(q2d)\nq4d = der(q3d)`,
  params: {
    waypoints: code("x,y,stop,reverse,heading\n0,0,,,\n1,0.5,,,\n2,0,1,,\n1,-0.5,,1,", "the table, in m, s and rad"),
    maxSpeed: scalar(positive(0.6, "speed limit", "m/s")),
    maxAcceleration: scalar(positive(0.8, "acceleration limit, at each wheel's rim and sideways", "m/s²")),
    maxWheelSpeed: scalar(positive(12, "wheel speed limit", "rad/s")),
    U: scalar(positive(24, "supply voltage: it warns if the robot below would need more", "V")),
    ...armatureParams,
    ...bodyParams,
  },
  inputs: { go: { description: 'an element for each waypoint marked "wait"; unwired, none waits', optional: true } },
  outputs: { pose: { width: 3, description: "x and y in m, and the robot's heading in rad" }, ...wheelMotionPorts },
  build(block, { waypoints }) {
    const route = routeOf(block, waypoints);
    const { pieces, gates } = route;
    const { volts, t, line } = voltageNeeded(block, route);
    if (volts > block.atStart("U"))
      block.warn(
        `the path needs ${volts.toFixed(1)} V, but U is ${block.atStart("U")}. That is at t = ${t.toFixed(1)} s, on the way to line ${line}. Lower maxWheelSpeed or maxAcceleration.`,
      );

    const isGated = block.isWired("go") && gates.length > 0;
    if (isGated) defineClock(block, gates);
    else block.define("clock", "t");
    block.define("piece", block.table(pieces.map(({ from }) => from)).indexOf(isGated ? "clock" : NOW));
    const look = (name: string, valueOf: (piece: Piece) => number): unknown =>
      block.define(name, block.table(pieces.map(valueOf)).at("piece"));
    /** Defines a polynomial in `x` by Horner's rule, and under the later names its slopes. */
    function polynomial(names: readonly string[], field: "u" | "x" | "y", degree: number, x: string): void {
      let terms = Array.from({ length: degree + 1 }, (_, k) => `term${k}`);
      terms.forEach((term, k) => look(term, (piece) => piece[field][k] ?? 0));
      for (const name of names) {
        block.define(
          name,
          terms.reduceRight((sum, term) => `(${sum}) * ${x} + ${term}`),
        );
        terms = terms.slice(1).map((term, k) => `${k + 1} * ${term}`);
      }
    }
    for (const name of ["origin", "gear", "spin", "heading"] as const) look(name, (piece) => piece[name]);
    block.define("since", "clock - origin");
    polynomial(["u", "pace"], "u", 4, "since");
    for (const axis of ["x", "y"] as const) polynomial([axis, `${axis}1`, `${axis}2`], axis, 5, "u");

    // On the spot the curve has no slope, and `still` keeps every formula regular.
    block.define("still", "1 - gear^2");
    block.define("squared", "x1^2 + y1^2 + still");
    block.define(
      "swing",
      "atan2(gear * (cos(heading) * y1 - sin(heading) * x1), gear * (cos(heading) * x1 + sin(heading) * y1) + still)",
    );
    const q2d = block.math(
      wheelSpeedsOf("gear * sqrt(squared) * pace", "((x1 * y2 - y1 * x2) / squared + spin) * pace"),
    );
    const rates: Record<string, string> = isGated ? { clock: "1" } : {};
    const q3d = block.rate(q2d, rates);
    return { pose: "[x, y, heading + swing + spin * u]", q2d, q3d, q4d: block.rate(q3d, rates) };
  },
});
