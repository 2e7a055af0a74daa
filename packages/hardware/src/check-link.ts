import type { DriveSpec } from "@loopwire/blocks";
import { count, inTime, ModelError, type Timekeeper } from "@loopwire/core";
import { type Board, CLEAR_RESET, type Reading } from "./board.ts";
import { latencyAdvice } from "./low-latency.ts";
import { zerosFor } from "./stop-motors.ts";

const ROUNDS = 9;
const MOST_TRIES = 5;
/** For one answer, in s. */
const PATIENCE = 0.5;
/** A tick's reading and writing may take this much of its period. */
const MOST_SHARE = 0.9;

export interface LinkReport {
  /** The median and the longest time to read and then write, in s. */
  readonly usual: number;
  readonly longest: number;
  readonly lost: number;
  /** Taken with no power on. */
  readonly readings: readonly Reading[];
}

/** Past 2^53 a count cannot go up by one, and a difference of two may overflow. */
const isCount = (value: unknown): boolean => Number.isFinite(value) && Math.abs(value as number) <= 2 ** 53;

/** What a reading lacks of what the drive needs, or nothing. */
export function lackOf(reading: Reading, { motors }: DriveSpec): string | undefined {
  const lacking = motors.find(({ channel }) => !isCount(reading?.counts?.[channel]));
  if (lacking)
    return `the board gives no count for channel ${lacking.channel + 1}. It gives ${count(reading?.counts?.length ?? 0, "count")}.`;
  const unsensed = motors.find(
    ({ channel, currentScale }) => currentScale !== 0 && !Number.isFinite(reading.currents?.[channel]),
  );
  return (
    unsensed &&
    `the board gives no current for channel ${unsensed.channel + 1}. Set currentScale to 0, and use a law that needs only the encoders.`
  );
}

/** The first step of each run. A link that seems too slow gets more tries, since a computer is often busy for a moment. */
export async function measureLink(
  board: Board,
  spec: DriveSpec,
  timekeeper: Timekeeper,
  ended?: AbortSignal,
): Promise<LinkReport> {
  await board[CLEAR_RESET]?.();
  for (let tries = 1; ; tries++) {
    const report = await timeTicks(board, spec, timekeeper, ended);
    if (tries === MOST_TRIES || spec.rate <= mostRateOf(report)) return report;
  }
}

/** Goes through some ticks with no voltage, as fast as the link allows. */
async function timeTicks(
  board: Board,
  spec: DriveSpec,
  timekeeper: Timekeeper,
  ended?: AbortSignal,
): Promise<LinkReport> {
  const zeros = zerosFor(spec);
  const times: number[] = [];
  const readings: Reading[] = [];
  const write = (): Promise<unknown> =>
    inTime(
      timekeeper,
      PATIENCE,
      Promise.resolve(board.write(zeros)).then(() => true),
    );
  await write();
  let lost = 0;
  while (times.length < ROUNDS) {
    ended?.throwIfAborted();
    const began = timekeeper.now();
    const reading = await inTime(timekeeper, PATIENCE, board.read());
    if (reading !== undefined && (await write())) {
      times.push(timekeeper.now() - began);
      readings.push(reading);
    } else if (++lost > times.length + 3) throw new Error("the board does not answer.");
  }
  times.sort((a, b) => a - b);
  return { usual: times[ROUNDS >> 1]!, longest: times.at(-1)!, lost, readings };
}

export const mostRateOf = ({ usual }: LinkReport): number => Math.floor(MOST_SHARE / usual);

/** Throws what refuses a run on this link. */
export function checkLink(report: LinkReport, spec: DriveSpec): void {
  const lack = lackOf(report.readings.at(-1)!, spec);
  if (lack) throw new ModelError(lack);
  if (spec.rate <= mostRateOf(report)) return;
  const advice = latencyAdvice(spec, report.usual);
  throw new ModelError(
    `the link takes ${(1000 * report.usual).toFixed(1)} ms to read and write, so it cannot hold ${spec.rate} Hz. ` +
      `Use a rate of at most ${mostRateOf(report)}, or a faster link.${advice ? ` ${advice}` : ""}`,
  );
}
