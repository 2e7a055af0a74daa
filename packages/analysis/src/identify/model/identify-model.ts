import { type AnyBlock, type Block, ModelError, partOf, quote, RunError, tune, unknown } from "@loopwire/core";
import { estimate, isFitted, withRivals } from "../fit/estimate.ts";
import { descendFrom, type Fit, refine } from "../fit/minimize.ts";
import { logarithmic, type Problem, signed, type Values } from "../fit/problem.ts";
import { qualityOf } from "../fit/quality.ts";
import { tiesOf } from "../fit/ties.ts";
import { leastBy } from "../fit/vectors.ts";
import type { Identification, Log } from "../identification.ts";
import { type Between, waysBetween } from "../ramps.ts";
import { locate, presentValue } from "./parameters.ts";
import { productsOf } from "./products.ts";
import { columnsFor, compileFor, feedsOf, runnerOf } from "./runner.ts";
import { isRough, search } from "./search.ts";

/** Below this share of its first guess, a parameter's coordinate turns from logarithmic to linear. */
const KNEE = 0.05;

/** Fits the named parameters of any model. Each starts from its guess or, with none, from its value in the model. */
export function identifyModel(
  log: Log,
  given: AnyBlock,
  names: readonly string[],
  guesses: Values,
  between?: Between,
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

  const rows = log.t.length;
  const ways = between ? [between] : waysBetween(inputs.map((name) => log[name]!));
  const fits: Fit[] = [];
  let hasSteps: boolean | undefined;
  for (const way of ways) {
    const runner = runnerOf(block, log, feeds, outputs, way);
    const run = (values: Values, length: number): Float64Array[] =>
      isStructural
        ? runner(compileFor(tune(block, values), feeds), new Map(), length)
        : runner(model, new Map(wanted.map(({ name, slot }) => [slot, values[name]!])), length);
    const problemOver = (length: number): Problem => ({
      unknowns,
      signals: signals.map((signal) => ({ ...signal, measured: signal.measured.slice(0, length) })),
      isRough: hasSteps,
      predict(values) {
        try {
          return run(values, length);
        } catch (error) {
          if (error instanceof ModelError || error instanceof RunError) return undefined;
          throw error;
        }
      },
    });
    // A failure at the first guess is the user's to see.
    if (!run(start, rows).every((series) => series.every((x) => Number.isFinite(x * x * rows))))
      throw new RunError("the model diverges at the first guess. Give a better one.", log.t.at(-1)!);
    hasSteps ??= isRough(problemOver(rows), start);
    fits.push(refine((fits[0] && descendFrom(problemOver(rows), fits[0].values)) ?? search(problemOver, rows, start)));
  }

  const chosen = leastBy(fits, (fit) => fit.deviance + fits.indexOf(fit));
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
  const motion = ways[fits.indexOf(chosen)] === "held" ? "hold until the next row" : "move smoothly between rows";
  return {
    parameters,
    combinations: products.map((product) => estimate(readings, product)).filter(isFitted),
    ties,
    settings: parameters.every(isFitted) ? chosen.values : undefined,
    notes: [
      ...(inputs.length > 0 ? [`The inputs ${motion}.`] : []),
      ...(hasSteps ? ["The model rounds or switches, so its slopes and the intervals are approximate."] : []),
    ],
    t: log.t,
    ...qualityOf(chosen, "a fault of the model, a wrong first state, or a first guess that is too far off"),
  };
}
