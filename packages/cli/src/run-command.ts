import { existsSync, realpathSync } from "node:fs";
import { extname, resolve } from "node:path";
import {
  type Block,
  checkParameter,
  circuitOf,
  completeRunOptions,
  given,
  partOf,
  prepareRun,
  readable,
} from "@loopwire/core";
import { type Run, RunError, type RunOptions, tune, type Typed } from "@loopwire/core";
import { loggedColumns } from "@loopwire/report";
import { fromEvent, merge, take, takeUntil, tap } from "rxjs";
import { about, BAD_INPUT, blame, Failure } from "./failure.ts";
import { loadBlocks } from "./input/load-blocks.ts";
import { loadModel } from "./input/load-model.ts";
import { readInputs } from "./input/read-inputs.ts";
import { readText } from "./input/read-text.ts";
import { type Heading, htmlSink } from "./output/html.ts";
import { OutputFile } from "./output/output-file.ts";
import { progressBar } from "./output/progress.ts";
import type { Sink, Write } from "./output/sink.ts";
import { summarySink } from "./output/summary.ts";
import { csvSink, jsonSink } from "./output/tables.ts";

export interface RunFlags extends RunOptions {
  readonly set?: readonly (readonly [name: string, expression: string])[];
  readonly input?: string;
  readonly tab?: string;
  readonly blocks?: readonly string[];
  readonly encoding?: string;
  readonly out?: readonly string[];
}

const INTERRUPTED = 130;

const FORMATS = new Map<string, (run: Run, heading: Heading, write: Write) => Sink>([
  [".csv", ({ model }, _, write) => csvSink(loggedColumns(model.system.channels), write)],
  [".json", ({ model }, _, write) => jsonSink(loggedColumns(model.system.channels), write)],
  [".html", ({ model }, heading, write) => htmlSink(heading, model.system.channels, write)],
]);

export async function runCommand(path: string, flags: RunFlags): Promise<void> {
  const outs = checkOutputs(flags.out ?? [], flags.input ? [path, flags.input] : [path]);
  const { run, heading } = prepare(path, flags, await loadBlocks(flags.blocks));
  const columns = loggedColumns(run.model.system.channels);
  if (columns.length === 0) console.error(`${path}: warning: nothing is logged. Add a scope, an output or a state.`);

  const files: OutputFile[] = [];
  try {
    for (const out of outs) files.push(new OutputFile(out));
    const sinks = files.map((file) => FORMATS.get(extname(file.path).toLowerCase())!(run, heading, file.write));
    if (files.length === 0) sinks.push(summarySink(heading.title, columns, (text) => process.stdout.write(text)));

    const failure = await follow(run, sinks, path);
    for (const sink of sinks) sink.finish(failure?.message);
    for (const file of files) file.commit();
    if (files.length > 0) console.error(`Wrote ${failure ? "the rows so far to " : ""}${outs.join(", ")}`);
    if (failure) throw failure;
  } finally {
    for (const file of files) file.discard();
  }
}

function checkOutputs(outs: readonly string[], inputs: readonly string[]): string[] {
  const identify = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  for (const out of outs) {
    const refuse = (reason: string): never => {
      throw new Failure(`--out ${out}: ${reason}.`, BAD_INPUT);
    };
    if (!FORMATS.has(extname(out).toLowerCase())) refuse(`the name must end in ${[...FORMATS.keys()].join(", ")}`);
    if (inputs.map(identify).includes(identify(out))) refuse("that would overwrite a file that this run reads");
  }
  return [...new Map(outs.map((out) => [identify(out), out])).values()];
}

function prepare(path: string, flags: RunFlags, blocks: readonly Typed[]): { run: Run; heading: Heading } {
  const { set = [], input, solver, step, stop, every, pace = 0 } = flags;
  const model = about(path, () => loadModel(path, { ...flags, blocks }));
  const tuned = set.reduce(
    (block, [name, value]) => about(`--set ${name}`, () => tune(block, { [name]: value })),
    model.diagram,
  );
  const params = circuitOf(partOf(tuned))?.params ?? new Map();
  for (const [name] of set) about(path, () => checkParameter(name, params));
  const options = about("loopwire run", () =>
    completeRunOptions({ ...about(path, () => model.runFor(tuned)), ...given({ solver, step, stop, every, pace }) }),
  );
  if (options.stop === Infinity) throw new Failure(`${path}: the model never stops. Give it --stop.`, BAD_INPUT);

  const ports = partOf(tuned).shape.inputs;
  const needed = ports.find(({ optional }) => !optional);
  if (needed && input === undefined) {
    throw new Failure(`${path}: the input "${needed.name}" needs values. Give them with --input FILE.csv.`, BAD_INPUT);
  }
  if (input === undefined && ports.some(({ fallback }) => fallback)) {
    console.error(`${path}: warning: with no --input, each message-in block gives its fallback.`);
  }
  const inputs = input === undefined ? [] : about(input, () => readInputs(readText(input, flags.encoding), ports));
  const run = about(path, () => prepareRun(tuned, { ...options, inputs }));
  return { run, heading: headingOf(model.name, tuned, run, set) };
}

function headingOf(title: string, block: Block, { model, options }: Run, set: NonNullable<RunFlags["set"]>): Heading {
  const declared =
    circuitOf(partOf(block))?.params ?? model.system.parameters.map(({ name, value }) => [name, value] as const);
  const parameters = [...new Map([...declared, ...set])].map(([name, value]) => [name, String(value)] as const);
  const seconds = (value: number): string => `${readable(value)} s`;
  const { solver, step, stop, every } = options;
  return {
    title,
    parameters,
    facts: Object.entries({ solver, step: seconds(step), stop: seconds(stop), "row every": seconds(every) }),
  };
}

/** Feeds the sinks until the run ends. A run that fails or is interrupted keeps its rows, so that is returned. */
async function follow({ progress, options }: Run, sinks: readonly Sink[], path: string): Promise<Failure | undefined> {
  const bar = progressBar(options.stop);
  let time = 0;
  let failure: Failure | undefined;
  const interruption = merge(fromEvent(process, "SIGINT"), fromEvent(process, "SIGTERM")).pipe(
    take(1),
    tap(() => (failure = new Failure(`${path}: interrupted at t = ${readable(time)} s.`, INTERRUPTED))),
  );
  try {
    await progress.pipe(takeUntil(interruption)).forEach(({ t, value }) => {
      bar.update((time = t));
      if (value) for (const sink of sinks) sink.add(t, value);
    });
    return failure;
  } catch (error) {
    if (error instanceof RunError) return blame(path, error) as Failure;
    throw blame(path, error);
  } finally {
    bar.stop();
  }
}
