import { ModelError, type Place, quote } from "../errors.ts";
import { elementOf, type Expr, op, type Variable, variable } from "../graph/expr.ts";
import { linker, NodePool } from "../graph/link.ts";
import type { Channel, Check, Memory } from "./block-builder.ts";
import type { Netlist } from "./flatten.ts";
import { describeElement, type Element, isElement, nameOf } from "./nets.ts";
import type { Parameter } from "./scope.ts";

export type Assignment = readonly [target: Variable, value: Expr];

/** A block's output or state, which must stay finite. */
export interface Watched {
  readonly what: string;
  readonly place: Place;
  readonly value: Expr;
}

/** A number that a run keeps from one instant to the next. Its name is the same in any model that has its block. */
export interface Store extends Variable {
  readonly path: readonly string[];
  /** As the user would write it: "Motor.speed". */
  readonly label: string;
}

/** The whole model as one sorted, checked graph. Each list of assignments happens at once. */
export interface System {
  readonly parameters: readonly Parameter[];
  readonly inputs: ReadonlyMap<string, readonly Variable[]>;
  /** `isDue` is 1 at the clock's ticks. */
  readonly clocks: readonly { readonly period: number; readonly isDue: Variable }[];
  /** The first value of everything that is stored, from parameters, inputs and time. */
  readonly initial: readonly (readonly [Store, Expr])[];
  /** Each continuous state, with its rate. */
  readonly rates: readonly Assignment[];
  readonly afterStep: readonly Assignment[];
  readonly atTick: readonly Assignment[];
  readonly checks: readonly Check[];
  readonly watched: readonly Watched[];
  /** What a row holds: first the model's outputs, element by element, then what its blocks record. */
  readonly channels: readonly Channel[];
  readonly outputs: readonly { readonly name: string; readonly width: number }[];
}

/** One stored number. */
interface Cell {
  readonly stored: Store;
  /** How the rest of the graph names it. A sampled state's coming value has no such name. */
  readonly element?: Element;
  readonly initial: Expr;
  readonly rate?: Expr;
  readonly settled?: Expr;
  readonly atTick?: Expr;
}

/** Joins the blocks into one graph, and refuses a loop with no state in it. */
export function linkSystem(netlist: Netlist): System {
  const dueFlags = new Map<number, Variable>();
  const cells = netlist.blocks.flatMap(({ period, memories }) => {
    if (period !== undefined && !dueFlags.has(period)) dueFlags.set(period, variable(`due ${period}`));
    const asWritten = [...memories.values()].sort((a, b) => (a.net.at?.line ?? 0) - (b.net.at?.line ?? 0));
    return asWritten.flatMap((memory) => cellsOf(memory, dueFlags.get(period!)));
  });
  const cellOf = new Map<Variable | undefined, Cell>(cells.map((cell) => [cell.element, cell]));

  // The same graph is read in three ways, which differ only in what a stored number stands for.
  const pool = new NodePool();
  const reading = (meaning: (cell: Cell) => Expr, refuse: (ring: Variable[]) => never): ((expr: Expr) => Expr) => {
    const definitionOf = (leaf: Variable): Expr | undefined => {
      const cell = cellOf.get(leaf);
      return cell ? meaning(cell) : isElement(leaf) ? elementOf(leaf.net.value, leaf.index) : undefined;
    };
    return linker(pool, definitionOf, refuse);
  };
  const now = reading((cell) => cell.stored, refuseLoop);
  const ticking = reading((cell) => cell.atTick ?? cell.stored, refuseLoop);
  const starting = reading((cell) => cell.initial, refuseFirstValues);

  const assign = (
    link: (expr: Expr) => Expr,
    field: "initial" | "rate" | "settled" | "atTick",
  ): (readonly [Store, Expr])[] =>
    cells.flatMap((cell) => (cell[field] ? [[cell.stored, link(cell[field])] as const] : []));

  // Linking every element finds a loop even where nothing uses its result.
  const elements = netlist.nets.flatMap((net) => net.elements);
  elements.forEach(now);
  const atTick = assign(ticking, "atTick");

  const watch = (kind: string) => (element: Element) => ({
    what: `${kind} ${quote(nameOf(element))}`,
    place: element.net.place,
    value: now(element),
  });
  const outputChannels = netlist.outputs.flatMap(({ port, net }) =>
    net.elements.map((value): Channel => {
      return {
        name: nameOf(value),
        unit: port.unit ?? "",
        view: port.isUnlogged ? "none" : "plot",
        logged: !port.isUnlogged,
        value,
        place: net.place,
      };
    }),
  );
  const channels = [...outputChannels, ...netlist.blocks.flatMap((block) => block.channels)];
  const checks = [...netlist.checks, ...netlist.blocks.flatMap((block) => block.checks)];

  return {
    parameters: netlist.parameters,
    inputs: netlist.inputs,
    clocks: [...dueFlags].map(([period, isDue]) => ({ period, isDue })),
    initial: assign(starting, "initial"),
    rates: assign(now, "rate"),
    afterStep: assign(now, "settled"),
    atTick,
    checks: checks.map((check) => ({ ...check, condition: now(check.condition), subject: now(check.subject) })),
    watched: [
      ...elements.filter(isOwnOutput).map(watch("output")),
      ...cells.flatMap((cell) => cell.element ?? []).map(watch("state")),
    ],
    channels: distinctlyNamed(channels).map((channel) => ({ ...channel, value: now(channel.value) })),
    outputs: netlist.outputs.map(({ port, net }) => ({ name: port.name, width: net.width })),
  };
}

function cellsOf({ net, initial, rate, settled, next, held }: Memory, isDue: Variable | undefined): Cell[] {
  return net.elements.flatMap((element, i): Cell[] => {
    const [path, label] = [net.place.path!, [...net.place.labels!, nameOf(element)].join(".")];
    const stored: Store = { kind: "variable", name: JSON.stringify([...path, nameOf(element)]), path, label };
    const cell = { stored, element, initial: elementOf(initial, i), settled: settled && elementOf(settled, i) };
    const takes = (value: Expr, old: Variable): Expr => op("select", isDue!, value, old);
    if (held) return [{ ...cell, atTick: takes(elementOf(held, i), stored) }];
    if (!next) return [{ ...cell, rate: rate && elementOf(rate, i) }];
    // x[k+1] is worked out at tick k, but shows only from tick k+1.
    const coming = { ...stored, name: `next ${stored.name}`, label: `${label} (next)` };
    return [
      { ...cell, atTick: takes(coming, stored) },
      { stored: coming, initial: element, atTick: takes(elementOf(next, i), coming) },
    ];
  });
}

/** An output that is not merely another port, passed on. */
function isOwnOutput({ net, index }: Element): boolean {
  if (net.kind !== "output") return false;
  const value = elementOf(net.value, index);
  return !(value.kind === "variable" && isElement(value) && value.net.kind !== "inner");
}

/** A column in a subsystem is named "Left.speed", and a repeated name becomes "speed_2". */
function distinctlyNamed(channels: readonly Channel[]): Channel[] {
  const uses = new Map([["t", 1]]);
  return channels.map((channel) => {
    if (!channel.logged) return channel;
    const wanted = [...channel.place.labels!.slice(0, channel.isInternal ? undefined : -1), channel.name].join(".");
    let name = wanted;
    while (uses.has(name)) name = `${wanted}_${uses.set(wanted, uses.get(wanted)! + 1).get(wanted)}`;
    uses.set(name, 1);
    return { ...channel, name };
  });
}

function refuseRing(ring: Variable[], explain: (path: string) => string): never {
  // A ring between blocks is shown by its ports, from an input on. One within a block is shown by its own names.
  const all = ring.filter(isElement);
  const isWired = all.some(({ net }) => net.kind === "input");
  const shown = isWired ? all.filter(({ net }) => net.kind !== "inner") : all;
  const rank = ({ net }: Element): number => (isWired ? Number(net.kind !== "input") : (net.at?.line ?? 0));
  const first = shown.indexOf(shown.reduce((a, b) => (rank(b) < rank(a) ? b : a)));
  const elements = [...shown.slice(first), ...shown.slice(0, first)];
  const names = elements.map(describeElement);
  throw new ModelError(explain([...names, names[0]].join(" → ")), {
    ...elements[0]!.net.place,
    ...elements[0]!.net.at,
  });
}

const refuseLoop = (ring: Variable[]): never =>
  refuseRing(ring, (path) => `algebraic loop: ${path}. Put a state in it, such as an integrator or a unit delay.`);

const refuseFirstValues = (ring: Variable[]): never =>
  refuseRing(ring, (path) => `a first value depends on itself: ${path}.`);
