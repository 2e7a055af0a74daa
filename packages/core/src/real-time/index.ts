export type { Connection } from "./device.ts";
export { type Delegated, followerOf } from "./follower.ts";
export { Rig, type RigOptions } from "./rig.ts";
export { inTime, sleepUntil, type Timekeeper, wallClock } from "./timekeeper.ts";
export { timerResolution } from "./timer-resolution.ts";
export { describeTiming, NO_TIMING, type Timing } from "./timing.ts";
