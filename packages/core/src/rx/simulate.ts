import { defer, filter, map, type Observable } from "rxjs";
import { type AnyBlock, contentsOf } from "../block/block.ts";
import { compile, type Model } from "../compile/compile.ts";
import { checkTickCount, completeRunOptions, given, type RunOptions } from "../solve/options.ts";
import { Simulation } from "../solve/simulation.ts";
import { instants, ROUNDING } from "../solve/ticker.ts";
import { columnsOf, InputReader } from "./codec.ts";
import type { Sample, Value } from "./sample.ts";
import { sliced } from "./sliced.ts";

export interface SimulateOptions extends RunOptions {
  /** Values for the model's inputs, in order of time. Each holds until the next, and the first holds from the start. */
  readonly inputs?: readonly Sample<Value | Readonly<Record<string, Value>>>[];
}

/** How far a run has come, with the channels if `t` is the time of a row. The array is reused for the next row. */
export type Progress = Sample<Float64Array | undefined>;

/** A model that has passed every check, ready to run. */
export interface Run {
  readonly model: Model;
  readonly options: Required<RunOptions>;
  readonly progress: Observable<Progress>;
}

export function prepareRun(block: AnyBlock, { inputs = [], ...asked }: SimulateOptions = {}): Run {
  const { part, solving } = contentsOf(block);
  const options = completeRunOptions({ ...solving, ...given(asked) });
  const reader = new InputReader(part.shape.inputs);
  const changes = inputs.map((sample) => ({ value: reader.read(sample), t: sample.t }));
  const model = compile(part, options.solver, reader.widths);
  for (const { period } of model.system.clocks) checkTickCount("a sample period", period, options.stop);

  function* progress(): Generator<Progress> {
    const first = Math.max(
      0,
      changes.findLastIndex(({ t }) => t <= 0),
    );
    const simulation = new Simulation(model, { step: options.step, inputs: changes[first]?.value });
    let coming = first + 1;
    for (const t of instants(options.every, options.stop)) {
      for (let change; (change = changes[coming]) && change.t <= t * (1 + ROUNDING); coming++) {
        while (!simulation.runTowards(change.t)) yield { t: simulation.time, value: undefined };
        simulation.feed(change.t, change.value);
        if (change.t < t) yield { t: change.t, value: undefined };
      }
      while (!simulation.runTowards(t)) yield { t: simulation.time, value: undefined };
      yield { t, value: simulation.observe(t) };
    }
  }
  return { model, options, progress: sliced(progress, options.pace) };
}

/**
 * Runs a block or a diagram from t = 0, and emits the rows that `loopwire run` would write: the model's outputs and its
 * scopes' columns, by name. Each subscription is a new run.
 */
export function simulate(
  block: AnyBlock,
  options: SimulateOptions = {},
): Observable<Sample<Readonly<Record<string, number>>>> {
  return defer(() => {
    const { model, progress } = prepareRun(block, options);
    return progress.pipe(
      filter((item): item is Sample<Float64Array> => item.value !== undefined),
      map(({ t, value }) => ({ t, value: columnsOf(model.system, value) })),
    );
  });
}
