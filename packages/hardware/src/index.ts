// What the other packages use. The public part of it is chosen in the root's src/.
import type * as emulator from "./emulator/index.ts";

export type { DriveSpec } from "@loopwire/blocks";
export { customDrive, type DriveSettings, mqttDrive, rosbridgeDrive, serialDrive } from "./blocks.ts";
export { type Board, CLEAR_RESET, type Reading } from "./board.ts";
export { lackOf, measureLink, mostRateOf } from "./check-link.ts";
export { connectBoard, openBoard, startDrive } from "./connect.ts";
export { withDrive } from "./find-drive.ts";
export { RESET_FAULT } from "./latch.ts";
export { latencyAdvice } from "./low-latency.ts";
export type { MqttCredentials } from "./mqtt/broker.ts";
export { followOnboard } from "./onboard/follow.ts";
export { sketchOf } from "./onboard/sketch.ts";
export { type Pulse, PULSE, pulseEach } from "./probe.ts";
export { probedSpec } from "./spec-of.ts";
export { stopMotors } from "./stop-motors.ts";
export { parseDriveUrl } from "./url.ts";

/** It is loaded only when it is asked for, with its emulated chip. */
export const loadEmulator = (): Promise<typeof emulator> => import("./emulator/index.ts");
