// The packets of a board that runs a controller, as firmware/onboard/packets.h has them.
import { type DriveSpec, PWM_STEPS } from "@loopwire/blocks";
import { VOLTS_PER_LEVEL } from "../firmware/protocols.ts";

export const [ASK, SET_MOTOR, REHEARSE, SET_VALUES, RUN, GO_ON, STOP] = [0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16];
export const [STATUS, ENDING, REPORT] = [0x90, 0x91, 0x92];
export const [IDENTITY_BYTES, STATUS_BYTES] = [9, 21];
/** As many as the longest frame that a board takes has room for. */
export const MOST_VALUES = 5;

const MODES = ["booted", "greeted", "rehearsing", "rehearsed", "ready", "running", "halted"] as const;
const REASONS = [
  ...(["told", "finished", "failed check", "refused values", "not finite", "overrun", "short of memory"] as const),
  ...(["host silent", "too fast", "too much current", "stalled", "runaway"] as const),
] as const;

const OF_A_MOTOR: readonly Status["reason"][] = ["not finite", "too fast", "too much current", "stalled", "runaway"];

export interface Status {
  readonly mode: (typeof MODES)[number];
  /** Why it has halted, with the motor or the check at fault, and the number that broke a limit. */
  readonly reason: (typeof REASONS)[number];
  readonly culprit: number;
  readonly measured: number;
  /** In s. */
  readonly longestStep: number;
  /** Of RAM, after a rehearsal. */
  readonly spareBytes: number;
}

export interface Report {
  /** Its place in the run, which wraps round at 2^16. */
  readonly number: number;
  /** The time in all the steps before its own, in µs, which wraps round at 2^32. */
  readonly busy: number;
  /** In s. */
  readonly longestStep: number;
  readonly channels: readonly number[];
}

export const reportBytes = (channels: number): number => 15 + 4 * channels;

export const statusOf = (bytes: Buffer): Status => ({
  mode: MODES[bytes[7]!]!,
  reason: REASONS[bytes[8]!]!,
  culprit: bytes.readUInt16LE(9),
  measured: bytes.readFloatLE(11),
  longestStep: bytes.readUInt32LE(15) / 1e6,
  spareBytes: bytes.readUInt16LE(19),
});

/** Whether a status names a mode, a reason and a culprit that there are. */
export function isSound({ mode, reason, culprit }: Status, motors: number, checks: number): boolean {
  if (mode !== "halted") return mode !== undefined;
  if (reason === "failed check") return culprit < checks;
  return reason !== undefined && (culprit < motors || !OF_A_MOTOR.includes(reason));
}

export const reportOf = (bytes: Buffer, channels: number): Report => ({
  number: bytes.readUInt16LE(1),
  busy: bytes.readUInt32LE(7),
  longestStep: bytes.readUInt32LE(11) / 1e6,
  channels: Array.from({ length: channels }, (_, i) => bytes.readFloatLE(reportBytes(i))),
});

/** One motor's settings, in the board's units. */
export function motorBody({ motors, rate, stallTime, stallShare }: DriveSpec, index: number): Buffer {
  const { channel, supply, voltageLimit, direction, radiansPerCount, speedLimit, currentLimit, currentScale, k } =
    motors[index]!;
  const dutyOf = (share: number): number => Math.floor(Math.min(1, share) * PWM_STEPS + 1e-6);
  const ampsPerLevel = currentScale * VOLTS_PER_LEVEL;
  const mostLevel = Math.max(1, Math.min(0xffff, Math.floor(currentLimit / Math.abs(ampsPerLevel))));
  const body = Buffer.alloc(26);
  body.set([index, channel, dutyOf(voltageLimit / supply), dutyOf(stallShare)]);
  body.writeUInt16LE(currentScale === 0 ? 0 : mostLevel, 4);
  body.writeUInt32LE(Math.min(0xffffffff, Math.ceil(stallTime * rate)), 6);
  [radiansPerCount, (direction * PWM_STEPS) / supply, speedLimit, k * ampsPerLevel].forEach((value, i) =>
    body.writeFloatLE(value, 10 + 4 * i),
  );
  return body;
}

export function valuesBody(values: readonly (readonly [index: number, value: number])[], isLast: boolean): Buffer {
  const body = Buffer.alloc(1 + 6 * values.length);
  body[0] = Number(isLast);
  values.forEach(([index, value], i) => body.writeFloatLE(value, body.writeUInt16LE(index, 1 + 6 * i)));
  return body;
}
