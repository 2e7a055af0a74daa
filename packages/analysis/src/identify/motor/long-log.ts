// Most of the work is in finding out how a log was taken, and a few thousand rows show that.
// So a long log is searched on an excerpt, and only the readings that survive are fitted to more of it.
import { ModelError, RunError } from "@loopwire/core";
import { estimate, isFitted } from "../fit/estimate.ts";
import { uncertaintyOf } from "../fit/uncertainty.ts";
import { deviation, sum, type Vector } from "../fit/vectors.ts";
import { waysBetween } from "../ramps.ts";
import { FIRST_STAGE_ROWS, stageLengths } from "../stages.ts";
import { intervalWork } from "./contenders.ts";
import { excerptOf, type MotorLog } from "./prepare-log.ts";
import { lag } from "./quantities.ts";
import { type Assumptions, fitReadings, isTwin, type Reading, refitReadings } from "./readings.ts";
import { AT_REST, type Motor } from "./response.ts";

/** The usual number of simulations in a search of every reading, and in the refit of one. */
const [SEARCH_RUNS, REFIT_RUNS] = [1000, 35];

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

/** The readings of an excerpt, if it shows the motor's response. */
function searchExcerpt(excerpt: MotorLog, period: number, assumed: Assumptions): Reading[] | undefined {
  if (excerpt.signals.some(({ measured }) => deviation(measured) === 0)) return undefined;
  try {
    const readings = fitReadings(excerpt, period, assumed);
    const response = estimate([uncertaintyOf(readings[0]!.fit)], { name: "lag", valueOf: (at) => lag(at as Motor) });
    return isFitted(response) ? readings : undefined;
  } catch (error) {
    if (error instanceof ModelError || error instanceof RunError) return undefined;
    throw error;
  }
}

export function fitInStages(log: MotorLog, period: number, assumed: Assumptions): StagedFit {
  const { meter } = assumed;
  const rows = log.t.length;
  const [first, ...later] = stageLengths(rows) as [number, ...number[]];
  meter.expect(SEARCH_RUNS * first + 2 * REFIT_RUNS * sum(later) + intervalWork(rows));
  const [from, to] = liveliest(log.voltage, first);
  // The excerpt must try every reading that the whole log calls for.
  const ways = assumed.between ? [assumed.between] : waysBetween([log.voltage]);
  const found = later.length > 0 && searchExcerpt(excerptOf(log, from, to), period, assumed);
  let readings: Reading[];
  if (found) readings = found;
  else if (later.length === 0) readings = fitReadings(log, period, assumed);
  else {
    // The motor is slow beside the rows, so a thinned log gives the constants. It cannot tell the readings apart.
    const stride = Math.floor(rows / FIRST_STAGE_ROWS);
    readings = everyReading(fitReadings(thinned(log, stride), stride * period, assumed)[0]!, log, period, assumed);
  }
  const searched = { from, to, reading: readings[0]! };
  if (!found || waysBetween([log.voltage.subarray(from, to)]).length < ways.length)
    readings =
      later.length > 0 ? readings.flatMap((reading) => ways.map((between) => ({ ...reading, between }))) : readings;

  const stages = found ? later : later.slice(-1);
  stages.forEach((length, stage) => {
    const seeds = readings.filter((a, i, all) => !all.slice(0, i).some((b) => isTwin(a, b, period)));
    meter.expect(seeds.length * REFIT_RUNS * sum(stages.slice(stage)) + intervalWork(rows, seeds, period));
    const part = length === rows ? log : excerptOf(log, ...liveliest(log.voltage, length));
    readings = refitReadings(part, period, assumed, seeds);
  });
  return { readings, searched: found ? searched : { from: 0, to: rows, reading: readings[0]! } };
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
