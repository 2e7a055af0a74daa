// A log does not say how its inputs move between rows, nor whether their noise reached the plant. The likelihood decides.
import { ModelError, quote, RunError } from "@loopwire/core";
import { assess, descend, type Fit, refine } from "../fit/minimize.ts";
import type { Problem, Values } from "../fit/problem.ts";
import { INPUT_DRAWS } from "../fit/spread.ts";
import { leastBy, type Vector } from "../fit/vectors.ts";
import type { Columns } from "../identification.ts";
import { SMOOTHING_GAIN, smoothingNote, smoothInput } from "../input-noise.ts";
import type { WorkMeter } from "../progress.ts";
import { type Between, waysBetween } from "../ramps.ts";
import { stageLengths } from "../stages.ts";
import { isRough, search } from "./search.ts";

interface FedModel extends Pick<Problem, "unknowns" | "signals"> {
  /** Simulates the first rows. It throws if the model cannot run. */
  readonly run: (values: Values, rows: number) => Vector[];
}

/** The model, fed from these columns in this way. */
export type Problems = (columns: Columns, between: Between) => FedModel;

interface Reading {
  readonly between: Between;
  readonly fit: Fit;
}

/** The usual number of simulations for each unknown: in a search, in a refit, and for the intervals. */
const [SEARCH_RUNS, REFIT_RUNS, INTERVAL_RUNS] = [30, 7, 4];
/** Enough steps to see whether a reading is hopeless, which it is if it is then behind by this much deviance a row. */
const [TRIAL_STEPS, HOPELESS] = [4, 1];

function problemOf({ unknowns, signals, run }: FedModel, rows: number, isRough: boolean): Problem {
  return {
    unknowns,
    signals: signals.map((signal) => ({ ...signal, measured: signal.measured.subarray(0, rows) })),
    isRough,
    predict(values) {
      try {
        return run(values, rows);
      } catch (error) {
        if (error instanceof ModelError || error instanceof RunError) return undefined;
        throw error;
      }
    },
  };
}

/** A later reading must be better by 1. */
const bestOf = (all: readonly Reading[]): Reading => leastBy(all, (each) => each.fit.deviance + all.indexOf(each));

/** The best fit, the fits of the other readings, and what was assumed. */
export function fitReadings(
  log: Columns,
  inputs: readonly string[],
  given: Between | undefined,
  problems: Problems,
  start: Values,
  meter: WorkMeter,
): { chosen: Fit; fits: Fit[]; notes: string[] } {
  const rows = log.t.length;
  const waysFor = (columns: Columns): Between[] =>
    given ? [given] : waysBetween(inputs.map((name) => columns[name]!));
  const [way, ...otherWays] = waysFor(log) as [Between, ...Between[]];
  const model = problems(log, way);
  const unknowns = model.unknowns.length;
  const expect = (refits: number, more = 0): void =>
    meter.expect(rows * unknowns * (refits * REFIT_RUNS + INTERVAL_RUNS) + more);

  expect(3 + otherWays.length, unknowns * SEARCH_RUNS * stageLengths(rows)[0]!);
  // A failure at the first guess is the user's to see.
  if (!model.run(start, rows).every((series) => series.every((x) => Number.isFinite(x * x * rows))))
    throw new RunError("the model diverges at the first guess. Give a better one.", log.t.at(-1)!);
  const hasSteps = isRough(problemOf(model, rows, false), start);
  const found = search((length) => problemOf(model, length, hasSteps), rows, start);
  const first = { between: way, fit: refine(found) };

  const refit = (between: Between, columns: Columns, perturbed?: Problem["perturbed"]): Reading[] => {
    const from = assess({ ...problemOf(problems(columns, between), rows, hasSteps), perturbed }, found.values);
    const tried = from && descend(from, TRIAL_STEPS);
    if (!tried || tried.deviance > found.deviance + HOPELESS * rows + 50) return [];
    return [{ between, fit: refine(tried.isUnsettled ? descend(tried) : tried) }];
  };
  expect(otherWays.length);
  const plain = [first, ...otherWays.flatMap((between) => refit(between, log))];

  const noisy = inputs.flatMap((name) => {
    const input = smoothInput(log[name]!);
    return input ? [{ name, ...input }] : [];
  });
  const smoothLog = (seed?: number): Columns => ({
    ...log,
    ...Object.fromEntries(
      noisy.map(({ name, values, perturbed }, i) => [name, seed ? perturbed(seed * noisy.length + i) : values]),
    ),
  });
  if (noisy.length > 0) expect(2, INPUT_DRAWS * rows);
  const smooth = (noisy.length > 0 ? waysFor(smoothLog()) : []).flatMap((between) =>
    refit(between, smoothLog(), (values, seed) =>
      problemOf(problems(smoothLog(seed), between), rows, hasSteps).predict(values),
    ),
  );
  const isSmoothed = smooth.length > 0 && bestOf(smooth).fit.deviance < bestOf(plain).fit.deviance - SMOOTHING_GAIN;
  expect(0, isSmoothed ? INPUT_DRAWS * rows : 0);

  const readings = isSmoothed ? smooth : plain;
  const { fit: chosen, between } = bestOf(readings);
  const motion = between === "held" ? "hold until the next row" : "move smoothly between rows";
  const notes = [
    ...(inputs.length > 0 ? [`The inputs ${motion}.`] : []),
    ...(isSmoothed ? noisy.map(({ name, noise }) => smoothingNote(`The input ${quote(name)}`, noise)) : []),
  ];
  return { chosen, fits: readings.map(({ fit }) => fit), notes };
}
