import { ModelError } from "@loopwire/core";
import type { Signal } from "../fit/problem.ts";
import { deviation, increments, keep, quantile, rms, type Vector } from "../fit/vectors.ts";
import { type Columns, unusedColumns } from "../identification.ts";
import { SIGNAL_UNITS } from "./quantities.ts";

export interface MotorLog {
  readonly t: Vector;
  readonly voltage: Vector;
  readonly signals: readonly Signal[];
  readonly notes: readonly string[];
  /** For a voltage that was smoothed: the same, with one draw of its error. */
  readonly perturbVoltage?: (seed: number) => Vector;
}

export const excerptOf = ({ t, voltage, signals }: MotorLog, from: number, to: number): MotorLog => ({
  t: t.subarray(from, to),
  voltage: voltage.subarray(from, to),
  signals: signals.map((signal) => ({ ...signal, measured: signal.measured.subarray(from, to) })),
  notes: [],
});

/** So many changes do not fall on a common stride by chance. */
const LEAST_CHANGES = 20;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** A log that is faster than its drive repeats each reading. Only the rows that are new are kept. */
function atReadings(log: Columns): Columns {
  const columns = [log.voltage, log.angle, log.speed].filter((column) => column !== undefined);
  let [first, stride, changes] = [0, 0, 0];
  for (let row = 1; row < log.t.length && stride !== 1; row++) {
    if (columns.every((column) => column[row] === column[row - 1])) continue;
    if (changes++ === 0) first = row;
    stride = gcd(stride, row - first);
  }
  if (columns.length < 2 || changes < LEAST_CHANGES || stride < 2) return log;
  const isNew = (row: number): boolean => (row - first) % stride === 0;
  return Object.fromEntries(Object.entries(log).map(([name, column]) => [name, keep(column, isNew)])) as never;
}

function isDifference({ t, angle, speed }: Columns): boolean {
  if (!angle || !speed) return false;
  const gaps = t.subarray(1).map((time, i) => (angle[i + 1]! - angle[i]!) / (time - t[i]!) - speed[i + 1]!);
  return rms(gaps) < 0.05 * quantile(increments(increments(speed)).map(Math.abs), 0.75);
}

/** The columns that say something about the motor, each once. */
export function prepareLog(whole: Columns): MotorLog {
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
  return {
    t: log.t,
    voltage: log.voltage!,
    signals,
    notes: [...unusedColumns(whole, ["voltage", ...Object.keys(SIGNAL_UNITS)]), ...notes],
  };
}
