import { type AnyBlock, contentsOf } from "../block/block.ts";
import { checkRunLength } from "../compile/check.ts";
import { compile, type Model } from "../compile/compile.ts";
import { ModelError } from "../errors.ts";
import type { LogColumns } from "../files/log/log-reader.ts";
import { type Checkpoint, inputWidthsOf, openCheckpoint, startFrom } from "../solve/checkpoint.ts";
import { type CompleteOptions, completeRunOptions, layOver, type RunOptions } from "../solve/options.ts";
import type { Start } from "../solve/simulation.ts";
import { ROUNDING } from "../solve/ticker.ts";
import { InputReader } from "./codec.ts";
import { type Changes, changesFrom, changesOfLog, countUntil } from "./input-changes.ts";
import type { Inputs, Sample } from "./sample.ts";

export interface Setup {
  readonly model: Model;
  readonly options: CompleteOptions;
  readonly start: Start;
  readonly reader: InputReader;
  /** Those of the inputs that come after the start. */
  readonly changes: Changes;
}

/** Checks all that a run is given, and compiles its model. */
export function setUp(
  block: AnyBlock,
  asked: RunOptions,
  inputs: readonly Sample<Inputs>[],
  from?: Checkpoint,
  inputLog?: LogColumns,
): Setup {
  if (inputLog && inputs.length > 0) throw new ModelError('give either "inputs" or "inputLog", and not both.');
  const { part, solving } = contentsOf(block);
  const saved = from === undefined ? undefined : openCheckpoint(from);
  const options = completeRunOptions(layOver(saved?.options ?? solving, asked));
  const time = saved?.time ?? 0;
  if (options.stop < time)
    throw new ModelError(`the checkpoint is at ${time} s, after the stop time of ${options.stop} s.`);

  const reader = new InputReader(part.shape.inputs, saved && inputWidthsOf(saved));
  // Of several at one time only the last holds, so no tick may see the others.
  const changes: Changes = inputLog
    ? changesOfLog(inputLog, part.shape.inputs, reader)
    : inputs
        .map((sample) => ({ value: reader.read(sample), t: sample.t }))
        .filter(({ t }, i, all) => t !== all[i + 1]?.t);
  const model = compile(part, options.solver, reader.widths);
  checkRunLength(model.system, options);
  const last = countUntil(changes, time * (1 + ROUNDING)) - 1;
  const first = saved ? last : Math.max(0, last);
  const start = saved ? startFrom(saved, model, options) : { ...options, inputs: changes.at(first)?.value };
  return { model, options, start, reader, changes: changesFrom(changes, first + 1) };
}
