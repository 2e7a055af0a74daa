// For the editor, which draws a route as it is dragged.
export { planRoute, samplesOf } from "./plan.ts";
export { readWaypoints, type Waypoint } from "./waypoints.ts";
