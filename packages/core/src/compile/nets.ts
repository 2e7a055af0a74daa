import { describeBlock, ModelError, type Place, quote } from "../errors.ts";
import { elementName, type Signal, type Variable } from "../graph/expr.ts";
import { MAX_WIDTH } from "../language/lower.ts";

/** A stand-in for one element of a net, which linking replaces by what the net carries. */
export interface Element extends Variable {
  readonly net: Net;
  readonly index: number;
}

export const isElement = (leaf: Variable): leaf is Element => "net" in leaf;

/** Defines some nets from others, and returns the width mismatch that it met, if any. */
export type Task = () => ModelError | undefined;

/** A named signal of one block, whose width starts at 1 and grows. */
export class Net {
  value: Signal = [];
  elements: readonly Element[] = [];
  readonly readers = new Set<Task>();
  growths = 0;

  constructor(
    readonly kind: "input" | "output" | "inner",
    readonly name: string,
    readonly place: Place,
    readonly fixedWidth?: number,
  ) {
    this.widen(fixedWidth ?? 1);
  }

  get width(): number {
    return this.elements.length;
  }

  widen(width: number): void {
    const { name, elements } = this;
    const element = (index: number): Element => ({ kind: "variable", name, net: this, index });
    this.elements = Array.from({ length: width }, (_, index) => elements[index] ?? element(index));
  }
}

export const nameOf = ({ net, index }: Element): string => elementName(net.name, index, net.width);

/** `"Motor".speed[1]` */
export const describeElement = (element: Element): string =>
  [describeBlock(element.net.place), nameOf(element)].filter(Boolean).join(".");

const MAX_GROWTHS = 1000;

/** Finds the smallest widths that fit, round loops too, by running each task again when a net that it read grows. */
export class WidthSolver {
  readonly #queue = new Set<Task>();
  #running!: Task;

  add(task: Task): void {
    this.#queue.add(task);
  }

  read(net: Net): Signal {
    net.readers.add(this.#running);
    return net.elements;
  }

  write(net: Net, value: Signal): void {
    net.value = value;
    this.fit(net, value.length);
  }

  fit(net: Net, width: number): void {
    if (net.fixedWidth !== undefined || width <= net.width) return;
    if (width > MAX_WIDTH || ++net.growths > MAX_GROWTHS) {
      const reason = `the width of ${quote(net.name)} grows past ${net.width}. Does a vector contain itself?`;
      throw new ModelError(reason, net.place);
    }
    net.widen(width);
    for (const reader of net.readers) this.#queue.add(reader);
  }

  solve(): void {
    // One mismatch causes others downstream, so they are kept in the order in which they took their last form.
    const mismatches = new Map<Task, ModelError>();
    for (const task of this.#queue) {
      this.#queue.delete(task);
      this.#running = task;
      const mismatch = task();
      if (mismatch?.message !== mismatches.get(task)?.message) mismatches.delete(task);
      if (mismatch) mismatches.set(task, mismatch);
    }
    for (const first of mismatches.values()) throw first;
  }
}
