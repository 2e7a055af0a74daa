import { once } from "node:events";
import { statSync, writeSync } from "node:fs";
import { connect, type Socket } from "node:net";
import type { Duplex } from "node:stream";
import { isMainThread } from "node:worker_threads";
import { inTime, wallClock, withOptional } from "@loopwire/core";
import { cancelable } from "./abort.ts";
import { askForLowLatency } from "./low-latency.ts";

/** Bytes to and from a board. */
export interface Line {
  /** Where the system allows, they have left the program when this returns. It throws if the line is down. */
  send(bytes: Uint8Array): void;
  listen(onBytes: (bytes: Uint8Array) => void, onLost: (error: Error) => void): void;
  close(): Promise<void>;
}

const TCP = /^tcp:\/\/(\[.+\]|[^:/]+):(\d{1,5})\/?$/i;
/** In ms. */
const CONNECT_PATIENCE = 4000;
/** In s. */
const CLOSE_PATIENCE = 0.5;

const NOT_A_PORT = "it is not a serial port.";

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/no native build|DLOPEN/i, "the package serialport has no binary that runs here. Build one: npm rebuild."],
  [/no such (file|device)|file not found/i, "there is no such port. Is the board plugged in?"],
  [/permission denied/i, "permission is denied. On Linux, add your user to the group dialout."],
  [/cannot lock|busy|access denied/i, "it is in use, by another drive or another program."],
  [/inappropriate ioctl/i, NOT_A_PORT],
  [/ENOTFOUND|EAI_AGAIN/, "there is no such host."],
  [/ECONNREFUSED/, "nothing listens there. Is loopwire emulate running?"],
];

/** A serial port, or tcp://HOST:PORT for one that is served over a network. */
export async function openLine(address: string, baudRate: number, ended?: AbortSignal): Promise<Line> {
  try {
    const [, host, port] = TCP.exec(address) ?? [];
    if (!/^tcp:/i.test(address)) return await openPort(address, baudRate);
    if (!host || Number(port) > 0xffff) throw new Error("expected tcp://HOST:PORT, with a port up to 65535.");
    const socket = connect(Number(port), host.replace(/^\[|\]$/g, ""));
    const connecting = once(socket, "connect", { signal: AbortSignal.timeout(CONNECT_PATIENCE) });
    await cancelable(ended, () => socket.destroy(new Error("the run has ended.")), connecting).catch((error: Error) => {
      socket.destroy();
      throw error.name === "AbortError" ? new Error("it does not answer.") : error;
    });
    return lineOver(socket);
  } catch (error) {
    const { message, code = "" } = error as NodeJS.ErrnoException;
    const cause =
      CAUSES.find(([pattern]) => pattern.test(code + message.replace(address, "")))?.[1] ??
      message.replace(/^Error:? /, "");
    throw new Error(`${address} cannot be opened: ${cause}`, { cause: error });
  }
}

export function lineOver(socket: Socket): Line {
  const closed = new Promise((resolve) => socket.once("close", resolve));
  // A server of a port takes one host at a time, so it must have seen this one go before the next comes.
  async function close(): Promise<void> {
    socket.end().resume();
    await inTime(wallClock, CLOSE_PATIENCE, closed);
    socket.destroy();
  }
  return lineOf(socket.setNoDelay(), (bytes) => socket.write(bytes), close);
}

async function openPort(path: string, baudRate: number): Promise<Line> {
  // Its binding waits for bytes on the main thread's event loop, and so aborts the whole process from any other.
  if (!isMainThread) throw new Error("the package serialport works only in the main thread.");
  // On macOS it would open a plain file, and commands would be written over its text.
  if (process.platform !== "win32" && !statSync(path).isCharacterDevice()) throw new Error(NOT_A_PORT);
  const { SerialPort } = await withOptional("serialport", import("serialport"));
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  await new Promise<void>((resolve, reject) => port.open((error) => (error ? reject(error) : resolve())));
  const write = (bytes: Uint8Array): unknown => {
    const { fd } = port.port as { fd?: number | null };
    if (process.platform === "win32" || typeof fd !== "number") return port.write(bytes);
    // The stream would write in a later turn, which a program that is ending does not get.
    if (writeSync(fd, bytes) < bytes.length) throw new Error("the port is full");
    return undefined;
  };
  const line = lineOf(
    port,
    write,
    () => new Promise((closed) => (port.isOpen ? port.close(() => closed()) : closed())),
  );
  await askForLowLatency(port);
  return line;
}

function lineOf(stream: Duplex, write: (bytes: Uint8Array) => unknown, close: () => Promise<void>): Line {
  let lost: Error | undefined;
  let onLost: ((error: Error) => void) | undefined;
  const lose = (): Error => {
    if (lost) return lost;
    lost = new Error("the link to the board is lost. Is it unplugged?");
    onLost?.(lost);
    return lost;
  };
  stream.on("error", lose).on("close", lose).on("end", lose);
  return {
    send(bytes) {
      if (lost) throw lost;
      try {
        write(bytes);
      } catch {
        throw lose();
      }
    },
    listen(onBytes, onLoss) {
      onLost = onLoss;
      stream.on("data", onBytes);
    },
    close,
  };
}
