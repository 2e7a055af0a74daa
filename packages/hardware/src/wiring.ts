import { driveParams, type DriveSpec } from "@loopwire/blocks";

export type Wiring = DriveSpec["wiring"];

/** In the order of their numbers in the firmware. The first is the default. */
export const WIRINGS = driveParams.wiring.choices as readonly [Wiring, ...Wiring[]];
