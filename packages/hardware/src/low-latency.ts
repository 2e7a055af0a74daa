// An FTDI adapter holds a short reply back until its latency timer runs out, after 16 ms by default. A tick has two replies.
import type { DriveSpec } from "@loopwire/blocks";
import { inTime, wallClock } from "@loopwire/core";

/** In s. */
const PATIENCE = 0.5;
/** A link that reads and writes in less than this, in s, is not held up by that timer. */
const SUSPECT = 0.012;

interface Port {
  set(flags: { dtr: boolean; rts: boolean; lowLatency: boolean }, done: (error: Error | null) => void): void;
}

/** Only Linux lets a program ask. Many ports refuse, which does no harm. */
export async function askForLowLatency(port: Port, platform: string = process.platform): Promise<void> {
  if (platform !== "linux") return;
  // The call also sets DTR and RTS. They stay as opening left them, since a change resets an Arduino.
  const asking = new Promise((done) => port.set({ dtr: true, rts: true, lowLatency: true }, done));
  await inTime(wallClock, PATIENCE, asking).catch(() => undefined);
}

/** What to do about a local port that takes `seconds` to read and write, if that looks like the latency timer. */
export function latencyAdvice(
  { link, address }: Pick<DriveSpec, "link" | "address">,
  seconds: number,
  platform: string = process.platform,
): string | undefined {
  if ((link !== "serial" && link !== "rosbridge") || /^tcp:/i.test(address) || seconds < SUSPECT) return undefined;
  const name = /ttyUSB\d+$/.exec(address)?.[0] ?? "ttyUSB0";
  const how =
    platform === "win32"
      ? "in Device Manager, under the port's Properties, Port Settings, Advanced"
      : platform === "linux"
        ? `as root, in /sys/bus/usb-serial/devices/${name}/latency_timer`
        : "in its driver, or use a board with another adapter";
  return `If the board has an FTDI adapter, set its latency timer to 1 ms ${how}.`;
}
