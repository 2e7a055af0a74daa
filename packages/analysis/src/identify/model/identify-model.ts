import { type AnyBlock, type Block, ModelError, partOf, quote, tune, unknown } from "@loopwire/core";
import { estimate, isFitted, withRivals } from "../fit/estimate.ts";
import { logarithmic, signed, type Values } from "../fit/problem.ts";
import { qualityOf } from "../fit/quality.ts";
import { tiesOf } from "../fit/ties.ts";
import { toArray } from "../fit/vectors.ts";
import { type Columns, type Identification, unusedColumns } from "../identification.ts";
import type { WorkMeter } from "../progress.ts";
import type { Between } from "../ramps.ts";
import { locate, presentValue } from "./parameters.ts";
import { productsOf } from "./products.ts";
import { fitReadings, type Problems } from "./readings.ts";
import { columnsFor, compileFor, feedsOf, runnerOf } from "./runner.ts";

/** Below this share of its first guess, a parameter's coordinate turns from logarithmic to linear. */
const KNEE = 0.05;

/** Fits the named parameters of any model. Each starts from its guess or, with none, from its value in the model. */
export function identifyModel(
  log: Columns,
  given: AnyBlock,
  names: readonly string[],
  guesses: Values,
  between: Between | undefined,
  meter: WorkMeter,
): Identification {
  if (names.length === 0) throw new ModelError("name the parameters to fit.");
  const has = (column: string): boolean => Object.hasOwn(log, column);
  const feeds = feedsOf(given, has);
  const { inputs, outputs: offered } = columnsFor(given, has);
  const missing = inputs.find((name) => !has(name));
  if (missing !== undefined) throw new ModelError(unknown("column", missing, Object.keys(log)));
  const outputs = offered.filter(has);
  if (outputs.length === 0)
    throw new ModelError(`the log has none of the model's columns: ${offered.map(quote).join(", ")}.`);

  const { parameters: own, channels } = compileFor(given, feeds).system;
  const wanted = names.map((name) => {
    // This refuses a name that the model lacks.
    tune(given as Block, { [name]: 1 });
    const located = locate(partOf(given), name);
    const slot = located.path.join(".");
    const guess = Object.hasOwn(guesses, name) ? guesses[name] : undefined;
    const start = guess ?? own.find((each) => each.name === slot)?.value ?? presentValue(name, located);
    return { ...located, name, slot, start, scale: Math.abs(start) || 1 };
  });
  const start = Object.fromEntries(wanted.map(({ name, start }) => [name, start]));
  const block = tune(given as Block, start);
  const model = compileFor(block, feeds);
  const isStructural = model.system.parameters.some(
    (each) => each.isStructural && wanted.some(({ slot }) => slot === each.name),
  );
  const unknowns = wanted.map(({ name, range, scale }) =>
    range === "positive" ? logarithmic(name) : signed(name, KNEE * scale, range === "nonNegative" ? 0 : undefined),
  );
  const signals = outputs.map((name) => ({
    name,
    unit: channels.find((channel) => channel.name === name)!.unit,
    measured: log[name]!,
  }));

  const problemsOf: Problems = (columns, way) => {
    const runner = runnerOf(block, columns, feeds, outputs, way, meter);
    const run = (values: Values, length: number): Float64Array[] =>
      isStructural
        ? runner(compileFor(tune(block, values), feeds), new Map(), length)
        : runner(model, new Map(wanted.map(({ name, slot }) => [slot, values[name]!])), length);
    return { unknowns, signals, run };
  };
  const { chosen, fits, notes } = fitReadings(log, inputs, between, problemsOf, start, meter);
  const readings = withRivals(chosen, fits);
  const parameters = wanted.map(({ name, unit, range, scale }, j) =>
    estimate(readings, {
      name,
      unit,
      valueOf: (values) => values[name]!,
      scale: range === "positive" ? undefined : scale,
      floor: unknowns[j]!.floor,
    }),
  );
  const ties = tiesOf(readings[0]!, parameters);
  const products = ties.flatMap((tie) => productsOf(readings[0]!, tie));
  return {
    parameters,
    combinations: products.map((product) => estimate(readings, product)).filter(isFitted),
    ties,
    settings: parameters.every(isFitted) ? chosen.values : undefined,
    notes: [
      ...unusedColumns(log, [...inputs, ...outputs]),
      ...notes,
      ...(chosen.problem.isRough
        ? ["The model rounds or switches, so its slopes and the intervals are approximate."]
        : []),
    ],
    t: toArray(log.t),
    ...qualityOf(chosen, "a fault of the model, a wrong first state, or a first guess that is too far off"),
  };
}
