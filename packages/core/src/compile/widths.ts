import { ModelError, quote } from "../errors.ts";
import type { Signal } from "../graph/expr.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import type { Net } from "./nets.ts";

/** Defines some nets from others, and returns the width mismatch that it met, if any. */
type Task = () => ModelError | undefined;

/** The task that gave a net its width, and where that task had the width from. */
interface Growth {
  readonly task: Task;
  readonly from: Growth | undefined;
  readonly times: number;
}

interface Mismatch {
  readonly error: ModelError;
  readonly read: readonly Net[];
}

const MAX_GROWTHS = 1000;

/** Finds the smallest widths that fit, round loops too, by running each task again when a net that it read grows. */
export class WidthSolver {
  readonly #queue = new Set<Task>();
  readonly #readers = new Map<Net, Task[]>();
  readonly #growths = new Map<Net | undefined, Growth>();
  #running!: Task;
  #read: Net[] = [];

  add(task: Task): void {
    this.#queue.add(task);
  }

  read(net: Net): Signal {
    const readers = this.#readers.get(net);
    if (!readers) this.#readers.set(net, [this.#running]);
    else if (readers.at(-1) !== this.#running) readers.push(this.#running);
    this.#read.push(net);
    return net.elements;
  }

  write(net: Net, value: Signal): void {
    net.value = value;
    this.fit(net, value.length);
  }

  fit(net: Net, width: number): void {
    if (net.fixedWidth !== undefined || width <= net.width) return;
    const times = 1 + (this.#growths.get(net)?.times ?? 0);
    const isTooWide = width > LIMITS.width.most;
    if (isTooWide || times > MAX_GROWTHS) {
      const growth = `the width of ${quote(net.name)} grows ${isTooWide ? pastLimit("width") : `past ${net.width}.`}`;
      throw new ModelError(times > 2 ? `${growth} Does a vector contain itself?` : growth, net.place);
    }
    const from = this.#growths.get(this.#read.find((other) => other.width === width));
    this.#growths.set(net, { task: this.#running, from, times });
    net.widen(width);
    // Each will read it again, and so be listed again.
    for (const reader of this.#readers.get(net)?.splice(0) ?? []) this.#queue.add(reader);
  }

  solve(): void {
    const mismatches = new Map<Task, Mismatch>();
    for (const task of this.#queue) {
      this.#queue.delete(task);
      this.#running = task;
      const read = (this.#read = []);
      const error = task();
      if (error) mismatches.set(task, { error, read });
      else mismatches.delete(task);
    }
    if (mismatches.size > 0) throw this.#rootOf(mismatches);
  }

  /** A wrong width causes more mismatches downstream. The root is the one that the most others got a width from. */
  #rootOf(mismatches: ReadonlyMap<Task, Mismatch>): ModelError {
    const followers = new Map([...mismatches.keys()].map((task) => [task, new Set([task])]));
    for (const [task, { read }] of mismatches) {
      for (const net of read) {
        for (let step = this.#growths.get(net); step; step = step.from) followers.get(step.task)?.add(task);
      }
    }
    const [root] = [...followers].reduce((a, b) => (b[1].size > a[1].size ? b : a));
    return mismatches.get(root)!.error;
  }
}
