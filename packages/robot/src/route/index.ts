// For the editor, which draws a route as it is dragged.
export { planRoute, samplesOf } from "./plan.ts";
export { readWaypoints, type Waypoint, WAYPOINT_LAYOUT } from "./waypoints.ts";
