import { elementOf, type Expr, op, type Signal, type Variable } from "../graph/expr.ts";
import { external } from "../graph/external.ts";
import { groupBy } from "../group-by.ts";
import type { BlockBuilder } from "./block-builder.ts";
import type { Memory, Timing } from "./memory.ts";
import { type Element, nameOf } from "./nets.ts";

/** A number that a run keeps from one instant to the next. Its name is the same in any model that has its block. */
export interface Store extends Variable {
  readonly path: readonly string[];
  /** As the user would write it: "Motor.speed". */
  readonly label: string;
  /** The sampled state that takes this value at its next tick. */
  readonly nextOf?: Store;
  /** It keeps whether the condition of a `when` was true. */
  readonly isCondition?: boolean;
}

/** Where each sampled state keeps its next value, with that state. */
export const nextValuesOf = (atTick: readonly (readonly [Store, Expr])[]): (readonly [next: Store, state: Store])[] =>
  atTick.flatMap(([store]) => (store.nextOf ? [[store, store.nextOf] as const] : []));

/** `isDue` is 1 at the clock's ticks. */
export interface Clock extends Timing {
  readonly isDue: Variable;
}

/** One stored number. */
export interface Cell {
  readonly stored: Store;
  /** How the rest of the graph names it. A sampled state's coming value has no such name. */
  readonly element?: Element;
  readonly initial: Expr;
  rate?: Expr;
  settled?: Expr;
  readonly atTick?: Expr;
  /** It is a sampled output, which follows its inputs within a tick. */
  readonly isHeld?: boolean;
  readonly resets?: readonly { readonly isTrue: Expr; readonly was: Expr; readonly value: Expr }[];
  readonly delayed?: { readonly input: Expr; readonly seconds: number };
  readonly stops?: boolean;
}

export function storeOf(element: Element, role?: string): Store {
  const { path = [], labels = [] } = element.net.place;
  const [name, label] = [JSON.stringify([...path, nameOf(element)]), [...labels, nameOf(element)].join(".")];
  return { kind: "variable", path, name: role ? `${role} ${name}` : name, label: role ? `${label} (${role})` : label };
}

export const turnsTrue = (isTrue: Expr, was: Expr): Expr => op("and", isTrue, op("not", was));

/** A block's stored numbers, in the order in which they are written. */
export function cellsOf(block: BlockBuilder, clocks: { isDue(block: BlockBuilder): Expr }): Cell[] {
  const isDue = block.timing && clocks.isDue(block);
  const lineOf = ({ net }: Memory): number => net.at?.line ?? Number.MAX_VALUE;
  const asWritten = [...block.memories.values()].sort((a, b) => lineOf(a) - lineOf(b));
  const assignments = block.resets.flatMap(({ isTrue, was, values }) =>
    values.map(([target, value]) => ({ target, isTrue, was, value })),
  );
  const resetsOf = groupBy(assignments, ({ target }) => target);
  return asWritten.flatMap((memory) => cellsOfMemory(memory, resetsOf.get(memory) ?? [], isDue!));
}

function cellsOfMemory(
  memory: Memory,
  ownResets: readonly Readonly<Record<"isTrue" | "was" | "value", Signal>>[],
  isDue: Expr,
): Cell[] {
  const { net, initial, rate, settled, next, called, delayed, stops, isCondition } = memory;
  const held = called ? external(called.run, net.width, isDue, called.args) : memory.held;
  const takes = (value: Expr, old: Variable): Expr => op("select", isDue, value, old);

  return net.elements.flatMap((element, i): Cell[] => {
    const resets = ownResets.map(({ isTrue, was, value }) => ({
      isTrue: elementOf(isTrue, i),
      was: elementOf(was, i),
      value: elementOf(value, i),
    }));
    // Of two that fire together, the later line wins.
    const reset = (old: Expr): Expr | undefined =>
      resets.reduce<Expr | undefined>(
        (earlier, { isTrue, was, value }) => op("select", turnsTrue(isTrue, was), value, earlier ?? old),
        undefined,
      );
    const stored: Store = isCondition ? { ...storeOf(element), isCondition } : storeOf(element);
    const own = settled && elementOf(settled, i);
    const cell = {
      stored,
      element,
      initial: elementOf(initial, i),
      rate: delayed || held || next ? undefined : rate && elementOf(rate, i),
      settled: reset(own ?? stored) ?? own,
      resets,
      stops,
    };
    if (delayed) return [{ ...cell, delayed: { ...delayed, input: elementOf(delayed.input, i) } }];
    if (held) return [{ ...cell, atTick: takes(elementOf(held, i), stored), isHeld: true }];
    if (!next) return [cell];
    // x[k+1] is worked out at tick k, but shows only from tick k+1.
    const coming: Store = { ...storeOf(element, "next"), nextOf: stored };
    return [
      { ...cell, atTick: takes(coming, stored) },
      { stored: coming, initial: element, atTick: takes(elementOf(next, i), coming), settled: reset(coming) },
    ];
  });
}
