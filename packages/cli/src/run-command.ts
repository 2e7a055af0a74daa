import { extname } from "node:path";
import {
  type Block,
  circuitOf,
  completeRunOptions,
  hasDevice,
  isFixedStep,
  layOver,
  partOf,
  prepareRun,
  readable,
  type RigOptions,
} from "@loopwire/core";
import { openCheckpoint, type Progress, type Run, RunError, type RunOptions } from "@loopwire/core";
import type { FlowModel } from "@loopwire/flow";
import { loggedColumns } from "@loopwire/report";
import { BehaviorSubject, first, switchMap, takeUntil, takeWhile, tap } from "rxjs";
import { type CheckpointFlags, CheckpointWriter, readCheckpoint } from "./checkpoints.ts";
import { about, BAD_INPUT, blame, Failure, INTERRUPTED, throwAll } from "./failure.ts";
import { realDrives } from "./hardware/real-drives.ts";
import { loadModel, type ModelFlags } from "./input/load-model.ts";
import { loadInputs } from "./input/read-inputs.ts";
import { interruption, repeatsPassed } from "./interruption.ts";
import { checkOutputs, filesRead, lacksSignals } from "./output/check-outputs.ts";
import { type Heading, htmlSink } from "./output/html.ts";
import { print } from "./output/print.ts";
import { progressBar } from "./output/progress.ts";
import { RunOutputs } from "./output/run-outputs.ts";
import type { Sink, Write } from "./output/sink.ts";
import { summarySink } from "./output/summary.ts";
import { csvSink, jsonSink } from "./output/tables.ts";

export interface RunFlags extends RunOptions, ModelFlags, CheckpointFlags {
  readonly input?: string;
  readonly drive?: string;
  readonly out?: readonly string[];
}

const FORMATS = new Map<string, (run: Run, heading: Heading, write: Write) => Sink>([
  [".csv", ({ model }, _, write) => csvSink(loggedColumns(model.system.channels), write)],
  [".json", ({ model }, _, write) => jsonSink(loggedColumns(model.system.channels), write)],
  [".html", ({ model }, heading, write) => htmlSink(heading, model.system.channels, write)],
]);

export async function runCommand(path: string, flags: RunFlags): Promise<void> {
  const read = filesRead(path, flags);
  const outs = checkOutputs(flags.out ?? [], [...FORMATS.keys()], flags.resume ? [...read, flags.resume] : read);
  if (flags.checkpoint !== undefined) checkOutputs([flags.checkpoint], [".json"], [...read, ...outs], "--checkpoint");
  const model = await loadModel(path, flags);
  const real =
    flags.drive !== undefined || hasDevice(partOf(model.diagram))
      ? await realDrives(path, model, flags.drive)
      : undefined;
  const { run, heading } = prepare(path, flags, real?.model ?? model, real?.rigging);
  const { channels, warnings } = run.model.system;
  for (const { message } of warnings) console.error(`${path}: warning: ${message}`);
  if (lacksSignals(outs, channels))
    console.error(`${path}: warning: nothing is logged. Add a scope, an output or a state.`);

  const saver = new CheckpointWriter(flags, run.options.stop);
  const summary = outs.length === 0 ? summarySink(heading.title, channels, print) : undefined;
  let files: RunOutputs | undefined;
  const openFiles = (): RunOutputs =>
    (files ??= new RunOutputs(outs, (out, write) => FORMATS.get(extname(out).toLowerCase())!(run, heading, write)));
  let failure: Failure | undefined;
  try {
    failure = await follow(run, path, (item) => {
      if (item.value) summary?.add(item.t, item.value);
      const isTaken = !item.value || openFiles().add(item.t, item.value);
      saver.see(item);
      return isTaken || summary !== undefined;
    });
    await repeatsPassed();
    real?.report();
    summary?.finish(failure?.message);
    openFiles().finish(failure?.message);
  } finally {
    files?.discard();
  }
  if (!failure || failure.status === INTERRUPTED) saver.finish();
  throwAll([...openFiles().failures, saver.failure, failure]);
}

function prepare(
  path: string,
  flags: RunFlags,
  model: FlowModel,
  rigging?: RigOptions,
): { run: Run; heading: Heading } {
  const { set = [], solver, step, rtol, atol, stop, every, pace = 0 } = flags;
  const from = readCheckpoint(flags);
  const tuned = model.diagram;
  const usual = from ? openCheckpoint(from).options : model.run;
  const options = about("loopwire run", () =>
    completeRunOptions(layOver(usual, { solver, step, rtol, atol, stop, every, pace })),
  );
  if (options.stop === Infinity) throw new Failure(`${path}: the model never stops. Give it --stop.`, BAD_INPUT);

  const { inputLog } = loadInputs(path, tuned, flags);
  const run = about(path, () => prepareRun(tuned, { ...options, inputLog, from }, rigging));
  if (run.model.system.attachments.length > 0 && flags.checkpoint !== undefined)
    throw new Failure(
      `${path}: a run with a real drive cannot be saved, since the motors will have moved on.`,
      BAD_INPUT,
    );
  return { run, heading: headingOf(model.name, tuned, run, set) };
}

function headingOf(title: string, block: Block, { model, options }: Run, set: NonNullable<RunFlags["set"]>): Heading {
  const declared =
    circuitOf(partOf(block))?.params ?? model.system.parameters.map(({ name, value }) => [name, value] as const);
  const parameters = [...new Map([...declared, ...set])].map(([name, value]) => [name, String(value)] as const);
  const seconds = (value: number): string => `${readable(value)} s`;
  const { solver, step, rtol, atol, stop, every } = options;
  const accuracy = isFixedStep(solver) ? { step: seconds(step!) } : { rtol: String(rtol), atol: String(atol) };
  return {
    title,
    parameters,
    facts: Object.entries({ solver, ...accuracy, stop: seconds(stop), "row every": seconds(every) }),
  };
}

/** Runs to the end, or until `see` returns false. A run that fails or is interrupted keeps its rows, so that is returned. */
async function follow(
  { model, progress, options }: Run,
  path: string,
  see: (item: Progress) => boolean,
): Promise<Failure | undefined> {
  const bar = progressBar(options.stop);
  let time = 0;
  let failure: Failure | undefined;
  // A large model's first instant is long and synchronous. There is nothing to keep yet, so a signal may end the process.
  const hasBegun = new BehaviorSubject(model.system.attachments.length > 0);
  const stop = hasBegun.pipe(
    first(Boolean),
    switchMap(() => interruption),
    tap(() => (failure = new Failure(`${path}: interrupted at t = ${readable(time)} s.`, INTERRUPTED))),
  );
  try {
    await progress
      .pipe(
        tap(() => hasBegun.value || hasBegun.next(true)),
        takeUntil(stop),
        takeWhile(see),
      )
      .forEach(({ t }) => bar.update((time = t)));
    return failure;
  } catch (error) {
    if (error instanceof RunError) return blame(path, error) as Failure;
    throw blame(path, error);
  } finally {
    bar.stop();
  }
}
