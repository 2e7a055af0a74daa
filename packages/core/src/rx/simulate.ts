import { defer, filter, map, type Observable } from "rxjs";
import { type AnyBlock, partOf } from "../block/block.ts";
import type { Model } from "../compile/compile.ts";
import { ModelError } from "../errors.ts";
import type { LogColumns } from "../files/log/log-reader.ts";
import { checkOptionNames } from "../option-names.ts";
import { Rig, type RigOptions } from "../real-time/rig.ts";
import { type Checkpoint, saveCheckpoint } from "../solve/checkpoint.ts";
import { type CompleteOptions, RUN_OPTIONS, type RunOptions } from "../solve/options.ts";
import { Simulation } from "../solve/simulation.ts";
import { instants, ROUNDING } from "../solve/ticker.ts";
import { awaited } from "./awaited.ts";
import { columnsOf } from "./codec.ts";
import type { Inputs, Sample } from "./sample.ts";
import { setUp } from "./set-up.ts";
import { sliced } from "./sliced.ts";

export interface SimulateOptions extends RunOptions {
  /** Values for the model's inputs, in order of time. Each holds until the next, and the first holds from the start. */
  readonly inputs?: readonly Sample<Inputs>[];
  /** The inputs as columns, from `readInputLog`, in place of `inputs`. A long log takes far less memory so. */
  readonly inputLog?: LogColumns;
  /** Goes on from a saved run, whose options are then the defaults. */
  readonly from?: Checkpoint;
}

/** How far a run has come, with the channels if `t` is the time of a row. The array is reused for the next row. */
export interface Progress extends Sample<Float64Array | undefined> {
  /** Saves the run as it is after its latest item. */
  readonly save: () => Checkpoint;
}

/** A model that has passed every check, ready to run. */
export interface Run {
  readonly model: Model;
  readonly options: CompleteOptions;
  readonly progress: Observable<Progress>;
}

export function prepareRun(
  block: AnyBlock,
  { inputs = [], inputLog, from, ...asked }: SimulateOptions = {},
  rigging?: RigOptions,
): Run {
  const { start, changes, ...own } = setUp(block, asked, inputs, from, inputLog);
  const { model, options } = rigging?.delegate?.(partOf(block), own.model, own.options) ?? own;

  function* progress(): Generator<Progress> {
    const simulation = new Simulation(model, start);
    let time = start.from?.time ?? 0;
    const save = (): Checkpoint => saveCheckpoint(model, options, simulation, time);
    const item = (t: number, value?: Float64Array): Progress => ({ t: (time = Math.max(t, time)), value, save });
    let coming = 0;
    for (const t of instants(options.every, options.stop, start.from?.time, true)) {
      for (let change; (change = changes.at(coming)); coming++) {
        simulation.expect(change.t);
        if (change.t > t * (1 + ROUNDING)) break;
        while (!simulation.runTowards(change.t)) yield item(simulation.time);
        simulation.feed(change.t, change.value);
        if (change.t < t && !simulation.isStopped) yield item(change.t);
      }
      while (!simulation.runTowards(t, true)) yield item(simulation.time);
      const row = simulation.observe(t);
      if (simulation.isStopped) return yield item(simulation.time, row);
      yield { ...item(t, row), t };
    }
  }

  function inRealTime(): { rig: Rig; items: AsyncGenerator<Progress> } {
    const simulation = new Simulation(model, { ...start, stop: options.stop, isConnected: true });
    const rig = new Rig(model, simulation, rigging);
    const save = (): Checkpoint => saveCheckpoint(model, options, simulation, simulation.time);
    async function* items(): AsyncGenerator<Progress> {
      await rig.start();
      let coming = 0;
      for (const t of instants(options.every, options.stop)) {
        for (let change; (change = changes.at(coming)) && change.t <= t * (1 + ROUNDING); coming++) {
          await rig.reach(change.t);
          simulation.feed(change.t, change.value);
        }
        await rig.reach(t);
        await (t < options.stop ? rig.actuate() : rig.until(t));
        const value = simulation.observe(t);
        yield { t: simulation.isStopped ? simulation.time : t, value: rig.isBlind ? undefined : value, save };
        if (simulation.isStopped) return;
      }
    }
    return { rig, items: items() };
  }

  if (model.system.attachments.length === 0) return { model, options, progress: sliced(progress, options.pace) };
  if (options.pace !== 0 && options.pace !== 1)
    throw new ModelError(`with a real drive the pace is 1, and not ${options.pace}.`);
  return { model, options, progress: awaited(inRealTime) };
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
    checkOptionNames(options, [...RUN_OPTIONS, "inputs", "inputLog", "from"]);
    const { model, progress } = prepareRun(block, options);
    return progress.pipe(
      filter(({ value }) => value !== undefined),
      map(({ t, value }) => ({ t, value: columnsOf(model.system, value!) })),
    );
  });
}
