import { ModelError, type Place } from "../errors.ts";
import { constant, elementOf, type Expr, ONE, op, TIME, variable, ZERO } from "../graph/expr.ts";
import type { Rewrite } from "../graph/traverse.ts";
import { groupBy } from "../group-by.ts";
import type { BlockBuilder } from "./block-builder.ts";
import { type Cell, type Clock, type Store, storeOf, turnsTrue } from "./cells.ts";
import type { Netlist } from "./flatten.ts";
import type { Governor } from "./memory.ts";
import { type Element, Net } from "./nets.ts";

type Path = readonly string[];

interface Ruler extends Governor {
  /** True while it is enabled, while its trigger waits for a tick, or at the instant of a reset. */
  readonly acts: Expr;
  /** For a trigger: true all through an instant at which it fires, before its tick and after. */
  readonly isAwake?: Expr;
}

/** Before any run's start. */
const NEVER = constant(-1e30);

const both = (a: Expr, b: Expr): Expr => (a === ONE ? b : b === ONE ? a : op("and", a, b));

const keyOf = (path: Path): string => JSON.stringify(path);
const subsystemOf = ({ place }: Governor): string => keyOf(place.path!.slice(0, -1));

/** Says when each block runs: on its clock or on a trigger, and only while its subsystems are enabled. */
export class Government {
  /** What the governors themselves keep. */
  readonly cells: Cell[] = [];
  readonly nets: Net[] = [];
  readonly triggers: Store[] = [];
  readonly #clocks = new Map<string, Clock>();
  /** By their subsystem. */
  readonly #rulers: ReadonlyMap<string, readonly Ruler[]>;

  constructor(netlist: Netlist) {
    const governors = netlist.blocks.flatMap((block) => block.governors);
    // Outer ones first, since they rule the inner.
    governors.sort((a, b) => a.place.path!.length - b.place.path!.length);
    const rulers = governors.map((governor) => {
      if (governor.place.path!.length === 0)
        throw new ModelError("it rules a subsystem, so it must stand in a diagram.");
      const acts = this.#actionOf(governor);
      return { ...governor, acts, ...(governor.kind === "trigger" && { isAwake: this.#wakingOf(governor, acts) }) };
    });
    this.#rulers = groupBy(rulers, subsystemOf);
    const outputs = rulers.length > 0 ? netlist.nets.filter(({ kind }) => kind === "output") : [];
    const outputsOf = groupBy(outputs, ({ place }) => keyOf(place.path!));
    for (const ruler of rulers) if (ruler.kind !== "reset") this.#holdOutputs(ruler, outputsOf.get(subsystemOf(ruler)));
  }

  get clocks(): Clock[] {
    return [...this.#clocks.values()];
  }

  isDue({ timing, place }: BlockBuilder): Expr {
    const trigger = this.#over(place.path!, "trigger").at(-1);
    const key = `${timing!.period} ${timing!.offset}`;
    if (!trigger && !this.#clocks.has(key)) this.#clocks.set(key, { ...timing!, isDue: variable(`due ${key}`) });
    return both(trigger?.acts ?? this.#clocks.get(key)!.isDue, this.#isEnabled(place.path!));
  }

  /** Whether what a block computes counts now. */
  isActive(path: Path = []): Expr {
    return this.#over(path, "trigger").length > 0 ? ZERO : this.#isEnabled(path);
  }

  /** Whether a block's memories may change now, and its checks count. */
  isRunning(path: Path = []): Expr {
    return both(this.#over(path, "trigger").at(-1)?.isAwake ?? ONE, this.#isEnabled(path));
  }

  /** Stills the cells of a subsystem that is not running, and restarts those of one that is reset. */
  rule(cells: readonly Cell[], readingOf: (isRestarted: (cell: Cell) => boolean) => Rewrite): void {
    const restarts = new Map<Ruler, Rewrite>();
    for (const cell of this.#rulers.size > 0 ? cells : []) {
      const { stored, rate, settled, delayed } = cell;
      const [trigger] = this.#over(stored.path, "trigger");
      if (trigger && (rate || delayed)) {
        const reason = `a triggered subsystem runs only at instants, so it cannot hold the continuous state ${stored.label}.`;
        throw new ModelError(reason, trigger.place);
      }
      if (delayed) continue;
      const isRunning = this.isRunning(stored.path);
      cell.rate = rate && op("select", isRunning, rate, ZERO);
      cell.settled = settled && op("select", isRunning, settled, stored);
      for (const ruler of this.#over(stored.path, "reset")) {
        if (!restarts.has(ruler)) {
          const isRestarted = (other: Cell): boolean =>
            !other.delayed && this.#over(other.stored.path, "reset").includes(ruler);
          restarts.set(ruler, readingOf(isRestarted));
        }
        const acts = both(ruler.acts, this.isRunning(ruler.place.path));
        cell.settled = op("select", acts, restarts.get(ruler)!(cell.initial), cell.settled ?? stored);
      }
    }
  }

  /** The rulers of the subsystems around a block, outermost first. One does not rule itself, or another beside it. */
  #over(path: Path, kind: Governor["kind"]): Ruler[] {
    if (this.#rulers.size === 0) return [];
    return path.flatMap((id, depth) => {
      const rulers = this.#rulers.get(keyOf(path.slice(0, depth))) ?? [];
      const isPeer = depth === path.length - 1 && rulers.some(({ place }) => place.path!.at(-1) === id);
      return isPeer ? [] : rulers.filter((ruler) => ruler.kind === kind);
    });
  }

  #isEnabled(path: Path): Expr {
    return this.#over(path, "enable").reduce<Expr>((all, { acts }) => both(all, acts), ONE);
  }

  #keep(
    name: string,
    place: Place,
    width: number,
    fields: (stored: Store, i: number) => Omit<Cell, "stored">,
  ): readonly Element[] {
    const net = new Net("inner", name, place, width);
    this.nets.push(net);
    net.elements.forEach((element, i) => {
      const stored = storeOf(element);
      this.cells.push({ stored, element, ...fields(stored, i) });
    });
    return net.elements;
  }

  #actionOf({ kind, signal, place }: Governor): Expr {
    const isTrue = op("notEqual", signal, ZERO);
    if (kind === "enable") return isTrue;
    const [was] = this.#keep(`${kind} was`, place, 1, () => ({ initial: isTrue, settled: isTrue }));
    const fires = turnsTrue(isTrue, was!);
    if (kind === "reset") return fires;
    this.#keep("waits", place, 1, (stored) => {
      this.triggers.push(stored);
      return { initial: ZERO, settled: op("or", stored, fires), atTick: ZERO };
    });
    return this.triggers.at(-1)!;
  }

  #wakingOf({ place }: Governor, waits: Expr): Expr {
    const [firedAt] = this.#keep("fired at", place, 1, (stored) => ({
      initial: NEVER,
      atTick: op("select", waits, TIME, stored),
    }));
    return op("or", waits, op("atInstants", op("equal", TIME, firedAt!)));
  }

  #holdOutputs(ruler: Ruler, outputs: readonly Net[] = []): void {
    const { kind, acts, firstOutput, holds, place } = ruler;
    const peers = this.#rulers.get(subsystemOf(ruler))!;
    const runs = peers.reduce((all, other) => (other.kind === "enable" ? both(all, other.acts) : all), acts);
    for (const net of outputs) {
      const { value, width } = net;
      const latest = (when: Expr, i: number, idle: Expr): Expr => op("select", when, elementOf(value, i), idle);
      const kept = this.#keep(`held ${net.name}`, place, width, (stored, i) => ({
        initial: elementOf(firstOutput, i),
        ...(kind === "trigger"
          ? { atTick: latest(runs, i, stored), isHeld: true }
          : holds && { settled: latest(acts, i, stored) }),
      }));
      net.value = kind === "trigger" ? kept : kept.map((idle, i) => latest(acts, i, idle));
    }
  }
}
