import { type DriveSpec, PWM_STEPS } from "@loopwire/blocks";
import { sleepUntil, type Timekeeper } from "@loopwire/core";
import type { Board } from "./board.ts";
import type { LinkReport } from "./check-link.ts";
import { Drive } from "./drive.ts";
import { motorName } from "./motor-watch.ts";

/** In s. */
export const PULSE = 0.4;
const REST = 0.6;
const BLIP = 0.04;
/** Fewer counts than this show nothing. */
const LEAST_BLIP_COUNTS = 6;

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
  let latest: readonly number[] = [];
  async function hold(seconds: number, pulsed = -1, duty = 0): Promise<(readonly number[])[]> {
    const rows = [];
    for (let tick = 0; tick < seconds * rate; tick++) {
      drive.write(motors.map(({ supply }, i) => (i === pulsed ? duty * supply : 0)));
      await sleepUntil(timekeeper, (due += 1 / rate));
      rows.push((latest = (await drive.read(timekeeper.now() - due)).values));
    }
    return rows;
  }

  /** The counts that a blip of so many steps of the PWM adds to those of a motor that may still be coasting. */
  async function blip(pulsed: number, steps: number): Promise<number> {
    const travelUnder = async (duty: number): Promise<number> => {
      const from = latest[pulsed]!;
      await hold(BLIP, pulsed, duty);
      await hold(BLIP);
      return Math.abs((latest[pulsed]! - from) / motors[pulsed]!.radiansPerCount);
    };
    const drift = await travelUnder(0);
    return (await travelUnder(steps / PWM_STEPS)) - drift;
  }

  /** A bridge that ignores its PWM pin turns the motor at the least duty, and no further at eight times that. */
  async function checkPwm(pulsed: number): Promise<void> {
    const least = await blip(pulsed, 1);
    if (least < LEAST_BLIP_COUNTS || (await blip(pulsed, 8)) > 3 * least) return;
    throw new Error(
      `${motorName(spec, pulsed)} gets the full supply whatever its duty, so its bridge ignores the PWM pin. ` +
        "Take off the bridge's enable jumper or, if it has only IN1 and IN2, set wiring=two-pwm.",
    );
  }

  try {
    await hold(2 / rate);
    if (spec.link === "serial" && spec.wiring !== "two-pwm") for (const pulsed of motors.keys()) await checkPwm(pulsed);
    for (const [pulsed, { k }] of motors.entries()) {
      const before = latest;
      const rows = await hold(PULSE, pulsed, share);
      const angles = motors.map((_, i) => latest[i]! - before[i]!);
      const currents = rows.map((row) => (k === 0 ? 0 : row[2 * motors.length + pulsed]! / k));
      await hold(REST);
      yield { angles, current: currents.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)) };
    }
  } finally {
    await drive.close();
  }
}
