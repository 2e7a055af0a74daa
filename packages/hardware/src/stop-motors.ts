import type { DriveSpec } from "@loopwire/blocks";
import { inTime, type Timekeeper } from "@loopwire/core";
import type { Board } from "./board.ts";

const TRIES = 5;
/** For each try, in s. */
const PATIENCE = 0.1;

/** A duty for each channel up to the last in use. */
export const zerosFor = ({ motors }: DriveSpec): number[] =>
  Array<number>(1 + Math.max(...motors.map(({ channel }) => channel))).fill(0);

/** Sends zeros at once, and again until the board confirms them. Returns whether it did. */
export async function stopMotors(board: Board, spec: DriveSpec, timekeeper: Timekeeper): Promise<boolean> {
  let confirm!: (isStopped: boolean) => void;
  const confirmed = new Promise<boolean>((resolve) => (confirm = resolve));
  const send = async (): Promise<void> => {
    await board.write(zerosFor(spec));
    confirm(true);
  };
  for (let tries = 0; tries < TRIES; tries++) {
    // A board that has failed once may yet take the next.
    send().catch(() => undefined);
    if (await inTime(timekeeper, PATIENCE, confirmed)) return true;
  }
  return false;
}
