import { ModelError, type Place, quote } from "../errors.ts";
import { onBudget } from "../graph/budget.ts";
import {
  argsOf,
  constant,
  elementOf,
  type Expr,
  ONE,
  op,
  type Signal,
  type Variable,
  variable,
  ZERO,
} from "../graph/expr.ts";
import { NodePool } from "../graph/link.ts";
import { dependence } from "../graph/traverse.ts";
import { type Attachment, checkRates } from "./attachments.ts";
import type { Channel, Check } from "./block-builder.ts";
import { type Cell, cellsOf, type Clock, type Store } from "./cells.ts";
import type { Netlist } from "./flatten.ts";
import { Government } from "./govern.ts";
import { type Element, isElement, nameOf } from "./nets.ts";
import type { Assignment } from "../backend/listing.ts";
import { Reading } from "./reading.ts";
import { isParameter, type Parameter } from "./scope.ts";

/** A block's output or state, or what a loop comes to, which must stay finite. */
export interface Watched {
  readonly what: string;
  readonly place: Place;
  readonly value: Expr;
  readonly isLoop?: boolean;
}

/** One element of a transport delay. A run fills `output`, and its rate, from the past of `input`. */
export interface Delay {
  readonly output: Store;
  readonly rate: Variable;
  readonly input: Expr;
  readonly seconds: number;
  readonly place: Place;
}

/** One element of a `when`, with what it does to continuous states. It has fired when `was` turns to 1. */
export interface Kick {
  readonly was: Store;
  readonly condition: Expr;
  readonly targets: readonly Assignment[];
}

/** A block's output or local, under the name that the block gives it. */
export interface Named {
  readonly name: string;
  readonly place: Place;
  /** Where a text of equations declares it. */
  readonly line?: number;
  readonly value: Expr;
}

type Stored = readonly (readonly [Store, Expr])[];

/** The whole model as one sorted, checked graph. Each list of assignments happens at once. */
export interface System {
  readonly parameters: readonly Parameter[];
  readonly inputs: ReadonlyMap<string, readonly Variable[]>;
  readonly clocks: readonly Clock[];
  /** Each is 1 while a triggered subsystem waits for its tick. */
  readonly triggers: readonly Store[];
  /** Each turns to 1 to end the run. */
  readonly stops: readonly Store[];
  /** The first value of everything that is stored, from parameters, inputs and time. */
  readonly initial: Stored;
  /** Each continuous state, with its rate. */
  readonly rates: Stored;
  /** Limits, resets and memories. */
  readonly settles: Stored;
  readonly atTick: Stored;
  /** Where Newton's method is to start from, for the loops that need it. */
  readonly guesses: Stored;
  /** The equations of the loops, with their solutions put in. */
  readonly residuals: readonly Expr[];
  readonly kicks: readonly Kick[];
  readonly delays: readonly Delay[];
  readonly attachments: readonly Attachment[];
  readonly warnings: readonly ModelError[];
  readonly checks: readonly Check[];
  readonly watched: readonly Watched[];
  /** What a row holds: first the model's outputs, element by element, then what its blocks record. */
  readonly channels: readonly Channel[];
  readonly outputs: readonly { readonly name: string; readonly width: number }[];
  /** The signals as they are between ticks, and then as they are at one. */
  named(): Named[];
}

/** The graph is read three ways, and a sampled state adds a few nodes to each. */
const COPIES = 4;

/** Joins the blocks into one graph. */
export const linkSystem = (netlist: Netlist): System => onBudget(() => systemOf(netlist), COPIES);

function systemOf(netlist: Netlist): System {
  const government = new Government(netlist);
  const cells = [...netlist.blocks.flatMap((block) => cellsOf(block, government)), ...government.cells];
  const cellOf = new Map<Variable | undefined, Cell>(cells.map((cell) => [cell.element, cell]));

  // The same graph is read in several ways, which differ only in what a stored number stands for.
  const pool = new NodePool();
  const reading = (meaning: (cell: Cell) => Expr, guessName?: string): Reading =>
    new Reading(pool, (leaf) => cellOf.get(leaf), meaning, guessName);
  const present = reading((cell) => cell.stored, "guess");
  const ticking = reading((cell) => cell.atTick ?? cell.stored, "sampled guess");
  const starting = reading((cell) => cell.initial);
  const now = present.read;
  government.rule(cells, (isRestarted) => reading((cell) => (isRestarted(cell) ? cell.initial : cell.stored)).read);

  const assign = ({ read }: Reading, field: "initial" | "rate" | "settled" | "atTick"): Stored =>
    cells.flatMap((cell) => (cell[field] ? [[cell.stored, read(cell[field])] as const] : []));

  // Linking every element finds a loop even where nothing uses its result.
  const elements = [...netlist.nets, ...government.nets].flatMap((net) => net.elements);
  elements.forEach(now);
  const atTick = assign(ticking, "atTick");
  const loops = [...present.loops, ...ticking.loops];
  const guessesOf = (of: Reading): Stored =>
    of.loops.flatMap(({ guess, value }) => (guess ? [[guess, op("orElse", value, guess)] as const] : []));

  const whileActive = ({ path }: Place, value: Expr, otherwise: Expr): Expr =>
    now(op("select", government.isActive(path), value, otherwise));
  const varies = dependence((leaf) => !isParameter(leaf));
  const watch = (kind: string) => (element: Element) => ({
    what: `${kind} ${quote(nameOf(element))}`,
    place: element.net.place,
    value: kind === "state" ? now(element) : whileActive(element.net.place, element, ZERO),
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

  const attachments = netlist.blocks.flatMap(({ attached, place, timing }): Attachment[] => {
    if (!attached) return [];
    if (government.isActive(place.path) !== ONE)
      throw new ModelError(
        "a real drive cannot stand in an enabled or triggered subsystem, which would leave its voltage on.",
        place,
      );
    const storesOf = (signal: Signal): Store[] => signal.map((element) => cellOf.get(element as Variable)!.stored);
    return [
      {
        device: attached.device,
        place,
        period: timing!.period,
        reads: storesOf(attached.reads),
        writes: storesOf(attached.writes),
      },
    ];
  });

  const system: System = {
    attachments,
    warnings: netlist.blocks.flatMap(({ warnings }) => warnings),
    parameters: netlist.parameters,
    inputs: netlist.inputs,
    clocks: government.clocks,
    triggers: government.triggers,
    stops: cells.filter((cell) => cell.stops).map((cell) => cell.stored),
    initial: [
      ...assign(starting, "initial"),
      ...loops.flatMap(({ guess, element }) =>
        guess ? [[guess, op("orElse", starting.read(element), ZERO)] as const] : [],
      ),
    ],
    rates: assign(present, "rate"),
    settles: assign(present, "settled"),
    atTick: [...atTick, ...guessesOf(ticking)],
    guesses: guessesOf(present),
    residuals: present.loops.map(({ residual }) => residual),
    kicks: kicksOf(cells, (element) => cellOf.get(element as Variable)!.stored, now),
    delays: cells.flatMap(({ stored, delayed, element }) =>
      delayed
        ? {
            output: stored,
            rate: variable("rate"),
            input: now(delayed.input),
            seconds: delayed.seconds,
            place: element!.net.place,
          }
        : [],
    ),
    checks: checks.map((check) => {
      if (check.accepts) return check;
      const { condition, subject, place } = check;
      return {
        condition: varies(now(condition))
          ? now(op("select", government.isRunning(place.path), lettingTouch(condition), ONE))
          : now(condition),
        subject: now(subject),
        place,
        explain: (value) => check.explain(value),
      };
    }),
    watched: [
      ...present.loops.map(({ path, place, element }) => {
        return { what: path, place, value: whileActive(place, element, ZERO), isLoop: true };
      }),
      ...ticking.loops.flatMap(({ path, place, states }) =>
        states.map((state) => ({ what: path, place, value: now(state), isLoop: true })),
      ),
      ...elements.filter(isOwnOutput).map(watch("output")),
      ...cells.flatMap((cell) => cell.element ?? []).map(watch("state")),
    ],
    channels: distinctlyNamed(channels).map((channel) => ({ ...channel, value: now(channel.value) })),
    outputs: netlist.outputs.map(({ port, net }) => ({ name: port.name, width: net.width })),
    named: () =>
      [present, ticking].flatMap(({ read }) =>
        elements
          .filter((element) => isOwnOutput(element) || element.net.kind === "inner")
          .map((element) => ({
            name: nameOf(element),
            place: element.net.place,
            line: element.net.at?.line,
            value: read(element),
          })),
      ),
  };
  checkRates(system);
  return system;
}

/** A run is taken to cross any surface that it reaches. So `a <= b` gets its surface a hair beyond b, which a may touch. */
function lettingTouch(condition: Expr): Expr {
  const [parts, [a, b]] = [argsOf(condition, "and"), argsOf(condition, "lessOrEqual")];
  if (parts.length > 0) return op("and", ...parts.map(lettingTouch));
  return a && b ? op("lessOrEqual", op("subtract", a, b), constant(1e-300)) : condition;
}

function kicksOf(cells: readonly Cell[], storeOf: (element: Expr) => Store, now: (expr: Expr) => Expr): Kick[] {
  const kicks = new Map<Expr, Kick & { readonly targets: Assignment[] }>();
  for (const { stored, rate, resets = [] } of cells) {
    for (const { was, isTrue, value } of rate ? resets : []) {
      if (!kicks.has(was)) kicks.set(was, { was: storeOf(was), condition: now(isTrue), targets: [] });
      kicks.get(was)!.targets.push([stored, now(value)]);
    }
  }
  return [...kicks.values()];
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
