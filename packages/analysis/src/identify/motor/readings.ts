// A log does not say how it was taken, so each way of reading it is fitted, and the likelihood decides.
import { RunError } from "@loopwire/core";
import { assess, descend, descendFrom, type Fit, refine } from "../fit/minimize.ts";
import { linear, logarithmic, type Problem, signed, type Unknown, type Values } from "../fit/problem.ts";
import { leastBy, rms } from "../fit/vectors.ts";
import type { WorkMeter } from "../progress.ts";
import { type Between, waysBetween } from "../ramps.ts";
import { FIRST_STAGE_ROWS } from "../stages.ts";
import { hasDifferencedNoise, isInWholeCounts } from "./counted.ts";
import { firstGuess } from "./first-guess.ts";
import { elapsedOf, modelOf, type SpeedKind } from "./predictions.ts";
import { excerptOf, type MotorLog } from "./prepare-log.ts";
import { lag } from "./quantities.ts";
import { AT_REST, type Motor } from "./response.ts";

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
  readonly meter: WorkMeter;
}

/** In deviance: what a delay, or a start in motion, must gain to be believed. Both are near the 1% level. */
const [DELAY_COST, MOTION_COST] = [6, 9];
/** In deviance: a reading that is further behind the best is dropped. */
const KEPT_GAP = 3 * MOTION_COST;
/** A reading that is behind by this much deviance for each row will not catch up. */
const HOPELESS = 1;
/** Enough to see whether a start at rest is hopeless. */
const TRIAL_STEPS = 6;

type Unknowns = Record<"constants" | "offset" | "motion", Unknown[]> & Record<"earlier" | "delay", Unknown>;

/** The unknowns of a motor that is near `guess`, in groups. */
function unknownsNear(
  guess: Motor,
  { voltage, signals }: MotorLog,
  period: number,
  { known, fitsLoad }: Assumptions,
): Unknowns {
  const { R, L, k } = guess;
  const volts = rms(voltage);
  const hasAngle = signals.some(({ name }) => name === "angle");
  return {
    constants: [
      logarithmic("R"),
      logarithmic("L", Math.min(L, R * period) / 1000),
      logarithmic("k"),
      logarithmic("J"),
      signed("friction", (k * k) / R, 0),
      ...(fitsLoad ? [linear("load", (k * volts) / R)] : []),
    ].filter(({ name }) => known[name] === undefined),
    offset: hasAngle ? [linear("firstAngle", (volts / k) * Math.max(lag(guess), period))] : [],
    motion: [linear("firstCurrent", (3 * volts) / R), linear("firstSpeed", (3 * volts) / k)],
    earlier: linear("firstVoltage", 3 * volts),
    delay: linear("delay", Math.max(period, lag(guess) / 10), 0),
  };
}

const firstAngleOf = ({ signals }: MotorLog): number => signals.find(({ name }) => name === "angle")?.measured[0] ?? 0;
const least = (readings: readonly Reading[]): number => Math.min(...readings.map(({ fit }) => fit.deviance));
const within = (readings: readonly Reading[], gap: number): Reading[] =>
  readings.filter(({ fit }) => fit.deviance < least(readings) + gap);
const noMotor = (): RunError => new RunError("no motor comes near this log. Check its units, and the known values.", 0);

/** Two searches that ended in the same place. */
export const isTwin = (a: Reading, b: Reading, period: number): boolean =>
  (["between", "speed", "hasDelay"] as const).every((key) => a[key] === b[key]) &&
  Math.abs(a.fit.values.delay! - b.fit.values.delay!) < period / 100;

/** Puts the simplest reading that does as well as any first. */
function ranked(readings: readonly Reading[], { signals }: MotorLog, period: number, isMean: boolean): Reading[] {
  const speeds = signals.find(({ name }) => name === "speed")?.measured;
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

/** A mean speed looks much like a delay, but its noise gives it away, unless it fits far worse. */
function showsMeanSpeed(readings: readonly Reading[], { speed }: Assumptions): boolean {
  const isPossible = within(readings, KEPT_GAP).some((reading) => reading.speed === "mean");
  return !speed && isPossible && hasDifferencedNoise(leastBy(readings, ({ fit }) => fit.deviance).fit);
}

/** Every reading is fitted, from a first guess. `period` is the usual time between rows. */
export function fitReadings(log: MotorLog, period: number, assumed: Assumptions): Reading[] {
  const { voltage, signals } = log;
  const { known, meter } = assumed;
  const rows = log.t.length;
  const guess = {
    ...firstGuess({ t: elapsedOf(log), voltage }, signals, period, known, meter),
    firstAngle: firstAngleOf(log),
  };
  const { constants, offset, motion, earlier, delay } = unknownsNear(guess, log, period, assumed);

  const hasSpeed = signals.some(({ name }) => name === "speed");
  const kinds: SpeedKind[] = assumed.speed ? [assumed.speed] : hasSpeed ? ["instant", "mean"] : ["instant"];
  const rough = (assumed.between ? [assumed.between] : waysBetween([voltage])).flatMap((between) =>
    kinds.flatMap((speed): Reading[] => {
      const model = modelOf(log, between, speed, meter);
      const problemOf = (unknowns: Unknown[]): Problem => ({ ...model, unknowns });
      const fitWith = (start: Values, more: Unknown[], firsts: Unknown[]): Fit => {
        const placed = descendFrom(problemOf(firsts), start);
        if (!placed) throw noMotor();
        return descendFrom(problemOf([...constants, ...more, ...firsts]), placed.values)!;
      };
      const fitFrom = (start: Values, more: Unknown[]): Fit => {
        // Within the first row, the first state makes up for an earlier voltage.
        const fit = start.delay! > period ? undefined : fitWith(start, more, [...offset, ...motion]);
        if (fit && !(fit.values.delay! > period)) return fit;
        return fitWith(fit?.values ?? start, more, [...offset, ...motion, earlier]);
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

  const isMean = showsMeanSpeed(rough, assumed);
  const possible = rough.filter(({ speed }) => !isMean || speed === "mean");
  const moving = within(
    within(possible, HOPELESS * rows + 50).map((reading) => ({ ...reading, fit: refine(reading.fit) })),
    KEPT_GAP,
  );
  const resting = moving.flatMap(({ fit: { problem, values, colours, deviance }, ...reading }) => {
    const unknowns = problem.unknowns.filter(({ name }) => !Object.hasOwn(AT_REST, name));
    const start = assess({ ...problem, unknowns }, { ...values, ...AT_REST }, colours);
    const tried = start && unknowns.length > 0 && descend(start, TRIAL_STEPS);
    return tried && tried.deviance < deviance + HOPELESS * rows ? [{ ...reading, fit: refine(descend(tried)) }] : [];
  });
  return ranked(least(resting) < least(moving) + MOTION_COST ? resting : moving, log, period, isMean);
}

/** Fits only the readings that a part of the log has left open, each from its values there. */
export function refitReadings(
  log: MotorLog,
  period: number,
  assumed: Assumptions,
  seeds: readonly Reading[],
): Reading[] {
  const { constants, offset, motion, earlier, delay } = unknownsNear(
    seeds[0]!.fit.values as Motor,
    log,
    period,
    assumed,
  );
  const head = excerptOf(log, 0, FIRST_STAGE_ROWS);
  // The constants are already close, so the first rows are enough to find the first state.
  const place = ({ between, speed, fit }: Reading, isMoving: boolean): Fit => {
    const unknowns = [
      ...offset,
      ...(isMoving ? motion : []),
      ...(isMoving && fit.values.delay! > period ? [earlier] : []),
    ];
    const problem = { ...modelOf(head, between, speed, assumed.meter), unknowns };
    const start = assess(problem, { ...fit.values, ...AT_REST, firstAngle: firstAngleOf(log) }, fit.colours);
    if (!start) throw noMotor();
    return descend(start);
  };
  const isMoving = place(seeds[0]!, true).deviance < place(seeds[0]!, false).deviance - MOTION_COST;
  const readings = seeds.map((seed): Reading => {
    const { problem: placed, values, colours } = place(seed, isMoving);
    const unknowns = [...constants, ...(seed.hasDelay ? [delay] : []), ...placed.unknowns];
    const start = assess({ ...modelOf(log, seed.between, seed.speed, assumed.meter), unknowns }, values, colours);
    if (!start) throw noMotor();
    return { ...seed, fit: refine(descend(start)) };
  });
  return ranked(within(readings, KEPT_GAP), log, period, showsMeanSpeed(readings, assumed));
}
