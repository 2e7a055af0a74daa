import type { Averaging } from "../block/builder.ts";
import type { Part } from "../block/part.ts";
import { count, describeBlock, ModelError, quote, unknown } from "../errors.ts";
import { elementOf, type Expr, op, type Signal, type Variable, variable, widen } from "../graph/expr.ts";
import { substitution } from "../graph/traverse.ts";
import { flatten, type Netlist } from "./flatten.ts";
import { type Element, nameOf, Net } from "./nets.ts";
import { linkSystem, type Named, type System } from "./system.ts";

/** Signals by name: a port of the model, "Block.port", "Block" if it has one output, or an element such as "x[0]". */
export interface Taps {
  /** A perturbation is added to each. */
  readonly from?: readonly string[];
  /** Each is read, with its perturbation. */
  readonly to?: readonly string[];
  /** Each is cut, and what it fed reads a stand-in. */
  readonly open?: readonly string[];
  /** Whether to perturb and read each of `signals`, in place of `from` and `to`. */
  readonly isEverywhere?: boolean;
  /** Whether `from` may name a state. Then it is perturbed for its readers, but not in its own equation, as it is cut. */
  readonly perturbsStates?: boolean;
}

export interface Probed {
  readonly system: System;
  readonly perturbations: readonly Variable[];
  readonly readings: readonly { readonly name: string; readonly value: Expr }[];
  /** `value` is what arrives at the cut. */
  readonly cuts: readonly (Named & { readonly standIn: Variable })[];
  /** The names of the outputs of the diagram's own blocks, or the names in a file of equations. */
  readonly signals: readonly string[];
  /** What the blocks approximate. */
  readonly notes: readonly string[];
}

const fullName = ({ labels = [] }: Net["place"], name: string): string => [...labels, name].join(".");
const labelOf = (element: Element): string => fullName(element.net.place, nameOf(element));

/** The model as one graph, with the linear analysis points that the taps name. */
export function probe(
  part: Part,
  inputWidths: ReadonlyMap<string, number>,
  { from = [], to = [], open = [], isEverywhere = false, perturbsStates = isEverywhere }: Taps,
  averaging?: Averaging,
): Probed {
  const netlist = flatten(part, inputWidths, averaging);
  const states = new Set(netlist.blocks.flatMap(({ memories }) => [...memories.values()].map(({ net }) => net)));
  const find = (names: readonly string[]): Element[] => names.flatMap((name) => findSignal(netlist.nets, name));
  const signals = signalsOf(netlist);

  /** For each state that is tapped, the signal that its readers get in its place. */
  const copies = new Map<Element, Element>();
  const rewire = (element: Element, change: (value: Expr) => Expr): void => {
    if (states.has(element.net) && !copies.has(element)) {
      const copy = new Net("inner", nameOf(element), element.net.place);
      copy.value = [element];
      copies.set(element, copy.elements[0]!);
    }
    const { net, index } = copies.get(element) ?? element;
    net.value = widen(net.value, net.width).with(index, change(elementOf(net.value, index)));
  };

  const [driven, read] = isEverywhere ? [signals, signals] : [find(from), find(to)];
  const state = driven.find(({ net }) => states.has(net));
  if (state && !perturbsStates)
    throw new ModelError(`${quote(state.net.name)} is a state, so it cannot be driven. Name an input or an output.`);
  const cut = [...new Set(find(open))];
  const arriving: Expr[] = [];
  const standIns = cut.map((element) => {
    const standIn = variable(labelOf(element));
    rewire(element, (value) => (arriving.push(value), standIn));
    return standIn;
  });
  const perturbations = driven.map((element) => {
    const perturbation = variable(labelOf(element));
    rewire(element, (value) => op("add", value, perturbation));
    return perturbation;
  });
  redirectReaders(netlist, copies);
  // What arrives at a cut may read a tapped state too, unless it is that state.
  const redirect = substitution(copies);
  const arrivals = arriving.map((value, i) => (value === cut[i] ? value : redirect(value)));

  const watched = new Net("inner", "", { path: [], labels: [] }, read.length + cut.length);
  watched.value = [...read.map(redirect), ...arrivals];
  const system = linkSystem({ ...netlist, outputs: [{ port: { name: "" }, net: watched }] });
  const valueAt = (index: number): Expr => system.channels[index]!.value;
  return {
    system,
    perturbations,
    readings: read.map((element, i) => ({ name: labelOf(element), value: valueAt(i) })),
    cuts: cut.map((element, i) => {
      const { place, at } = element.net;
      return { standIn: standIns[i]!, value: valueAt(read.length + i), name: nameOf(element), place, line: at?.line };
    }),
    signals: signals.map(labelOf),
    notes: netlist.blocks.flatMap(({ notes, place }) =>
      notes.map((note) => `${describeBlock(place) || "The block"} ${note}`),
    ),
  };
}

function signalsOf({ nets, inputs }: Netlist): Element[] {
  const own = nets.filter(({ kind, place, name }) =>
    kind === "inner"
      ? place.labels!.length === 0 && !inputs.has(name) && !name.includes(" ")
      : kind === "output" && place.labels!.length < 2,
  );
  // In a file of equations, an output is also a name that other lines use.
  const inner = new Set(own.filter(({ kind }) => kind === "inner").map(({ name }) => name));
  return own
    .filter(({ kind, place, name }) => kind === "inner" || place.labels!.length > 0 || !inner.has(name))
    .flatMap((net) => net.elements);
}

/** Everything that reads one of these states reads its copy, except that state's own equations. */
function redirectReaders({ nets, blocks }: Netlist, copies: ReadonlyMap<Element, Element>): void {
  if (copies.size === 0) return;
  const redirect = substitution(copies);
  for (const net of nets) net.value = net.value.map(redirect);
  for (const { memories } of blocks) {
    for (const memory of memories.values()) {
      const others = substitution(new Map([...copies].filter(([{ net }]) => net !== memory.net)));
      const moved = (signal: Signal | undefined): Signal | undefined => signal?.map(others);
      const { rate, next, held, delayed } = memory;
      Object.assign(memory, {
        rate: moved(rate),
        next: moved(next),
        held: moved(held),
        delayed: delayed && { ...delayed, input: moved(delayed.input) },
      });
    }
  }
}

function findSignal(nets: readonly Net[], wanted: string): readonly Element[] {
  const [, name = wanted, index] = /^(.*)\[(\d+)\]$/s.exec(wanted) ?? [];
  const named = nets.filter((net) => fullName(net.place, net.name) === name);
  // In a file of equations an output is also a name that other lines use. In a block, that use is the block's own affair.
  const rank = ({ kind, place }: Net): number => (kind === "inner" ? (place.labels!.length === 0 ? 0 : 2) : 1);
  const best = named.filter((net) => named.every((other) => rank(net) <= rank(other)));
  const candidates =
    best.length > 0 ? best : nets.filter(({ kind, place }) => kind === "output" && place.labels!.join(".") === name);
  const [net, second] = candidates;
  if (!net)
    throw new ModelError(
      unknown(
        "signal",
        name,
        nets.map((other) => fullName(other.place, other.name)),
      ),
    );
  if (second?.place === net.place) {
    throw new ModelError(
      `${quote(name)} has several outputs. Name one, such as ${quote(fullName(net.place, net.name))}.`,
    );
  }
  if (second) throw new ModelError(`several signals are named ${quote(name)}. Give their blocks different names.`);
  if (index === undefined) return net.elements;
  const element = net.elements[Number(index)];
  if (!element) throw new ModelError(`${quote(name)} has ${count(net.width, "element")}, so there is no [${index}].`);
  return [element];
}
