import type { Averaging } from "../block/builder.ts";
import { extentOf } from "../block/extent.ts";
import { type Circuit, type Member, namesOf, type Part, type Port, type Shape, type Source } from "../block/part.ts";
import { count, describeBlock, ModelError, type Place, quote, unknown, within } from "../errors.ts";
import { onBudget } from "../graph/budget.ts";
import { constant, elementName, type Signal, type Variable, variable, widen } from "../graph/expr.ts";
import { type Names, NO_NAMES } from "../language/lower.ts";
import type { Syntax } from "../language/parse-expression.ts";
import { checkLimit } from "../limits.ts";
import { BlockBuilder, type Check, type Site } from "./block-builder.ts";
import { Net } from "./nets.ts";
import { declarationsOf, layer, type Parameter, parameterScope } from "./scope.ts";
import { resolveSettings, subsystemSettings } from "./settings.ts";
import { WidthSolver } from "./widths.ts";

/** A model with its subsystems opened and its widths known, but its blocks not yet joined. */
export interface Netlist {
  readonly inputs: ReadonlyMap<string, readonly Variable[]>;
  readonly outputs: readonly { readonly port: Port; readonly net: Net }[];
  readonly nets: readonly Net[];
  readonly blocks: readonly BlockBuilder[];
  readonly parameters: readonly Parameter[];
  /** The ranges of the settings. */
  readonly checks: readonly Check[];
}

/** Finds what feeds an input. It is asked late, since in a loop the source may not exist yet. */
type Feeds = ReadonlyMap<string, () => Net>;

type Nets = ReadonlyMap<string, Net>;

/** `inputWidths` names the inputs of the model that will be given values. */
export function flatten(part: Part, inputWidths: ReadonlyMap<string, number>, averaging?: Averaging): Netlist {
  extentOf(part);
  return onBudget(() => netlistOf(part, inputWidths, averaging));
}

function netlistOf(part: Part, inputWidths: ReadonlyMap<string, number>, averaging: Averaging | undefined): Netlist {
  const place = { path: [], labels: [] };
  const flattener = new Flattener(averaging);
  const inputs = new Map<string, Variable[]>();
  const feeds = new Map<string, () => Net>();
  for (const [name, width] of inputWidths) {
    within({ labels: [name] }, () => checkLimit("width", width));
    const net = new Net("inner", name, place, width);
    const variables = net.elements.map((_, i) => variable(elementName(name, i, width)));
    net.value = variables;
    inputs.set(name, variables);
    feeds.set(name, () => net);
  }
  const outputNets = flattener.add(part, NO_NAMES, place, feeds);
  flattener.widths.solve();
  const { nets, blocks, parameters, checks } = flattener;
  const outputs = part.shape.outputs
    .filter(({ refusal }) => !refusal)
    .map((port) => ({ port, net: outputNets.get(port.name)! }));
  return { inputs, outputs, nets, blocks, parameters, checks };
}

class Flattener {
  readonly widths = new WidthSolver();
  readonly nets: Net[] = [];
  readonly blocks: BlockBuilder[] = [];
  readonly parameters: Parameter[] = [];
  readonly checks: Check[] = [];
  readonly #parsed = new Map<string, Syntax>();
  #states = 0;

  constructor(readonly averaging: Averaging | undefined) {}

  /** Adds a block or a subsystem, and returns its outputs. */
  add(part: Part, outer: Names, place: Place, feeds: Feeds): Nets {
    const { shape } = part;
    const settings = resolveSettings(part, outer, place, this);
    const inputs = this.#addInputs(shape.inputs, settings, place, feeds);
    const outputs = this.#netsFor("output", shape.outputs, place);
    if ("circuit" in shape) {
      // A subsystem sees the parameters around it. A block made of blocks sees only its own settings.
      const params = new Map([...shape.circuit.params].filter(([name]) => !Object.hasOwn(part.settings, name)));
      const around = part.definition
        ? layer(settings, NO_NAMES)
        : subsystemSettings(part, outer, place, this.parameters);
      const names = parameterScope(declarationsOf(params), around, place, this.parameters);
      this.#addCircuit(shape.circuit, names, place, inputs, outputs);
    } else {
      const declarations = shape.parameters ?? new Map<string, never>();
      const names = parameterScope(
        declarations,
        layer(settings, shape.isUserText ? outer : NO_NAMES),
        place,
        this.parameters,
      );
      for (const name of declarations.keys()) names.lookup(name);
      this.#addEquations(shape, { place, names, wired: new Set(feeds.keys()) }, settings, inputs, outputs);
    }
    return outputs;
  }

  #netsFor(kind: "input" | "output", ports: readonly Port[], place: Place): Nets {
    const nets = new Map(ports.map(({ name, width }) => [name, new Net(kind, name, place, width)]));
    for (const net of nets.values()) this.nets.push(net);
    return nets;
  }

  #addInputs(ports: readonly Port[], settings: ReadonlyMap<string, Signal>, place: Place, feeds: Feeds): Nets {
    const nets = this.#netsFor("input", ports, place);
    for (const name of feeds.keys()) {
      if (!nets.has(name)) throw new ModelError(unknown("input", name, namesOf(ports)), place);
    }
    for (const { name, optional, fallback = [0] } of ports) {
      const net = nets.get(name)!;
      const feed = feeds.get(name);
      if (feed) this.#addWire(feed, net);
      else if (optional) this.widths.write(net, settings.get(name) ?? fallback.map(constant));
      else if (place.path!.length === 0) throw new ModelError(`the model's input ${quote(name)} is given no values.`);
      else throw new ModelError(`nothing is wired to its input ${quote(name)}.`, place);
    }
    return nets;
  }

  #addWire(feed: () => Net, to: Net): void {
    this.widths.add(() => {
      const from = feed();
      this.widths.write(to, this.widths.read(from));
      if (to.fixedWidth === undefined || to.fixedWidth === from.width) return undefined;
      const origin = describeBlock(from.place) && ` from ${describeBlock(from.place)}`;
      const reason = `its ${to.kind} ${quote(to.name)} needs ${count(to.fixedWidth, "element")}, but gets ${from.width}`;
      return new ModelError(`width mismatch: ${reason}${origin}.`, to.place);
    });
  }

  #addCircuit(circuit: Circuit, names: Names, place: Place, inputs: Nets, outputs: Nets): void {
    const outputsOf = new Map<string, Nets>();
    const feedOf = ({ member, port }: Source): (() => Net) => {
      const origin = member === undefined ? undefined : circuit.members.get(member);
      const { refusal } = origin?.part.shape.outputs.find(({ name }) => name === port) ?? {};
      if (refusal)
        throw new ModelError(refusal, { path: [...place.path!, member!], labels: [...place.labels!, origin!.label] });
      return () => (member === undefined ? inputs : outputsOf.get(member)!).get(port)!;
    };
    const groupScopes = new Map<string, Names>();
    const scopeOf = ({ groups = [] }: Member): Names =>
      groups.reduce((outer, { id, params }) => {
        const owner = { ...place, path: [...place.path!, id] };
        if (!groupScopes.has(id))
          groupScopes.set(id, parameterScope(declarationsOf(params), outer, owner, this.parameters));
        return groupScopes.get(id)!;
      }, names);

    // Scopes come last, so that a subsystem's columns stand before those of the diagram around it.
    const isSink = ([, { part }]: [string, Member]): number => Number(part.shape.outputs.length === 0);
    for (const [id, member] of [...circuit.members].sort((a, b) => isSink(a) - isSink(b))) {
      const inner = { path: [...place.path!, id], labels: [...place.labels!, member.label] };
      const feeds = new Map([...member.sources].map(([port, source]) => [port, feedOf(source)]));
      outputsOf.set(id, this.add(member.part, scopeOf(member), inner, feeds));
    }
    for (const [name, net] of outputs) {
      const source = circuit.sources.get(name);
      if (!source) throw new ModelError(`nothing is wired to its output ${quote(name)}.`, place);
      this.#addWire(feedOf(source), net);
    }
  }

  #addEquations(
    shape: Extract<Shape, { build: unknown }>,
    given: Pick<Site, "place" | "names" | "wired">,
    settings: ReadonlyMap<string, Signal>,
    inputs: Nets,
    outputs: Nets,
  ): void {
    const { widths, averaging } = this;
    const { place } = given;
    const inner = new Map<string, Net>();
    const netOf = (name: string): Net => {
      if (!inner.has(name)) this.nets.push(inner.set(name, new Net("inner", name, place)).get(name)!);
      return inner.get(name)!;
    };
    const site = { place, names: given.names, wired: given.wired, widths, parsed: this.#parsed, averaging, netOf };
    const index = this.blocks.push(new BlockBuilder(site)) - 1;
    let ownStates = 0;

    widths.add(() => {
      const builder = (this.blocks[index] = new BlockBuilder(site));
      this.#states -= ownStates;
      for (const [name, net] of inputs) builder.define(name, widths.read(net));
      within(place, () => {
        const formulas = shape.build(builder);
        for (const [name, net] of outputs) {
          if (!formulas.has(name)) throw new ModelError(`its output ${quote(name)} has no formula.`);
          const value = builder.math(formulas.get(name)!);
          const { fixedWidth = value.length } = net;
          if (value.length !== 1 && value.length !== fixedWidth)
            builder.mismatch(`${quote(name)} needs ${fixedWidth}.`);
          widths.write(net, widen(value, fixedWidth));
        }
      });
      ownStates = [...builder.memories.values()].reduce((sum, { net }) => sum + net.width, 0);
      checkLimit("states", (this.#states += ownStates), place);
      return builder.firstMismatch && explainMismatch(builder.firstMismatch, shape.isUserText, place, inputs, settings);
    });
  }
}

/** A place inside a library block's formulas means nothing to the user, so the widths going in are listed instead. */
function explainMismatch(
  mismatch: ModelError,
  isUserText: boolean | undefined,
  place: Place,
  inputs: Nets,
  settings: ReadonlyMap<string, Signal>,
): ModelError {
  if (isUserText || mismatch.place.column === undefined) {
    return new ModelError(mismatch.reason, { ...place, ...mismatch.place });
  }
  const widths = [
    ...[...inputs].map(([name, net]) => ({ what: `input ${quote(name)}`, width: net.width })),
    ...[...settings].map(([name, signal]) => ({ what: `setting ${quote(name)}`, width: signal.length })),
  ].filter(({ width }) => width > 1);
  const list = widths.map(({ what, width }) => `its ${what} has ${width} elements`).join(", ");
  return new ModelError(widths.length > 0 ? `width mismatch: ${list}.` : mismatch.reason, place);
}
