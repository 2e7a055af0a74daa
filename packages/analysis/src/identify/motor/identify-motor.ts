import { ModelError, quote, readable, unknown } from "@loopwire/core";
import { estimate, isFitted, type Quantity, withRivals } from "../fit/estimate.ts";
import { assess, descend } from "../fit/minimize.ts";
import type { Values } from "../fit/problem.ts";
import { qualityOf } from "../fit/quality.ts";
import { tiesOf } from "../fit/ties.ts";
import type { Uncertainty } from "../fit/uncertainty.ts";
import { leastBy, rms } from "../fit/vectors.ts";
import type { Estimate, Identification, Log } from "../identification.ts";
import { contenders } from "./contenders.ts";
import { type MotorLog, prepareLog } from "./prepare-log.ts";
import { likelySupplies, throughPwm } from "./pwm.ts";
import { GAIN, MOTOR_UNITS, RATIOS, RESONANCE, TIME_CONSTANTS } from "./quantities.ts";
import { type Assumptions, fitReadings, predictor, type Reading } from "./readings.ts";
import type { Motor } from "./response.ts";

const KNOWABLE = [...Object.keys(MOTOR_UNITS), "supply"];
/** In deviance: what the best of many supplies must gain to be tried, and then to be believed. */
const [PROMISING, CONVINCING] = [6, 20];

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

/** The readings, through the PWM of a supply that is known or that the log gives away. */
function readingsOf(log: MotorLog, period: number, assumed: Assumptions): { all: Reading[]; supply?: number } {
  const { supply: given } = assumed.known;
  if (given !== undefined) return { all: fitReadings(throughPwm(log, given), period, assumed), supply: given };
  const plain = fitReadings(log, period, assumed);
  const { between, speed, fit } = plain[0]!;
  const hasEncoder = speed === "mean" || log.signals.some(({ name }) => name === "angle");
  const trials = (hasEncoder ? likelySupplies(log) : []).flatMap((supply) => {
    const problem = { ...fit.problem, predict: predictor(throughPwm(log, supply), between, speed) };
    const start = assess(problem, fit.values, fit.colours);
    const deviance = start ? descend(start, 2).deviance : Infinity;
    return deviance < fit.deviance - PROMISING ? [{ supply, deviance }] : [];
  });
  if (trials.length === 0) return { all: plain };
  const { supply } = leastBy(trials, ({ deviance }) => deviance);
  const all = fitReadings(throughPwm(log, supply), period, assumed);
  return all[0]!.fit.deviance < fit.deviance - CONVINCING ? { all, supply } : { all: plain };
}

function describe({ between, speed, hasDelay, fit }: Reading, known: Values, supply: number | undefined): string[] {
  const isMoving = fit.problem.unknowns.some(({ name }) => name === "firstSpeed");
  const hasSpeed = fit.problem.signals.some(({ name }) => name === "speed");
  const motion = between === "held" ? "holds until the next row" : "moves smoothly between rows";
  return [
    `The voltage ${motion}${hasDelay || known.delay !== undefined ? "" : ", and shows no delay"}.`,
    ...(supply === undefined ? [] : [`It is rounded to the 8-bit PWM of a ${readable(supply)} V supply.`]),
    ...(hasSpeed
      ? [`The speed is ${speed === "mean" ? "the mean since the row before" : "that of its instant"}.`]
      : []),
    `The motor starts ${isMoving ? "in motion" : "at rest"}.`,
  ];
}

/** Fits the equations of the dc-motor block. */
export function identifyMotor(whole: Log, assumed: Assumptions): Identification {
  const { known } = assumed;
  checkKnown(known);
  const log = prepareLog(whole);
  const gaps = log.t.slice(1).map((time, i) => time - log.t[i]!);
  const period = gaps.sort((a, b) => a - b)[gaps.length >> 1]!;
  const { all, supply } = readingsOf(log, period, assumed);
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
    notes: [...log.notes, ...describe(chosen, known, supply), ...(isUsable && open.length > 0 ? [standIns] : [])],
    t: log.t,
    ...qualityOf(chosen.fit, "something that the model lacks, such as dry friction, a load or a supply that sags"),
  };
}
