import type { DriveSpec } from "@loopwire/blocks";
import { sleepUntil, type Timekeeper } from "@loopwire/core";
import type { Board } from "./board.ts";
import type { LinkReport } from "./check-link.ts";
import { Drive } from "./drive.ts";

/** In s. */
export const PULSE = 0.4;
const REST = 0.6;

/** What a pulse on one motor did. */
export interface Pulse {
  /** By motor, in rad, from the start of the pulse to its end. */
  readonly angles: readonly number[];
  /** Of the pulsed motor, the largest in A. */
  readonly current: number;
}

/** Gives each motor in turn `share` of its supply for a moment, under all the checks of a run. */
export async function* pulseEach(
  board: Board,
  spec: DriveSpec,
  report: LinkReport,
  share: number,
  timekeeper: Timekeeper,
): AsyncGenerator<Pulse> {
  const { motors, rate } = spec;
  const drive = new Drive(board, spec, timekeeper, {}, report);
  let due = timekeeper.now();
  async function hold(seconds: number, pulsed = -1): Promise<(readonly number[])[]> {
    const rows = [];
    for (let tick = 0; tick < seconds * rate; tick++) {
      drive.write(motors.map(({ supply }, i) => (i === pulsed ? share * supply : 0)));
      await sleepUntil(timekeeper, (due += 1 / rate));
      rows.push((await drive.read(timekeeper.now() - due)).values);
    }
    return rows;
  }
  try {
    let before = (await hold(2 / rate)).at(-1)!;
    for (const [pulsed, { k }] of motors.entries()) {
      const rows = await hold(PULSE, pulsed);
      const angles = motors.map((_, i) => rows.at(-1)![i]! - before[i]!);
      const currents = rows.map((row) => (k === 0 ? 0 : row[2 * motors.length + pulsed]! / k));
      before = (await hold(REST)).at(-1)!;
      yield { angles, current: currents.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)) };
    }
  } finally {
    await drive.close();
  }
}
