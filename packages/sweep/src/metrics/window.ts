import type { Reducer } from "./reductions.ts";

/** One reduction, in the course of a run. It takes the rows between its ends, and the ends themselves. */
export class Window {
  from = NaN;
  to = NaN;
  #kept = NaN;
  #first = NaN;
  #time = NaN;
  #value = NaN;

  constructor(
    private readonly reducer: Reducer,
    private readonly signal: () => number,
    private readonly ends: readonly [from: () => number, to: () => number],
  ) {}

  get isEmpty(): boolean {
    return Number.isNaN(this.#first);
  }

  open(): void {
    this.from = this.ends[0]();
    this.to = this.ends[1]();
    this.#first = NaN;
  }

  see(t: number, isRow: boolean): void {
    if (!(t >= this.from && t <= this.to) || !(isRow || t === this.from || t === this.to)) return;
    const x = this.signal();
    if (this.isEmpty) {
      this.#first = t;
      this.#kept = this.reducer.start(x, t);
    } else this.#kept = this.reducer.next(this.#kept, x, t, this.#value, t - this.#time);
    this.#time = t;
    this.#value = x;
  }

  result(): number {
    if (this.isEmpty) return NaN;
    return this.reducer.finish?.(this.#kept, this.#time - this.#first, this.#value) ?? this.#kept;
  }
}
