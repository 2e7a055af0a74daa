import { freeze } from "immer";
import { type Block, toBlock } from "../block/block.ts";
import { checkPortNames } from "../block/configure.ts";
import { extentOf } from "../block/extent.ts";
import { checkQuantity } from "../block/params.ts";
import type { Circuit, Part, Port, Settings, Source } from "../block/part.ts";
import { ModelError, quote, within } from "../errors.ts";
import { checkOptionNames } from "../option-names.ts";
import { isBuiltIn } from "../language/lower.ts";
import type { Quantity } from "../language/parse-expression.ts";
import { isName } from "../language/tokenize.ts";
import { type Add, type Feed, type Wire, wireUp } from "./wire-up.ts";

/**
 * Wires blocks into one system, which is solved as a whole and so may have loops. `compose` gets the inputs, adds
 * blocks, and returns the outputs. The result is an immutable block: an operator, or a subsystem of another diagram.
 */
export function diagram<
  const In extends string = never,
  Par extends string = never,
  Outputs extends Readonly<Record<string, Feed>> | void = void,
>(
  heading: { readonly inputs?: readonly In[]; readonly params?: { readonly [Name in Par]: Quantity } },
  compose: (inputs: { readonly [Name in In]: Wire }, add: Add) => Outputs,
): Block<NoInfer<In>, never, keyof Outputs & string, NoInfer<Par> | `${string}.${string}`> {
  checkOptionNames(heading, ["inputs", "params"]);
  const inputs = heading.inputs ?? [];
  const params = Object.entries(heading.params ?? {}).map(([name, value]) => {
    if (!isName(name) || isBuiltIn(name)) throw new ModelError(`${quote(name)} cannot name a parameter.`);
    return [name, within({ parameter: name }, () => checkQuantity(value))] as const;
  });
  const circuit = wireUp(inputs, new Map(params), (wires, add) => compose(wires as Record<In, Wire>, add));
  const ports = inputs.map((name) => ({ name }));
  return toBlock(subsystem(ports, circuit));
}

/** A circuit as a block. Each output takes the unit of the port that feeds it. */
export function subsystem(
  inputs: readonly Port[],
  circuit: Circuit,
  settings: Settings = {},
  unlogged: readonly string[] = [],
): Part {
  const unitOf = ({ member, port }: Source): string | undefined =>
    member === undefined
      ? undefined
      : circuit.members.get(member)?.part.shape.outputs.find(({ name }) => name === port)?.unit;
  const hidden = new Set(unlogged);
  const outputs = [...circuit.sources].map(([name, source]) => ({
    name,
    unit: unitOf(source),
    isUnlogged: hidden.has(name),
  }));
  checkPortNames([...inputs, ...outputs].map(({ name }) => name));
  const part = { settings, shape: { inputs, outputs, circuit } };
  extentOf(part);
  return freeze(part, true);
}
