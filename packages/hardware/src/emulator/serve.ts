import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { wallClock } from "@loopwire/core";
import type { Board } from "../board.ts";
import { openFirmwareBoard } from "../firmware/firmware-board.ts";
import { type Line, lineOver } from "../line.ts";
import { AMPS_PER_VOLT, type VirtualBoard } from "./virtual-board.ts";

/** A board that is this far behind the clock, in s, goes on from there. */
const MOST_LAG = 0.1;
/** A board that is this far behind, in s, has missed a tick of a 50 Hz loop. */
const LATE = 0.02;
/** A board that is catching up still lets its link be served this often, in s. */
const SLICE = 0.002;

/** Keeps a board up with the clock, until the function that it returns is called. `onLate` is called while it lags with a motor on. */
export function runInRealTime(board: VirtualBoard, onError: (error: unknown) => void, onLate?: () => void): () => void {
  let origin = wallClock.now() - board.time;
  let isRunning = true;
  function catchUp(): void {
    if (!isRunning) return;
    wallClock.at(0, catchUp);
    const now = wallClock.now();
    if (now - origin - board.time > LATE && board.isPowered) onLate?.();
    origin = Math.max(origin, now - board.time - MOST_LAG);
    try {
      while (board.time < now - origin) {
        board.step();
        if (wallClock.now() > now + SLICE) break;
      }
    } catch (error) {
      isRunning = false;
      onError(error);
    }
  }
  void wallClock.calibrate?.().then(catchUp);
  return () => void (isRunning = false);
}

/** Puts a board at the far end of a line. */
export function plugIn(board: VirtualBoard, line: Line, onLost: () => void): void {
  board.onBytes = (bytes) => {
    try {
      line.send(bytes);
    } catch {
      // The line has said that it is lost.
    }
  };
  line.listen((bytes) => board.receive(bytes), onLost);
}

/** Serves a board's serial port on loopback, to one host at a time. As an Uno does, it resets when the port is opened. */
export async function serveOverTcp(board: VirtualBoard, port: number): Promise<string> {
  const server = createServer((socket) => {
    board.reset();
    plugIn(board, lineOver(socket), () => socket.destroy());
  });
  server.maxConnections = 1;
  await once(server.listen(port, "127.0.0.1"), "listening");
  return `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The host's end of a board in this same program, with its currents in A. */
export async function openVirtualBoard(board: VirtualBoard): Promise<Board> {
  const line: Line = {
    send: (bytes) => board.receive(bytes),
    listen: (onBytes) => (board.onBytes = onBytes),
    close: async () => undefined,
  };
  const opened = await openFirmwareBoard(line, wallClock, board);
  return {
    ...opened,
    read: () =>
      opened
        .read()
        .then((reading) => ({ ...reading, currents: reading.currents!.map((volts) => (volts - 2.5) * AMPS_PER_VOLT) })),
  };
}
