import { ModelError } from "@loopwire/core";
import type { Signal } from "../fit/problem.ts";
import { deviation, rms } from "../fit/vectors.ts";
import type { Log } from "../identification.ts";
import { SIGNAL_UNITS } from "./quantities.ts";

export interface MotorLog {
  readonly t: readonly number[];
  readonly voltage: readonly number[];
  readonly signals: readonly Signal[];
  readonly notes: readonly string[];
}

/** So many changes do not fall on a common stride by chance. */
const LEAST_CHANGES = 20;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** A log that is faster than its drive repeats each reading. Only the rows that are new are kept. */
function atReadings(log: Log): Log {
  const columns = [log.voltage, log.angle, log.speed].filter((column) => column !== undefined);
  const changes = log.t.flatMap((_, i) => (i > 0 && columns.some((column) => column[i] !== column[i - 1]) ? [i] : []));
  const stride = changes.reduce((divisor, row) => gcd(divisor, row - changes[0]!), 0);
  if (columns.length < 2 || changes.length < LEAST_CHANGES || stride < 2) return log;
  const isNew = (_: number, row: number): boolean => (row - changes[0]!) % stride === 0;
  return Object.fromEntries(Object.entries(log).map(([name, column]) => [name, column.filter(isNew)])) as never;
}

function isDifference({ t, angle, speed }: Log): boolean {
  if (!angle || !speed) return false;
  const gaps = t.slice(1).map((time, i) => (angle[i + 1]! - angle[i]!) / (time - t[i]!) - speed[i + 1]!);
  const roughness = speed.slice(2).map((value, i) => Math.abs(value - 2 * speed[i + 1]! + speed[i]!));
  return rms(gaps) < 0.05 * roughness.sort((a, b) => a - b)[Math.floor(0.75 * roughness.length)]!;
}

/** The columns that say something about the motor, each once. */
export function prepareLog(whole: Log): MotorLog {
  if (!whole.voltage) throw new ModelError('a motor\'s log needs a column "voltage".');
  if (rms(whole.voltage) === 0) throw new ModelError("the voltage is 0 throughout. Log a run with a few steps in it.");
  const log = atReadings(whole);
  const notes = log === whole ? [] : [`The readings repeat, so only the ${log.t.length} rows with new ones are used.`];
  const signals = Object.entries(SIGNAL_UNITS).flatMap(([name, unit]): Signal[] => {
    const measured = log[name];
    if (!measured) return [];
    if (deviation(measured) <= 1e-12 * rms(measured)) notes.push(`The ${name} never changes, so it is left out.`);
    else if (name === "speed" && isDifference(log)) notes.push("The speed only repeats the angle, so it is left out.");
    else return [{ name, unit, measured }];
    return [];
  });
  if (signals.length === 0)
    throw new ModelError('a motor\'s log needs a column "angle", "speed", "current" or "torque" that changes.');
  return { t: log.t, voltage: log.voltage!, signals, notes };
}
