import type { Context } from "./context.ts";
import { TICK_SLACK } from "./thresholds.ts";
import { ROUNDING, Ticker } from "./ticker.ts";

/** The clocks of a run's sampled blocks, and that of its solver if the step is fixed. */
export class Clocks {
  readonly memory;
  /** In s. */
  readonly slack: number;
  /** The solver's. */
  readonly grid: Ticker | undefined;
  readonly #context: Context;
  readonly #tickers: readonly Ticker[];
  readonly #dueSlots: readonly number[];
  readonly #triggerSlots: readonly number[];

  constructor(context: Context, origin: number, step: number | undefined) {
    const { system, layout } = context.model;
    const timings = [...system.clocks, ...(step === undefined ? [] : [{ period: step, offset: 0 }])];
    this.#context = context;
    this.#tickers = timings.map(({ period, offset }) => new Ticker(period, origin, offset));
    this.grid = this.#tickers[system.clocks.length];
    this.#dueSlots = system.clocks.map(({ isDue }) => layout.slotOf(isDue));
    this.#triggerSlots = system.triggers.map((trigger) => layout.slotOf(trigger));
    this.slack = TICK_SLACK * timings.reduce((least, { period }) => Math.min(least, period), timings[0]?.period ?? 0);
    this.memory = { nextTick: NaN, tickers: Object.fromEntries(this.#tickers.map(({ memory }, i) => [i, memory])) };
  }

  /** When a block next ticks. */
  get nextOfBlocks(): number {
    let next = Infinity;
    for (let i = 0; i < this.#dueSlots.length; i++) next = Math.min(next, this.#tickers[i]!.memory.tickTime);
    return next;
  }

  skipPast(time: number): void {
    for (const ticker of this.#tickers) ticker.skipPast(time);
  }

  /**
   * Marks the clocks that are due at the context's time, and only once. Returns whether a block has anything to do.
   * An event that cut the step short does not bring a tick forward, which would then miss what happens at its own time.
   */
  strike(isCutShort: boolean): boolean {
    const { m, slots } = this.#context;
    const time = m[slots.time]!;
    const horizon = time + (isCutShort ? 0 : this.slack) + Math.abs(time) * ROUNDING;
    let isTick = false;
    let next = Infinity;
    for (let i = 0; i < this.#tickers.length; i++) {
      const ticker = this.#tickers[i]!;
      const isDue = ticker.memory.tickTime <= horizon;
      if (isDue) ticker.advance();
      if (ticker.memory.tickTime < next) next = ticker.memory.tickTime;
      if (i === this.#dueSlots.length) break;
      m[this.#dueSlots[i]!] = isDue ? 1 : 0;
      isTick ||= isDue;
    }
    this.memory.nextTick = next;
    for (let i = 0; i < this.#triggerSlots.length; i++) isTick ||= m[this.#triggerSlots[i]!] !== 0;
    return isTick;
  }
}
