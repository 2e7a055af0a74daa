import { type Bounds, boundsOf, holdsZero } from "../graph/bounds.ts";
import { differentiate } from "../graph/differentiate.ts";
import { type Expr, ONE, type Operation, TIME, variable } from "../graph/expr.ts";
import { semanticsOf } from "../graph/operations.ts";
import { nodesOf, substitution } from "../graph/traverse.ts";
import type { Context } from "../solve/context.ts";
import type { Margins } from "./margins.ts";
import { firstFailure, hasRunOut } from "./root.ts";
import type { Surface } from "./surfaces.ts";

/** If this many windows cover less than a thousandth of a step, bounds tell nothing, and the gap is watched as a state's is. */
const PATIENCE = 400;
/** A window doubles at each search. It is kept to this multiple of the time, since a root is found only to a fraction of it. */
const MAX_WINDOW = 1024;

/** A gap that depends on time alone, and its slope, at a time or over a window. */
class Signal {
  readonly #operations: readonly { readonly node: Operation; readonly at: number; readonly args: readonly number[] }[];
  readonly #gapCount: number;
  readonly #results: readonly [gap: number, slope: number];
  /** The time, the givens, and then the other nodes. */
  readonly #values: number[];
  readonly #bounds: Bounds[];

  constructor({ gap: whole, givens = [] }: Surface) {
    const leaves = givens.map(() => variable("given"));
    const gap = substitution(new Map(givens.map((given, i) => [given, leaves[i]!])))(whole);
    const [slope] = differentiate([gap], (leaf) => (leaf === TIME ? ONE : undefined));
    const nodes = nodesOf([TIME, ...leaves, gap, slope!]);
    const indices = new Map(nodes.map((node, i) => [node, i]));
    const indexOf = (node: Expr): number => indices.get(node)!;
    this.#operations = nodes.flatMap((node, at) =>
      node.kind === "operation" ? { node, at, args: node.args.map(indexOf) } : [],
    );
    this.#gapCount = this.#operations.filter(({ at }) => at <= indexOf(gap)).length;
    this.#results = [indexOf(gap), indexOf(slope!)];
    this.#values = nodes.map((node) => (node.kind === "constant" ? node.value : NaN));
    this.#bounds = this.#values.map((value) => [value, value]);
  }

  load(givens: Float64Array): void {
    givens.forEach((value, i) => (this.#bounds[i + 1] = [(this.#values[i + 1] = value), value]));
  }

  at(t: number): number {
    const values = this.#values;
    values[0] = t;
    for (let k = 0; k < this.#gapCount; k++) {
      const { node, at, args } = this.#operations[k]!;
      values[at] = semanticsOf(node.name).apply(values[args[0]!]!, values[args[1] ?? 0]!, values[args[2] ?? 0]!);
    }
    return values[this.#results[0]]!;
  }

  over(window: Bounds): readonly [gap: Bounds, slope: Bounds] {
    const bounds = this.#bounds;
    bounds[0] = window;
    for (const { node, at, args } of this.#operations)
      bounds[at] = boundsOf(node.name, bounds[args[0]!]!, bounds[args[1] ?? 0]!, bounds[args[2] ?? 0]!);
    return [bounds[this.#results[0]]!, bounds[this.#results[1]]!];
  }
}

/** Looks ahead for the switches that time alone decides. Bounds prove that a window has none, so no pulse is too brief to be found. */
export class Schedule {
  readonly memory;
  /** For each surface, 1 if the schedule answers for it in the coming step. */
  readonly covers: Uint8Array;
  readonly #context: Context;
  readonly #margins: Margins;
  readonly #timed: { readonly index: number; readonly first: number; readonly count: number; signal?: Signal }[] = [];

  constructor(context: Context, margins: Margins) {
    const { surfaces, results } = context.model;
    const perSurface = (): Float64Array => new Float64Array(surfaces.all.length).fill(-Infinity);
    [this.#context, this.#margins, this.covers] = [context, margins, new Uint8Array(surfaces.all.length)];
    let first = 0;
    surfaces.all.forEach(({ givens }, index) => {
      if (givens) this.#timed.push({ index, first: (first += givens.length) - givens.length, count: givens.length });
    });
    this.memory = {
      /** The next switch, if it is in the coming step. */
      nextSwitch: Infinity,
      /** For each surface: there is no switch before this; and whether there is one at it. */
      clearUntil: perSurface(),
      switches: perSurface(),
      window: perSurface(),
      /** What that was worked out from. */
      givens: new Float64Array(results.givens.length),
      sides: perSurface(),
    };
  }

  /** Finds the first switch before the context's `stepEnd`. The context is at an instant, with its gaps worked out. */
  lookAhead(): void {
    const { m, slots, regime } = this.#context;
    const { memory, covers } = this;
    const { clearUntil, switches, givens, sides } = memory;
    memory.nextSwitch = Infinity;
    for (let k = 0; k < this.#timed.length; k++) {
      const { index: i, first, count } = this.#timed[k]!;
      const side = m[slots.sides + i]!;
      let isStale = side !== sides[i] || clearUntil[i]! <= m[slots.time]!;
      for (let j = first; j < first + count; j++) {
        isStale ||= givens[j] !== m[slots.givens + j];
        givens[j] = m[slots.givens + j]!;
      }
      sides[i] = side;
      if (isStale) {
        clearUntil[i] = m[slots.time]!;
        switches[i] = 0;
      }
      const isOpen = !switches[i] && clearUntil[i]! < m[slots.stepEnd]!;
      covers[i] = Number(regime.isTimed[i] && Math.abs(side) === 1 && (!isOpen || this.#search(k)));
      if (covers[i] && switches[i] && clearUntil[i]! < memory.nextSwitch) memory.nextSwitch = clearUntil[i]!;
    }
  }

  /** Returns false if it gives up. */
  #search(k: number): boolean {
    const { m, slots, model } = this.#context;
    const timed = this.#timed[k]!;
    const { index: i, first, count } = timed;
    const { clearUntil, switches, givens, sides, window } = this.memory;
    const signal = (timed.signal ??= new Signal(model.surfaces.all[i]!));
    const [goal, side, slack] = [m[slots.stepEnd]!, sides[i]!, this.#margins.memory.slack[i]!];
    const marginAt = (t: number): number => {
      const margin = slack + side * signal.at(t);
      return Number.isNaN(margin) ? -1 : margin;
    };
    signal.load(givens.subarray(first, first + count));

    let from = clearUntil[i]!;
    let width = Math.max(Math.min(window[i]!, MAX_WINDOW * Math.max(Math.abs(from), goal - from)), goal - from);
    const enough = (goal - from) / 1000;
    for (let tries = 1, mark = from; from < goal; tries++) {
      if (tries % PATIENCE === 0) {
        if (from - mark < enough) return false;
        mark = from;
      }
      const to = Math.max(from + width, from + Math.abs(from) * Number.EPSILON, from + Number.MIN_VALUE);
      const [gap, slope] = signal.over([from, to]);
      const isClear = slack + side * gap[side > 0 ? 0 : 1] > 0;
      const isMonotonic = !holdsZero(slope) && Number.isFinite(gap[1] - gap[0]);
      if (!isClear && !isMonotonic && width > Math.max(Math.abs(from) * Number.EPSILON, enough * 1e-17)) {
        width /= 2;
        continue;
      }
      const [before, after] = isClear ? [1, 1] : [Math.max(0, marginAt(from)), marginAt(to)];
      switches[i] = Number(hasRunOut(after, before));
      clearUntil[i] = from = switches[i] ? firstFailure(marginAt, from, to, before, after) : to;
      if (switches[i]) break;
      width *= 2;
    }
    window[i] = switches[i] ? 0 : width;
    return true;
  }
}
