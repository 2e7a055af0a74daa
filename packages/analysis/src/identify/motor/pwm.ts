// A log has the voltage that was asked for. A drive gives the nearest step of its PWM, within its supply.
import { levelsOf } from "../fit/levels.ts";
import type { MotorLog } from "./prepare-log.ts";

/** Of the duty, from 0 to 1, as on loopwire's drives. */
const PWM_STEPS = 255;
/** In V. */
const USUAL_SUPPLIES = [3.3, 5, 6, 7.2, 7.4, 9, 11.1, 12, 14.8, 15, 18, 20, 24, 30, 36, 48];

export const throughPwm = (log: MotorLog, supply: number): MotorLog => ({
  ...log,
  voltage: log.voltage.map((v) => (Math.round(Math.max(-1, Math.min(1, v / supply)) * PWM_STEPS) * supply) / PWM_STEPS),
});

/** The usual ones, and the highest voltage in the log, in case that is a limit. A few levels say nothing of a rounding. */
export const likelySupplies = ({ voltage }: MotorLog): number[] =>
  levelsOf(voltage, 1000).length < 30
    ? []
    : [...USUAL_SUPPLIES, voltage.reduce((most, v) => Math.max(most, Math.abs(v)), 0)];
