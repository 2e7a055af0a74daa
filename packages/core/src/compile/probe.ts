import type { Part } from "../block/part.ts";
import { count, ModelError, quote, unknown } from "../errors.ts";
import { elementOf, type Expr, op, type Variable, variable, widen } from "../graph/expr.ts";
import { flatten } from "./flatten.ts";
import { type Element, nameOf, Net } from "./nets.ts";
import { linkSystem, type System } from "./system.ts";

/** Signals by name: a port of the model, "Block.port", "Block" if it has one output, or an element such as "x[0]". */
export interface Taps {
  /** A nudge is added to each. */
  readonly from?: readonly string[];
  /** Each is read, nudge included. */
  readonly to?: readonly string[];
  /** Each is cut, and what it fed reads a stand-in. */
  readonly open?: readonly string[];
}

export interface Probed {
  readonly system: System;
  readonly nudges: readonly Variable[];
  readonly readings: readonly { readonly name: string; readonly value: Expr }[];
  /** `value` is what arrives at the cut. */
  readonly cuts: readonly { readonly standIn: Variable; readonly value: Expr }[];
  /** The names of the outputs of all blocks. */
  readonly signals: readonly string[];
}

const fullName = ({ labels = [] }: Net["place"], name: string): string => [...labels, name].join(".");

/** The model as one graph, with places at which to disturb it and to watch it. */
export function probe(
  part: Part,
  inputWidths: ReadonlyMap<string, number>,
  { from = [], to = [], open = [] }: Taps,
): Probed {
  const netlist = flatten(part, inputWidths);
  const states = new Set(netlist.blocks.flatMap(({ memories }) => [...memories.values()].map(({ net }) => net)));
  const find = (names: readonly string[]): Element[] => names.flatMap((name) => findSignal(netlist.nets, name));
  const rewire = (element: Element, change: (value: Expr) => Expr): void => {
    const { net, index } = element;
    if (states.has(net))
      throw new ModelError(`${quote(net.name)} is a state, so it cannot be driven. Name an input or an output.`);
    net.value = widen(net.value, net.width).with(index, change(elementOf(net.value, index)));
  };
  const labelOf = (element: Element): string => fullName(element.net.place, nameOf(element));

  const read = find(to);
  const arriving: Expr[] = [];
  const standIns = find(open).map((element) => {
    const standIn = variable(labelOf(element));
    rewire(element, (value) => (arriving.push(value), standIn));
    return standIn;
  });
  const nudges = find(from).map((element) => {
    const nudge = variable(labelOf(element));
    rewire(element, (value) => op("add", value, nudge));
    return nudge;
  });

  const watched = new Net("inner", "", { path: [], labels: [] }, read.length + arriving.length);
  watched.value = [...read, ...arriving];
  const system = linkSystem({ ...netlist, outputs: [{ port: { name: "" }, net: watched }] });
  const valueAt = (index: number): Expr => system.channels[index]!.value;
  return {
    system,
    nudges,
    readings: read.map((element, i) => ({ name: labelOf(element), value: valueAt(i) })),
    cuts: standIns.map((standIn, i) => ({ standIn, value: valueAt(read.length + i) })),
    signals: netlist.nets
      .filter(({ kind, place }) => kind === "output" && place.labels!.length < 2)
      .flatMap((net) => net.elements.map(labelOf)),
  };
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
