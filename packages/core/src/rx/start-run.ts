import type { AnyBlock } from "../block/block.ts";
import { ModelError } from "../errors.ts";
import { checkOptionNames } from "../option-names.ts";
import { type Checkpoint, saveCheckpoint } from "../solve/checkpoint.ts";
import { RUN_OPTIONS, type RunOptions, type SolverOptions } from "../solve/options.ts";
import { Simulation } from "../solve/simulation.ts";
import { ROUNDING } from "../solve/ticker.ts";
import { columnsOf } from "./codec.ts";
import type { Inputs } from "./sample.ts";
import { setUp } from "./set-up.ts";

export interface StartOptions extends SolverOptions {
  /** In s. By default the run is endless. */
  readonly stop?: number;
  /** The values of the model's inputs at the start. */
  readonly inputs?: Inputs;
  /** Goes on from a saved run, whose options and inputs are then the defaults. */
  readonly from?: Checkpoint;
}

/** A run that moves only when it is told to. */
export interface SteppedRun {
  /** In s. */
  readonly time: number;
  /** The model's outputs and its scopes' columns, by name, now. */
  readonly values: Readonly<Record<string, number>>;
  /** Whether it is at its stop time, or a block has ended it. */
  readonly isFinished: boolean;
  /** Goes to the end of the solver's next step, which may be an event or a tick. */
  step(): void;
  /** Goes to a time, in s, or to the end if that is sooner. This does not change the solver's steps. */
  advanceTo(time: number): void;
  /** Gives the inputs new values, from now on. */
  feed(inputs: Inputs): void;
  save(): Checkpoint;
}

/** Starts a run of a block or a diagram, to be advanced from outside. */
export function startRun(block: AnyBlock, options: StartOptions = {}): SteppedRun {
  checkOptionNames<StartOptions & RunOptions>(options, [...RUN_OPTIONS, "inputs", "from"]);
  const { inputs, from, ...asked } = options;
  const first = inputs === undefined || from !== undefined ? [] : [{ t: 0, value: inputs }];
  const stop = asked.stop ?? (from === undefined ? Infinity : undefined);
  const { model, options: complete, start, reader } = setUp(block, { ...asked, stop }, first, from);
  const simulation = new Simulation(model, start);
  let time = start.from?.time ?? 0;
  let failure: unknown;

  /** A run that has failed is in no state to go on. */
  const guarded = <T>(work: () => T): T => {
    if (failure) throw failure;
    try {
      return work();
    } catch (error) {
      throw (failure = error);
    }
  };

  const run: SteppedRun = {
    get time() {
      return time;
    },
    get values() {
      return guarded(() => columnsOf(model.system, simulation.observe(time)));
    },
    get isFinished() {
      return simulation.isStopped || time >= complete.stop;
    },
    step() {
      if (run.isFinished) return;
      const next = guarded(() => simulation.nextInstant);
      if (next === Number.MAX_VALUE)
        throw new ModelError("this model has no state and no clock, so it takes no steps. Use advanceTo.");
      guarded(() => simulation.step());
      time = Math.max(time, simulation.time);
    },
    advanceTo(goal) {
      if (!(goal >= time * (1 - ROUNDING) && Math.min(goal, complete.stop) < Infinity)) {
        throw new ModelError(`a run at ${time} s cannot advance to ${goal} s.`);
      }
      time = Math.max(time, Math.min(goal, complete.stop));
      guarded(() => simulation.observe(time));
      if (simulation.isStopped) time = simulation.time;
    },
    feed(value) {
      const elements = reader.read({ t: time, value });
      guarded(() => simulation.feed(time, elements));
    },
    save: () => guarded(() => saveCheckpoint(model, complete, simulation, time)),
  };
  if (from !== undefined && inputs !== undefined) run.feed(inputs);
  return run;
}
