import * as z from "zod";
import type { Model } from "../compile/compile.ts";
import type { Parameter } from "../compile/scope.ts";
import { ModelError, quote } from "../errors.ts";
import { hashOf } from "../graph/random.ts";
import { evaluator } from "../graph/traverse.ts";
import { type Frozen, written } from "./memory.ts";
import { type CompleteOptions, given, SOLVER_NAMES } from "./options.ts";
import type { Simulation, Start } from "./simulation.ts";

const FORMAT = "loopwire-checkpoint";
const VERSION = 1;
/** Raise this whenever the memory of a run changes its shape or its meaning. */
const ENGINE = 1;

/** A run, saved. It is plain JSON, to be stored whole. */
export interface Checkpoint {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** In s. */
  readonly time: number;
}

const number = z.union([z.number(), z.enum(["NaN", "Infinity", "-Infinity", "-0"]).transform(Number)]);
const numbers = z.array(number);
const contents = z.object({
  time: z.number().nonnegative(),
  options: z.object({
    solver: z.enum(SOLVER_NAMES),
    step: number.optional(),
    rtol: number,
    atol: number,
    stop: number,
    every: number,
  }),
  inputs: z.array(z.tuple([z.string(), numbers])),
  stores: z.array(z.object({ name: z.string(), label: z.string(), value: number })),
  pasts: z.record(z.string(), z.object({ pieces: numbers, breaks: numbers })),
  /** Only the same code can go on from this, and only if nothing here has been changed. Else a run goes on from the stores. */
  exact: z.object({
    fingerprint: z.string(),
    memory: z.custom<Frozen>((memory) => typeof memory === "object" && memory !== null),
  }),
});

export type Opened = z.output<typeof contents>;

/** Some databases reorder the keys of what they store. */
const inOrder = (_: string, value: unknown): unknown =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
    : value;

/** Of all that gives a run's memory its meaning. */
function fingerprintOf(
  { system, free, solver }: Model,
  { step, rtol, atol }: CompleteOptions,
  saved: readonly unknown[],
): string {
  const valueOf = evaluator((leaf) => (leaf as Partial<Parameter>).value ?? valueOf(constants.get(leaf)!));
  const constants = new Map(free.constants);
  const facts = [
    [ENGINE, solver, step, rtol, atol, free.program.source, system.clocks, system.delays.map(({ seconds }) => seconds)],
    system.initial.map(([{ name }]) => name),
    [...system.parameters, ...constants.keys()].map((leaf) => valueOf(leaf)),
    saved,
  ];
  return hashOf(JSON.stringify(facts, inOrder)).toString(16);
}

export function saveCheckpoint(
  model: Model,
  options: CompleteOptions,
  simulation: Simulation,
  time: number,
): Checkpoint {
  const { values, pasts = {} } = simulation.snapshot(time);
  const { solver, step, rtol, atol, stop, every } = options;
  const [elements, memory] = [simulation.inputs, simulation.freeze()];
  const saved: z.input<typeof contents> = {
    time,
    options: { solver, ...given({ step }), rtol, atol, stop: written(stop), every },
    inputs: [...model.system.inputs].map(([name, { length }]) => [name, elements.splice(0, length).map(written)]),
    stores: model.system.initial.map(([{ name, label }]) => ({ name, label, value: written(values.get(name)!) })),
    pasts,
    exact: { fingerprint: fingerprintOf(model, options, [time, [...values], memory]), memory },
  };
  return { format: FORMAT, version: VERSION, ...saved };
}

export function openCheckpoint(checkpoint: Checkpoint): Opened {
  const { format, version } = (checkpoint as Partial<Checkpoint> | null) ?? {};
  if (format !== FORMAT) throw new ModelError("this is not a checkpoint of loopwire's.");
  if (!(typeof version === "number" && version >= 1)) throw new ModelError('the checkpoint is damaged, at "version".');
  if (version > VERSION) throw new ModelError(`the checkpoint is of version ${version}, which needs a newer loopwire.`);
  const { data, error } = contents.safeParse(checkpoint);
  if (error) throw new ModelError(`the checkpoint is damaged, at ${quote(error.issues[0]!.path.join("."))}.`);
  return data;
}

export const inputWidthsOf = ({ inputs }: Opened): Map<string, number> =>
  new Map(inputs.map(([name, { length }]) => [name, length]));

/** How a run of this model goes on from a checkpoint. */
export function startFrom(
  { time, stores, pasts, inputs, exact }: Opened,
  model: Model,
  options: CompleteOptions,
): Start {
  const names = new Set(model.system.initial.map(([{ name }]) => name));
  const values = new Map(stores.map(({ name, value }) => [name, value]));
  const extra = stores.find(({ name }) => !names.has(name));
  const lacking = model.system.initial.find(([{ name }]) => !values.has(name))?.[0];
  if (extra ?? lacking) {
    const reason = extra
      ? `it has a state ${quote(extra.label)}, which this one lacks`
      : `it lacks the state ${quote(lacking!.label)}`;
    throw new ModelError(`the checkpoint is of another model: ${reason}.`);
  }
  const exactly =
    exact.fingerprint === fingerprintOf(model, options, [time, [...values], exact.memory]) ? exact.memory : undefined;
  return { ...options, inputs: inputs.flatMap(([, elements]) => elements), from: { time, values, pasts }, exactly };
}
