import type { Expr } from "@loopwire/core";
import type { Accumulator, Reducer } from "./reductions.ts";

/** One reduction, in the course of a run. Its window includes both ends. */
export class Window {
  from = NaN;
  to = NaN;
  /** The largest finite magnitude of the signal so far. */
  scale = 0;
  accumulator: Accumulator;
  #first = NaN;
  #time = NaN;
  #value = NaN;

  constructor(
    /** That of the metric. */
    readonly name: string,
    readonly reducer: Reducer,
    readonly expr: Expr,
    private readonly signal: () => number,
    private readonly ends: readonly [from: () => number, to: () => number],
  ) {
    this.accumulator = reducer.start();
  }

  get isEmpty(): boolean {
    return Number.isNaN(this.#first);
  }

  open(): void {
    this.from = this.ends[0]();
    this.to = this.ends[1]();
    this.scale = 0;
    this.accumulator = this.reducer.start();
    this.#first = NaN;
  }

  /** Takes the signal's value if `t` is an end of the window, or an end of the run within the window. */
  see(t: number, isEndOfRun: boolean): void {
    if (!(t >= this.from && t <= this.to) || !(isEndOfRun || t === this.from || t === this.to)) return;
    if (this.isEmpty) this.#first = t;
    this.#time = t;
    this.#value = this.signal();
    this.accumulator.addInstant(this.#value, t);
  }

  result(): number {
    return this.isEmpty ? NaN : this.accumulator.result(this.#time - this.#first, this.#value, this.scale);
  }
}
