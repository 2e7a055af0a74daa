// Most of the work is in finding out how a log was taken, and a few thousand rows show that.
// So a long log is searched on an excerpt, and only the readings that survive are fitted to more of it.
import { ModelError, RunError } from "@loopwire/core";
import { estimate, isFitted } from "../fit/estimate.ts";
import { uncertaintyOf } from "../fit/uncertainty.ts";
import { deviation, leastBy, sum, type Vector } from "../fit/vectors.ts";
import { waysBetween } from "../ramps.ts";
import { FIRST_STAGE_ROWS, stageLengths } from "../stages.ts";
import { intervalWork } from "./contenders.ts";
import { excerptOf, type MotorLog } from "./prepare-log.ts";
import { lag } from "./quantities.ts";
import { type Assumptions, fitReadings, isTwin, type Reading, refitReadings } from "./readings.ts";
import { AT_REST, type Motor } from "./response.ts";

/** The usual number of simulations in a search of every reading, and in the refit of one. */
const [SEARCH_RUNS, REFIT_RUNS] = [1000, 35];
/** A response that is over in so few rows would be lost in a thinned log. */
const FEW_ROWS = 3;

export interface StagedFit {
  /** Of the whole log. The chosen one is first. */
  readonly readings: readonly Reading[];
  /** The rows that were searched, and the reading that they gave. */
  readonly searched: { readonly from: number; readonly to: number; readonly reading: Reading };
}

/** The first of the stretches of this length in which the voltage varies about as much as in any. */
function liveliest(voltage: Vector, length: number): [from: number, to: number] {
  const last = voltage.length - length;
  const starts = Array.from({ length: Math.ceil((2 * last) / length) + 1 }, (_, i) =>
    Math.min(last, (i * length) >> 1),
  );
  const spreads = starts.map((from) => deviation(voltage.subarray(from, from + length)));
  const most = spreads.reduce((a, b) => Math.max(a, b));
  const from = starts[spreads.findIndex((spread) => spread >= 0.7 * most)] ?? 0;
  return [from, from + length];
}

/** Every `stride`th row, with the mean voltage until the next. */
function thinned({ t, voltage, signals }: MotorLog, stride: number): MotorLog {
  const rows = new Float64Array(Math.floor(t.length / stride));
  const every = (column: Vector): Vector => rows.map((_, i) => column[i * stride]!);
  return {
    t: every(t),
    voltage: rows.map((_, i) => voltage.subarray(i * stride, (i + 1) * stride).reduce((a, b) => a + b) / stride),
    signals: signals.map((signal) => ({ ...signal, measured: every(signal.measured) })),
    notes: [],
  };
}

/** Nothing if the rows are refused, as an excerpt may be where the whole log would not. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof ModelError || error instanceof RunError) return undefined;
    throw error;
  }
}

const showsLag = ({ fit }: Reading): boolean =>
  isFitted(estimate([uncertaintyOf(fit)], { name: "lag", valueOf: (values) => lag(values as Motor) }));

/** Refits the readings to each of these numbers of rows in turn. */
function carry(
  first: Reading[],
  lengths: readonly number[],
  log: MotorLog,
  period: number,
  assumed: Assumptions,
): Reading[] {
  const rows = log.t.length;
  return lengths.reduce((readings, length, stage) => {
    const seeds = readings.filter((a, i, all) => !all.slice(0, i).some((b) => isTwin(a, b, period)));
    assumed.meter.expect(seeds.length * REFIT_RUNS * sum(lengths.slice(stage)) + intervalWork(rows, seeds, period));
    const part = length === rows ? log : excerptOf(log, ...liveliest(log.voltage, length));
    return refitReadings(part, period, assumed, seeds);
  }, first);
}

export function fitInStages(log: MotorLog, period: number, assumed: Assumptions): StagedFit {
  const rows = log.t.length;
  const [first, ...later] = stageLengths(rows) as [number, ...number[]];
  const whole = (readings: Reading[]): StagedFit => ({
    readings,
    searched: { from: 0, to: rows, reading: readings[0]! },
  });
  assumed.meter.expect(SEARCH_RUNS * first + 2 * REFIT_RUNS * sum(later) + intervalWork(rows));
  if (later.length === 0) return whole(fitReadings(log, period, assumed));

  const ways = assumed.between ? [assumed.between] : waysBetween([log.voltage]);
  const inEveryWay = (readings: Reading[]): Reading[] =>
    readings.flatMap((reading) => ways.map((between) => ({ ...reading, between })));
  const [from, to] = liveliest(log.voltage, first);
  const excerpt = excerptOf(log, from, to);
  const isLive = excerpt.signals.every(({ measured }) => deviation(measured) > 0);
  const found = isLive ? attempt(() => fitReadings(excerpt, period, assumed)) : undefined;
  // An excerpt that has only steps cannot tell how the rest of the voltage moves.
  const seeds = found && (waysBetween([excerpt.voltage]).length < ways.length ? inEveryWay(found) : found);
  const staged = seeds && {
    readings: carry(seeds, later, log, period, assumed),
    searched: { from, to, reading: found[0]! },
  };
  const isFast = found && lag(found[0]!.fit.values as Motor) < FEW_ROWS * period;
  if (staged && (isFast || showsLag(found[0]!))) return staged;

  // The motor may be slow beside the excerpt. A thinned log then gives the constants, but cannot tell the readings apart.
  const fromThinned = (): StagedFit => {
    assumed.meter.expect(SEARCH_RUNS * first + 4 * REFIT_RUNS * rows + intervalWork(rows));
    const stride = Math.floor(rows / FIRST_STAGE_ROWS);
    const [coarse] = fitReadings(thinned(log, stride), stride * period, assumed);
    return whole(carry(inEveryWay(everyReading(coarse!, log, period, assumed)), [rows], log, period, assumed));
  };
  if (!staged) return fromThinned();
  return leastBy([staged, attempt(fromThinned) ?? staged], ({ readings }) => readings[0]!.fit.deviance);
}

/** The same constants, with each kind of speed, and with and without a delay. */
function everyReading(reading: Reading, { signals }: MotorLog, period: number, assumed: Assumptions): Reading[] {
  const isOpen = !assumed.speed && signals.some(({ name }) => name === "speed");
  const { delay: known } = assumed.known;
  return (isOpen ? (["instant", "mean"] as const) : [reading.speed]).flatMap((speed) =>
    (known === undefined ? [false, true] : [false]).map((hasDelay) => {
      const delay = known ?? (hasDelay ? Math.max(reading.fit.values.delay!, period / 2) : 0);
      const values = { ...reading.fit.values, ...AT_REST, delay };
      return { ...reading, speed, hasDelay, fit: { ...reading.fit, values, colours: [] } };
    }),
  );
}
