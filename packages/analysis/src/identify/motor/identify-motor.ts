import { ModelError, quote, readable, unknown } from "@loopwire/core";
import { estimate, isFitted, type Quantity, withRivals } from "../fit/estimate.ts";
import type { Values } from "../fit/problem.ts";
import { qualityOf } from "../fit/quality.ts";
import { tiesOf } from "../fit/ties.ts";
import type { Uncertainty } from "../fit/uncertainty.ts";
import { increments, quantile, rms, toArray } from "../fit/vectors.ts";
import type { Columns, Estimate, Identification } from "../identification.ts";
import { smoothingNote } from "../input-noise.ts";
import { type AppliedVoltage, fitWithVoltage } from "./applied-voltage.ts";
import { contenders, intervalWork } from "./contenders.ts";
import { prepareLog } from "./prepare-log.ts";
import { GAIN, MOTOR_UNITS, RATIOS, RESONANCE, TIME_CONSTANTS } from "./quantities.ts";
import type { Assumptions, Reading } from "./readings.ts";
import type { Motor } from "./response.ts";

const KNOWABLE = [...Object.keys(MOTOR_UNITS), "supply"];

export function checkKnown(known: Values): void {
  for (const [name, value] of Object.entries(known)) {
    if (!KNOWABLE.includes(name)) throw new ModelError(unknown("parameter", name, KNOWABLE));
    const mayBeZero = name === "friction" || name === "delay";
    if (Number.isFinite(value) && (name === "load" || value > 0 || (mayBeZero && value === 0))) continue;
    const range = name === "load" ? "finite" : mayBeZero ? "0 or more" : "above 0";
    throw new ModelError(`${quote(name)} must be ${range}, but is ${value}.`);
  }
}

function combinationsOf(readings: readonly Uncertainty[], parameters: readonly Estimate[]): Estimate[] {
  const found = (quantities: readonly Quantity[]): Estimate[] =>
    quantities.map((quantity) => estimate(readings, quantity)).filter(isFitted);
  const open = parameters.filter(({ status }) => status === "undetermined").map(({ name }) => name);
  const ratios = RATIOS.filter(({ name }) => name.match(/[a-z]+/gi)!.every((part) => open.includes(part)));
  // Which pole is the fast one is open while the slow one is.
  const times = found(TIME_CONSTANTS).filter((_, __, [first]) => first!.name === TIME_CONSTANTS[0]!.name);
  return [...found([GAIN]), ...times, ...(times.length < 2 ? found(RESONANCE) : []), ...found(ratios)];
}

function describe(
  { between, speed, hasDelay, fit }: Reading,
  known: Values,
  { supply, noise }: AppliedVoltage,
): string[] {
  const isMoving = fit.problem.unknowns.some(({ name }) => name === "firstSpeed");
  const hasSpeed = fit.problem.signals.some(({ name }) => name === "speed");
  const motion = between === "held" ? "holds until the next row" : "moves smoothly between rows";
  return [
    `The voltage ${motion}${hasDelay || known.delay !== undefined ? "" : ", and shows no delay"}.`,
    ...(supply === undefined ? [] : [`It is rounded to the 8-bit PWM of a ${readable(supply)} V supply.`]),
    ...(noise === undefined ? [] : [smoothingNote("The voltage", noise)]),
    ...(hasSpeed
      ? [`The speed is ${speed === "mean" ? "the mean since the row before" : "that of its instant"}.`]
      : []),
    `The motor starts ${isMoving ? "in motion" : "at rest"}.`,
  ];
}

/** Fits the equations of the dc-motor block. */
export function identifyMotor(whole: Columns, assumed: Assumptions): Identification {
  const { known } = assumed;
  checkKnown(known);
  const log = prepareLog(whole);
  const period = quantile(increments(log.t), 0.5);
  const { readings: all, applied } = fitWithVoltage(log, period, assumed);
  assumed.meter.expect(intervalWork(log.t.length, all, period));
  const chosen = all[0]!;
  const fits = contenders(all, period);
  const readings = withRivals(fits[0]!, fits);

  const motor = chosen.fit.values as Motor;
  const { R, k } = motor;
  // Friction is judged beside the back EMF's damping, and a load beside the stall torque.
  const scales: Values = { friction: (k * k) / R / 5, load: (k * rms(log.voltage)) / R / 5, delay: 2 * period };
  const parameters = Object.entries(MOTOR_UNITS).flatMap(([name, unit]): Estimate[] => {
    if (known[name] !== undefined) return [{ name, unit, status: "known", value: known[name] }];
    if (!chosen.fit.problem.unknowns.some((each) => each.name === name)) return [];
    const floor = name === "load" ? undefined : 0;
    return [estimate(readings, { name, unit, valueOf: (values) => values[name]!, scale: scales[name], floor })];
  });

  const open = parameters.filter(({ status }) => status === "undetermined").map(({ name }) => name);
  const ties = tiesOf(readings[0]!, parameters);
  const isUsable = open.every((name) => name === "L" || name === "delay");
  const standIns = `The settings hold stand-ins that suit this log, and are no findings, for ${open.join(" and ")}. A faster log would show more.`;
  return {
    parameters,
    combinations: combinationsOf(readings, parameters),
    ties,
    settings: isUsable ? Object.fromEntries(parameters.map(({ name }) => [name, motor[name]!])) : undefined,
    notes: [...log.notes, ...describe(chosen, known, applied), ...(isUsable && open.length > 0 ? [standIns] : [])],
    t: toArray(log.t),
    ...qualityOf(chosen.fit, "something that the model lacks, such as dry friction, a load or a supply that sags"),
  };
}
