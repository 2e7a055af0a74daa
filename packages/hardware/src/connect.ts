import type { DriveSpec } from "@loopwire/blocks";
import { type Connection, ModelError, type Timekeeper } from "@loopwire/core";
import { cancelable } from "./abort.ts";
import type { Board } from "./board.ts";
import { Drive } from "./drive.ts";
import { openFirmwareBoard } from "./firmware/firmware-board.ts";
import { FIRMWARE_BAUD } from "./firmware/protocols.ts";
import type { DriveEvents } from "./latch.ts";
import { openLine } from "./line.ts";
import type { MqttCredentials } from "./mqtt/broker.ts";
import { openMqttBoard } from "./mqtt/mqtt-board.ts";
import { OnboardBoard } from "./onboard/onboard-board.ts";
import { OnboardDrive } from "./onboard/onboard-drive.ts";
import type { OnboardSpec } from "./onboard/program.ts";
import { openRosbridgeBoard } from "./rosbridge/rosbridge-board.ts";

/** It has answered, and its motors are off, when this resolves. It gives up once the run has `ended`. */
export async function openBoard(
  spec: DriveSpec,
  timekeeper: Timekeeper,
  credentials?: MqttCredentials,
  ended?: AbortSignal,
): Promise<Board> {
  const { link, address, baud } = spec;
  if (link === "mqtt") return openMqttBoard(spec, timekeeper, credentials, ended);
  if (link === "messages" || link === "custom")
    throw new ModelError("a drive that works through messages runs only in the editor.");
  const line = await openLine(address, link === "rosbridge" ? baud : FIRMWARE_BAUD, ended);
  try {
    const opening: Promise<Board> =
      link === "onboard"
        ? OnboardBoard.open(line, timekeeper, spec as OnboardSpec)
        : (link === "serial" ? openFirmwareBoard : openRosbridgeBoard)(line, timekeeper, spec);
    return await cancelable(ended, () => line.close(), opening);
  } catch (error) {
    await line.close();
    throw error;
  }
}

/** Makes an open board ready for one run. Nothing moves in this. */
export const startDrive = (
  board: Board,
  spec: DriveSpec,
  timekeeper: Timekeeper,
  events: DriveEvents = {},
): Promise<Connection> =>
  board instanceof OnboardBoard
    ? OnboardDrive.start(board, timekeeper, events)
    : Drive.start(board, spec, timekeeper, events);

/** A drive that has its board to itself, and closes it. */
export async function connectBoard(
  board: Board,
  spec: DriveSpec,
  timekeeper: Timekeeper,
  events?: DriveEvents,
): Promise<Connection> {
  try {
    const drive = await startDrive(board, spec, timekeeper, events);
    return {
      read: (lateness) => drive.read(lateness),
      write: (voltages) => drive.write(voltages),
      close: () => drive.close().finally(() => board.close()),
    };
  } catch (error) {
    await board.close();
    throw error;
  }
}
