// Checks all that the runs share, before any worker starts.
import { locate } from "@loopwire/analysis";
import { type AnyBlock, completeRunOptions, contentsOf, layOver, ModelError, type Part, quote } from "@loopwire/core";
import { type SimulateOptions, unknown } from "@loopwire/core";
import { type Experiment, experimentSchema, type Point, shaped } from "./experiment.ts";
import { findColumns } from "./metrics/columns.ts";
import { packLog } from "./packed-inputs.ts";
import { compileAt, refuseDevices, type Variant } from "./run/variants.ts";

export interface RunsOptions extends Omit<SimulateOptions, "from" | "pace"> {
  /** A run that takes longer than this by the clock, in s, fails. Results then depend on the machine. */
  readonly timeout?: number;
}

export interface Question extends Pick<Experiment, "names" | "metrics"> {
  /** Some of the points. The model must compile at one of them. */
  readonly candidates: readonly Point[];
  /** The columns to keep envelopes of. With none named, those that the metrics read. Left out, there are none. */
  readonly plot?: readonly string[];
}

export interface Prepared {
  readonly part: Part;
  readonly experiment: Experiment;
  /** Of the plotted columns. */
  readonly units: readonly string[];
  readonly warnings: readonly string[];
}

/** More envelopes than this are kept only if they are asked for by name. */
const USUAL_PLOTS = 6;

function firstThatCompiles(part: Part, experiment: Experiment, candidates: readonly Point[]): [Point, Variant] {
  let first: unknown;
  // A 0 may be compiled in, and then every other value would need a compilation of its own.
  const zeros = (point: Point): number => point.filter((value) => value === 0).length;
  for (const point of candidates.toSorted((a, b) => zeros(a) - zeros(b))) {
    try {
      return [point, compileAt(part, experiment, point)];
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      first ??= error;
    }
  }
  throw first;
}

export function prepare(block: AnyBlock, { names, metrics, candidates, plot }: Question, asked: RunsOptions): Prepared {
  const { part, solving } = contentsOf(block);
  refuseDevices(part);
  const { solver, step, rtol, atol, stop, every, inputs = [], timeout } = asked;
  const options = completeRunOptions(layOver(solving, { solver, step, rtol, atol, stop, every }));
  if (options.stop === Infinity) throw new ModelError("the model never stops. Give it a stop time.");
  if (timeout !== undefined && !(timeout > 0)) throw new ModelError(`timeout must be above 0, but is ${timeout}.`);
  if (metrics.length === 0) throw new ModelError("a sweep needs a metric, such as max(abs(error)).");
  const paths = names.map((name) => locate(part, name).path.join("."));
  const twice = names.find((_, i) => paths.indexOf(paths[i]!) < i);
  if (twice !== undefined) throw new ModelError(`${quote(twice)} is varied twice.`);

  const draft = shaped(
    experimentSchema,
    {
      options,
      inputs,
      inputLog: asked.inputLog && packLog(asked.inputLog),
      names,
      metrics,
      timeout,
      reference: [],
      plotted: [],
    },
    (where) => new ModelError(`the sweep's options are wrong, ${where}.`),
  );
  const [reference, { setup, meter, roles }] = firstThatCompiles(part, draft, candidates);
  const { channels, warnings } = setup.model.system;
  const named = plot?.flatMap((name) => {
    const found = findColumns(channels, name);
    if (found.length > 0) return found;
    throw new ModelError(
      unknown(
        "column",
        name,
        channels.map((channel) => channel.name),
      ),
    );
  });
  const plotted = [...new Set(named?.length === 0 ? [...meter.columns].slice(0, USUAL_PLOTS) : named)].map(
    (i) => channels[i]!,
  );
  const idle = names.filter((_, i) => roles[i] === "unused" && !meter.varied.has(i));
  return {
    part,
    experiment: { ...draft, reference: [...reference], plotted: plotted.map(({ name }) => name) },
    units: plotted.map(({ unit }) => unit),
    warnings: [...warnings.map(({ message }) => message), ...idle.map((name) => `nothing depends on ${quote(name)}.`)],
  };
}
