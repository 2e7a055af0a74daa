import {
  type AnyBlock,
  compile,
  completeRunOptions,
  contentsOf,
  ModelError,
  Simulation,
  type System,
  unknown,
} from "@loopwire/core";
import type { Value } from "@loopwire/core";

/** Where a model stands. */
export interface OperatingPoint {
  /** In s. */
  readonly time: number;
  readonly states: Readonly<Record<string, number>>;
  readonly inputs: Readonly<Record<string, Value>>;
  /** Numbers that a live run has been tuned to, in place of the model's own. @internal */
  readonly parameters?: ReadonlyMap<string, number>;
}

export type Inputs = OperatingPoint["inputs"];

/** Every input that needs a value has one: 0, unless it is given. */
export function completeInputs(block: AnyBlock, given: Inputs): Map<string, number[]> {
  const { inputs } = contentsOf(block).part.shape;
  const stray = Object.keys(given).find((name) => !inputs.some((port) => port.name === name));
  if (stray !== undefined)
    throw new ModelError(
      unknown(
        "input",
        stray,
        inputs.map(({ name }) => name),
      ),
    );
  const needed = inputs.filter(({ name, optional }) => !optional || Object.hasOwn(given, name));
  return new Map(
    needed.map(({ name, width = 1 }) => [
      name,
      Object.hasOwn(given, name) ? [given[name]!].flat() : Array<number>(width).fill(0),
    ]),
  );
}

export const widthsOf = (inputs: ReadonlyMap<string, readonly number[]>): Map<string, number> =>
  new Map([...inputs].map(([name, { length }]) => [name, length]));

/** A name for each stored number. Blocks of one name are told apart by a count. */
export function stateNames({ initial }: System): string[] {
  const uses = new Map<string, number>();
  return initial.map(([{ label }]) => {
    const use = uses.set(label, 1 + (uses.get(label) ?? 0)).get(label)!;
    return use === 1 ? label : `${label} #${use}`;
  });
}

export function pointOf(
  time: number,
  system: System,
  values: readonly number[],
  inputs: ReadonlyMap<string, readonly number[]>,
): OperatingPoint {
  return {
    time,
    states: Object.fromEntries(stateNames(system).map((name, i) => [name, values[i]!])),
    inputs: Object.fromEntries([...inputs].map(([name, value]) => [name, value.length === 1 ? value[0]! : value])),
  };
}

/** Where a run with these inputs, held, is after `time` seconds. */
export function pointAfter(block: AnyBlock, time: number, given: Inputs = {}): OperatingPoint {
  const { part, solving } = contentsOf(block);
  const options = completeRunOptions({ ...solving, stop: time });
  if (time === Infinity) throw new ModelError("the time of an operating point must be finite.");
  const inputs = completeInputs(block, given);
  const model = compile(part, options.solver, widthsOf(inputs));
  const elements = [...inputs.values()].flat();
  const simulation = new Simulation(model, { ...options, inputs: elements });
  if (time > 0) simulation.feed(time, elements);
  return pointOf(time, model.system, [...simulation.snapshot().values.values()], inputs);
}
