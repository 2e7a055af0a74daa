// A log does not say how it was taken, so each way of reading it is fitted, and the likelihood decides.
import { RunError } from "@loopwire/core";
import { assess, descend, descendFrom, type Fit, refine } from "../fit/minimize.ts";
import { linear, logarithmic, type Problem, signed, type Unknown, type Values } from "../fit/problem.ts";
import { leastBy, rms, type Vector } from "../fit/vectors.ts";
import { type Between, rampsOf, waysBetween } from "../ramps.ts";
import { hasDifferencedNoise, isInWholeCounts } from "./counted.ts";
import { firstGuess } from "./first-guess.ts";
import type { MotorLog } from "./prepare-log.ts";
import { lag } from "./quantities.ts";
import { AT_REST, type Motor, respond } from "./response.ts";

/** Whether a speed is that of its instant, or the mean since the row before, as a difference of counts is. */
export type SpeedKind = "instant" | "mean";

export interface Reading {
  readonly between: Between;
  readonly speed: SpeedKind;
  readonly hasDelay: boolean;
  readonly fit: Fit;
}

export interface Assumptions {
  readonly known: Values;
  readonly fitsLoad: boolean;
  readonly between?: Between;
  readonly speed?: SpeedKind;
}

/** In deviance: what a delay, or a start in motion, must gain to be believed. Both are near the 1% level. */
const [DELAY_COST, MOTION_COST] = [6, 9];
/** A reading that is behind by this much deviance for each row will not catch up. */
const HOPELESS = 1;
/** Enough to see whether a start at rest is hopeless. */
const TRIAL_STEPS = 6;

export function predictor(log: MotorLog, between: Between, kind: SpeedKind): Problem["predict"] {
  const { signals } = log;
  const t = log.t.map((time) => time - log.t[0]!);
  const { starts, slopes } = rampsOf(t, log.voltage, between);
  const excitation = { t, voltage: starts, slopes };
  return (values) => {
    const { angle, speed, current } = respond(values as Motor, excitation);
    return signals.map(({ name, measured }): Vector => {
      if (name === "angle") return angle;
      if (name !== "speed") return name === "current" ? current : current.map((i) => i * values.k!);
      if (kind === "mean")
        for (let i = 1; i < t.length; i++) speed[i] = (angle[i]! - angle[i - 1]!) / (t[i]! - t[i - 1]!);
      // A first difference has no row before it, so that row judges neither kind.
      speed[0] = measured[0]!;
      return speed;
    });
  };
}

/** The readings, with the simplest that does as well as any first. `period` is the usual time between rows. */
export function fitReadings(log: MotorLog, period: number, assumed: Assumptions): Reading[] {
  const { voltage, signals } = log;
  const { known } = assumed;
  const t = log.t.map((time) => time - log.t[0]!);
  const angle = signals.find(({ name }) => name === "angle")?.measured;
  const guess = { ...firstGuess({ t, voltage }, signals, period, known), firstAngle: angle?.[0] ?? 0 };
  const { R, L, k } = guess;
  const volts = rms(voltage);
  const constants = [
    logarithmic("R"),
    logarithmic("L", Math.min(L, R * period) / 1000),
    logarithmic("k"),
    logarithmic("J"),
    signed("friction", (k * k) / R, 0),
    ...(assumed.fitsLoad ? [linear("load", (k * volts) / R)] : []),
  ].filter(({ name }) => known[name] === undefined);
  const offset = angle ? [linear("firstAngle", (volts / k) * Math.max(lag(guess), period))] : [];
  const motion = [linear("firstCurrent", (3 * volts) / R), linear("firstSpeed", (3 * volts) / k)];
  const earlier = linear("firstVoltage", 3 * volts);
  const delay = linear("delay", Math.max(period, lag(guess) / 10), 0);

  const speeds = signals.find(({ name }) => name === "speed")?.measured;
  const kinds: SpeedKind[] = assumed.speed ? [assumed.speed] : speeds ? ["instant", "mean"] : ["instant"];
  const rough = (assumed.between ? [assumed.between] : waysBetween([voltage])).flatMap((between) =>
    kinds.flatMap((speed): Reading[] => {
      const predict = predictor(log, between, speed);
      const problemOf = (unknowns: Unknown[]): Problem => ({ unknowns, signals, predict });
      const fitFrom = (start: Values, more: Unknown[]): Fit => {
        // Within the first row, the first state makes up for an earlier voltage.
        const firsts = [...offset, ...motion, ...(start.delay! > period ? [earlier] : [])];
        const placed = descendFrom(problemOf(firsts), start);
        if (!placed) throw new RunError("no motor comes near this log. Check its units, and the known values.", 0);
        const fit = descendFrom(problemOf([...constants, ...more, ...firsts]), placed.values)!;
        return fit.values.delay! > period && !firsts.includes(earlier) ? fitFrom(fit.values, more) : fit;
      };
      const prompt = { between, speed, hasDelay: false, fit: fitFrom({ ...guess, delay: known.delay ?? 0 }, []) };
      if (known.delay !== undefined) return [prompt];
      // The winding's lag and the delay resemble each other, so the search starts on each side.
      const starts = [
        { ...guess, delay: Math.max(guess.delay, period / 2) },
        { ...prompt.fit.values, delay: period / 100 },
      ];
      return [prompt, ...starts.map((start) => ({ between, speed, hasDelay: true, fit: fitFrom(start, [delay]) }))];
    }),
  );

  const least = (readings: readonly Reading[]): number => Math.min(...readings.map(({ fit }) => fit.deviance));
  const within = (readings: readonly Reading[], gap: number): Reading[] =>
    readings.filter(({ fit }) => fit.deviance < least(readings) + gap);
  // A mean speed looks much like a delay, but its noise gives it away.
  const isMean = !assumed.speed && hasDifferencedNoise(leastBy(rough, ({ fit }) => fit.deviance).fit);
  const possible = rough.filter(({ speed }) => !isMean || speed === "mean");
  const moving = within(
    within(possible, HOPELESS * t.length + 50).map((reading) => ({ ...reading, fit: refine(reading.fit) })),
    3 * MOTION_COST,
  );
  const resting = moving.flatMap(({ fit: { problem, values, colours, deviance }, ...reading }) => {
    const unknowns = problem.unknowns.filter(({ name }) => !Object.hasOwn(AT_REST, name));
    const start = assess({ ...problem, unknowns }, { ...values, ...AT_REST }, colours);
    const tried = start && unknowns.length > 0 && descend(start, TRIAL_STEPS);
    return tried && tried.deviance < deviance + HOPELESS * t.length
      ? [{ ...reading, fit: refine(descend(tried)) }]
      : [];
  });
  const readings = least(resting) < least(moving) + MOTION_COST ? resting : moving;
  // Counts come from a digital drive, which takes a mean and is never prompt.
  const isCounted = isMean || (speeds && isInWholeCounts(speeds, period));
  const [meanCost, delayCost] = isCounted ? [-DELAY_COST, -1] : [1, DELAY_COST];
  const chosen = leastBy(
    readings,
    ({ fit, hasDelay, speed, between }) =>
      fit.deviance + delayCost * Number(hasDelay) + meanCost * Number(speed === "mean") + Number(between === "smooth"),
  );
  return [chosen, ...readings.filter((reading) => reading !== chosen)];
}
