import { type Route, samplesOf } from "./plan.ts";
import type { Waypoint } from "./waypoints.ts";

export interface Swing {
  /** From the straight way between two waypoints: in m, and as a share of that way's length. */
  readonly distance: number;
  readonly share: number;
  /** Of the second waypoint. */
  readonly line: number;
}

/** Where the route strays furthest from the straight way between two waypoints, for the length of that way. */
export function widestSwing(route: Route, waypoints: readonly Waypoint[]): Swing {
  const ways = new Map(waypoints.slice(1).map((to, i) => [to.line, { from: waypoints[i]!, to }]));
  let widest = { distance: 0, share: 0, line: 0 };
  for (const { x, y, speed, line } of samplesOf(route, 1)) {
    if (speed === 0) continue;
    const { from, to } = ways.get(line)!;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(dx, dy);
    const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / length ** 2));
    const distance = Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
    if (distance > widest.share * length) widest = { distance, share: distance / length, line };
  }
  return widest;
}
