import {
  type AnyBlock,
  ModelError,
  partOf,
  readable,
  RunError,
  setUp,
  type Sample,
  type Setup,
  type SimulateOptions,
  Simulation,
} from "@loopwire/core";
import { csvHeader, loggedColumns } from "@loopwire/report";
import template from "./c/main.c?raw";
import { doubleLiteral } from "./dialect.ts";
import type { FixedSolver, Job, Naming } from "./job.ts";
import { inputsOf, outputOf } from "./ports.ts";
import { namesOf, type Printed, printModel } from "./print-model.ts";
import { refuseUnprintable } from "./refuse.ts";
import { commentText, stringLiteral } from "./text.ts";
import { fractionOf, stepsIn, timesOf } from "./timing.ts";

export interface ProgramOptions extends Naming, Omit<SimulateOptions, "solver" | "from" | "pace"> {
  readonly solver?: FixedSolver;
  /** Whether steps are cut at switches, as the simulator cuts them. They never are in a float. */
  readonly events?: boolean;
}

export interface Program extends Pick<Printed, "files" | "warnings"> {
  readonly solver: FixedSolver;
  /** In s. */
  readonly step: number;
}

/** Those up to a time. A log may be far longer than the run. */
function changesOf({ changes }: Setup, until: number): Sample<number[]>[] {
  const found: Sample<number[]>[] = [];
  for (let change; (change = changes.at(found.length)) && change.t <= until;) found.push(change);
  return found;
}

/** A model could slide on any set of its surfaces, each with equations of its own. A run finds the few that it does. */
function rehearse(setup: Setup): void {
  const { model, start, options } = setup;
  const { stop } = options;
  try {
    const simulation = new Simulation(model, start);
    for (const { t, value } of changesOf(setup, stop)) simulation.feed(t, value);
    simulation.observe(stop);
  } catch (error) {
    // The program will fail in the same way.
    if (!(error instanceof RunError)) throw error;
  }
}

/** The whole model, with its simulated drives, and a main.c that prints the CSV of its run. */
export function programOf(block: AnyBlock, asked: ProgramOptions): Program {
  const { solver = "rk4", events = true, float, inputs = [], step: askedStep, stop: askedStop, rtol, atol } = asked;
  const setup = setUp(
    block,
    { solver, step: askedStep, stop: askedStop, every: asked.every, rtol, atol },
    inputs,
    undefined,
    asked.inputLog,
  );
  const { model, options, start } = setup;
  const { system } = model;
  const { step, stop } = options as Required<typeof options>;
  if (stop === Infinity) throw new ModelError("the model never stops. Give it --stop.");
  refuseUnprintable(system);

  const changes = [{ t: 0, value: Array.from(start.inputs ?? []) }, ...changesOf(setup, stop * (1 + 1e-12))];
  const isOnSteps = (time: number): boolean => stepsIn(time, step) >= 0;
  const isSimple =
    model.surfaces.all.length + system.delays.length === 0 &&
    [options.every, stop, ...timesOf(system), ...changes.map(({ t }) => t)].every(isOnSteps);
  const isCut = events && !float && !isSimple;
  const every = isCut || asked.every ? options.every : step * Math.max(1, Math.round(options.every / step));
  for (const [what, time] of [
    ["the stop time", stop],
    ["the time between rows", every],
  ] as const) {
    if (!isCut && !isOnSteps(time))
      throw new ModelError(
        `${what}, ${readable(time)} s, must be a whole number of steps of ${readable(step)} s, since none is cut.`,
      );
  }
  if (isCut && model.surfaces.all.length > 0) rehearse(setup);

  const part = partOf(block);
  const columns = loggedColumns(system.channels);
  const job: Job = {
    ...namesOf(asked),
    part,
    system,
    solver,
    step,
    inputs: inputsOf(part, system),
    outputs: columns.map(({ index }) => outputOf(system.channels[index]!)),
    events: isCut ? { model, options, changes: changes.length } : undefined,
  };
  const { dialect } = job;
  const { files, layout, warnings } = printModel(job);
  const { structs } = layout;
  const inputsAt = (values: readonly number[]): string =>
    values.map((value, i) => `.${structs.inputs.fields[i]} = ${dialect.literal(value)}`).join(", ") || "0";
  const [everyFraction, stepFraction] = [every, step].map((time) => fractionOf(time).map(doubleLiteral));
  const main = dialect.fill(template, new Set(isCut ? ["EVENTS"] : []), {
    name: dialect.name,
    title: commentText(job.title),
    stop: doubleLiteral(stop),
    header: stringLiteral(`${csvHeader(columns)}\n`),
    changes: changes.map(({ t, value }) => `{${doubleLiteral(t)}, {${inputsAt(value)}}},`),
    columns:
      columns.length > 0
        ? structs.outputs.fields.map((field) => `print_number(",", (double)out->${field}, ${Number(dialect.isFloat)});`)
        : "(void)out;",
    every_numerator: everyFraction![0]!,
    every_denominator: everyFraction![1]!,
    step_numerator: stepFraction![0]!,
    step_denominator: stepFraction![1]!,
    steps_per_row: stepsIn(every, step),
  });
  return { files: new Map([...files, ["main.c", `${main}\n`]]), warnings, solver, step };
}
