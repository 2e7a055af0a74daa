import { ModelError, type Place } from "../errors.ts";
import { elementOf, type Expr, ONE, op, variable, ZERO } from "../graph/expr.ts";
import type { Rewrite } from "../graph/traverse.ts";
import type { BlockBuilder } from "./block-builder.ts";
import { type Cell, type Clock, type Store, storeOf, turnsTrue } from "./cells.ts";
import type { Netlist } from "./flatten.ts";
import type { Governor } from "./memory.ts";
import { type Element, Net } from "./nets.ts";

type Path = readonly string[];

interface Ruler extends Governor {
  /** True while it is enabled, while its trigger waits for a tick, or at the instant of a reset. */
  readonly acts: Expr;
}

const both = (a: Expr, b: Expr): Expr => (a === ONE ? b : b === ONE ? a : op("and", a, b));

/** Whether a block is in the governor's subsystem, and is not the governor or another beside it. */
const isUnder = ({ place }: Governor, path: Path): boolean =>
  path.length >= place.path!.length && place.path!.slice(0, -1).every((id, i) => path[i] === id);

/** Says when each block runs: on its clock or on a trigger, and only while its subsystems are enabled. */
export class Government {
  /** What the governors themselves keep. */
  readonly cells: Cell[] = [];
  readonly nets: Net[] = [];
  readonly triggers: Store[] = [];
  readonly #clocks = new Map<string, Clock>();
  readonly #rulers: Ruler[] = [];
  readonly #netlist: Netlist;

  constructor(netlist: Netlist) {
    this.#netlist = netlist;
    const governors = netlist.blocks.flatMap((block) => block.governors);
    // Outer ones first, since they rule the inner.
    for (const governor of governors.sort((a, b) => a.place.path!.length - b.place.path!.length)) {
      if (governor.place.path!.length === 0)
        throw new ModelError("it rules a subsystem, so it must stand in a diagram.");
      this.#rulers.push({ ...governor, acts: this.#actionOf(governor) });
    }
    for (const ruler of this.#rulers) if (ruler.kind !== "reset") this.#holdOutputs(ruler);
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

  /** Stills the cells of a subsystem that is disabled, and restarts those of one that is reset. */
  rule(cells: readonly Cell[], readingOf: (isRestarted: (cell: Cell) => boolean) => Rewrite): void {
    const restarts = new Map<Ruler, Rewrite>();
    for (const cell of this.#rulers.length > 0 ? cells : []) {
      const { stored, rate, settled, delayed } = cell;
      const [trigger] = this.#over(stored.path, "trigger");
      if (trigger && (rate || delayed)) {
        const reason = `a triggered subsystem runs only at instants, so it cannot hold the continuous state ${stored.label}.`;
        throw new ModelError(reason, trigger.place);
      }
      if (delayed) continue;
      const isEnabled = this.#isEnabled(stored.path);
      cell.rate = rate && op("select", isEnabled, rate, ZERO);
      cell.settled = settled && op("select", isEnabled, settled, stored);
      for (const ruler of this.#over(stored.path, "reset")) {
        if (!restarts.has(ruler)) {
          const isRestarted = (other: Cell): boolean =>
            !other.delayed && this.#over(other.stored.path, "reset").includes(ruler);
          restarts.set(ruler, readingOf(isRestarted));
        }
        cell.settled = op("select", ruler.acts, restarts.get(ruler)!(cell.initial), cell.settled ?? stored);
      }
    }
  }

  #over(path: Path, kind: Governor["kind"]): Ruler[] {
    const isPeer = (ruler: Ruler): boolean =>
      ruler.place.path!.length === path.length &&
      this.#rulers.some(({ place }) => place.path!.every((id, i) => path[i] === id));
    return this.#rulers.filter((ruler) => ruler.kind === kind && isUnder(ruler, path) && !isPeer(ruler));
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

  #holdOutputs({ kind, acts, firstOutput, holds, place }: Ruler): void {
    const subsystem = JSON.stringify(place.path!.slice(0, -1));
    const peers = this.#rulers.filter((other) => JSON.stringify(other.place.path!.slice(0, -1)) === subsystem);
    const runs = peers.reduce((all, other) => (other.kind === "enable" ? both(all, other.acts) : all), acts);
    for (const net of this.#netlist.nets) {
      if (net.kind !== "output" || JSON.stringify(net.place.path) !== subsystem) continue;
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
