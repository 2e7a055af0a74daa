// Edits never change a diagram. They return a new one, which shares all that they did not touch.
import { castDraft, type Draft, enableMapSet, produce } from "immer";
import { type AnyBlock, type Block, contentsOf, partOf, toBlock } from "../block/block.ts";
import { configure } from "../block/configure.ts";
import { checkQuantity, type Overrides } from "../block/params.ts";
import { type Circuit, circuitOf, namesOf, type Part, type Source } from "../block/part.ts";
import { equations } from "../block/user-text.ts";
import { ModelError, quote, unknown, within } from "../errors.ts";
import { checkOptionNames } from "../option-names.ts";
import { likeness, spelledAs } from "../files/typeset.ts";
import { parseQuantity, type Quantity } from "../language/parse-expression.ts";
import { checkSolverOptions, RUN_OPTIONS, type RunOptions, type SolverOptions } from "../solve/options.ts";

enableMapSet();

const editCircuit = (part: Part, change: (circuit: Draft<Circuit>) => void): Part =>
  produce(part, ({ shape }) => {
    if ("circuit" in shape) change(shape.circuit);
  });

const replaceMember = (part: Part, id: string, replacement: Part): Part =>
  editCircuit(part, ({ members }) => {
    members.get(id)!.part = castDraft(replacement);
  });

/** The id of the member with this id or label. */
function findMember({ members }: Circuit, name: string): string | undefined {
  if (members.has(name)) return name;
  const ids = [...members].filter(([, { label }]) => likeness(label) === likeness(name)).map(([id]) => id);
  if (ids.length > 1) throw new ModelError(`several blocks are named ${quote(name)}. Use an id: ${ids.join(", ")}.`);
  return ids[0];
}

/** Applies `change` inside the member that starts a path such as "left.motor", if there is one. */
function descend(part: Part, path: string, change: (inner: Part, rest: string) => Part): Part | undefined {
  const circuit = circuitOf(part);
  for (let dot = path.indexOf("."); circuit && dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const id = findMember(circuit, path.slice(0, dot));
    if (id === undefined) continue;
    const { label, part: inner } = circuit.members.get(id)!;
    const changed = within({ labels: [label] }, () => change(inner, path.slice(dot + 1)));
    return replaceMember(part, id, changed);
  }
  return undefined;
}

/**
 * The diagram with one block replaced, such as a simulated motor by a real one. The new block needs every port that
 * the old one had wired. A block in a subsystem is named by its path: "left.motor".
 */
export function swap<B extends AnyBlock>(diagram: B, name: string, replacement: AnyBlock): B {
  const { part, solving } = contentsOf(diagram);
  return toBlock(swapPart(part, name, partOf(replacement)), solving);
}

function swapPart(part: Part, name: string, replacement: Part): Part {
  const circuit = circuitOf(part);
  if (!circuit) throw new ModelError(`it is not a diagram, so it has no block ${quote(name)}.`);
  const id = findMember(circuit, name);
  if (id !== undefined) {
    checkFit(circuit, id, replacement);
    return replaceMember(part, id, replacement);
  }
  const swapped = descend(part, name, (inner, rest) => swapPart(inner, rest, replacement));
  if (swapped) return swapped;
  const labels = [...circuit.members.values()].map(({ label }) => label);
  throw new ModelError(unknown("block", name, labels));
}

function checkFit(circuit: Circuit, id: string, { shape }: Part): void {
  const { label, sources } = circuit.members.get(id)!;
  const refuse = (reason: string): never => {
    throw new ModelError(`the replacement ${reason}.`, { labels: [label] });
  };
  const allSources: Source[] = [circuit, ...circuit.members.values()].flatMap((sink) => [...sink.sources.values()]);
  for (const { member, port } of allSources) {
    if (member === id && !namesOf(shape.outputs).includes(port))
      refuse(`has no output ${quote(port)}, which is in use`);
  }
  for (const port of sources.keys()) {
    if (!namesOf(shape.inputs).includes(port)) refuse(`has no input ${quote(port)}, which is wired`);
  }
  for (const { name, optional } of shape.inputs) {
    if (!optional && !sources.has(name)) refuse(`needs the input ${quote(name)}, which is not wired`);
  }
}

/**
 * The block or diagram with new values for its parameters. A value may be an expression of the others and of `t`.
 * A setting of a block inside is named by its path: "motor.R".
 */
export function tune<B extends AnyBlock & Pick<Block<string>, "~names">>(
  block: B,
  values: NoInfer<{ readonly [Name in NonNullable<B["~names"]>["params"]]?: Quantity | boolean }>,
): B {
  const { part, solving } = contentsOf(block);
  const tuned = Object.entries(values).reduce((before, [name, value]) => tunePart(before, name, value), part);
  return toBlock(tuned, solving);
}

function tunePart(part: Part, name: string, value: unknown): Part {
  const { definition, settings } = part;
  const checked = (): Quantity =>
    within({ parameter: name }, () => {
      const quantity = checkQuantity(value);
      parseQuantity(quantity);
      return quantity;
    });

  if (definition?.name === equations.definition.name) {
    return configure(definition, { ...settings, params: { ...(settings.params as Overrides), [name]: checked() } });
  }
  if (definition) return configure(definition, { ...settings, [name]: value });
  if (Object.hasOwn(settings, name)) return { ...part, settings: { ...settings, [name]: checked() } };
  const { params } = circuitOf(part)!;
  const key = params.has(name) ? name : spelledAs(name, params.keys());
  if (params.has(key)) return editCircuit(part, (circuit) => circuit.params.set(key, castDraft(checked())));
  const tuned = descend(part, name, (inner, rest) => tunePart(inner, rest, value));
  if (tuned) return tuned;
  throw new ModelError(unknown("parameter", name, params.keys()));
}

/** The block or diagram with the solver that it uses when it runs by itself. In a diagram, that diagram's is used. */
export function withSolver<B extends AnyBlock>(block: B, options: SolverOptions): B {
  const { part, solving } = contentsOf(block);
  checkOptionNames<RunOptions>(options, RUN_OPTIONS);
  return toBlock(part, { ...solving, ...checkSolverOptions(options) });
}
