import { enforce } from "../compile/check.ts";
import type { Model } from "../compile/compile.ts";
import type { Assignment } from "../compile/system.ts";
import { ModelError, quote } from "../errors.ts";
import type { Variable } from "../graph/expr.ts";
import { evaluator } from "../graph/traverse.ts";
import { diagnose } from "./diagnose.ts";
import { ROUNDING, Ticker } from "./ticker.ts";

export interface Start {
  readonly step: number;
  readonly time?: number;
  /** The elements of the model's inputs, end to end. */
  readonly inputs?: ArrayLike<number>;
  /** Values for constant parameters, in place of the model's own. */
  readonly parameters?: ReadonlyMap<string, number>;
  /** Goes on from where a run that started at `time` had come to. A store that is not in it takes its first value. */
  readonly from?: Snapshot;
}

/** What a run has stored, by the stores' names. */
export interface Snapshot {
  readonly time: number;
  readonly values: ReadonlyMap<string, number>;
}

/** A tick this close to an instant, as a fraction of the shortest period, happens at that instant. */
const SLACK = 1e-7;

/** About a millisecond's work, in characters of generated code run. */
const BURST = 1e7;

/**
 * One run of a model. Its instants are the solver's steps, the ticks of the sampled blocks, and changes of input.
 * On the way to each, and at it, in this order:
 *
 * 1. The solver moves the continuous states, while inputs and sampled signals are held.
 * 2. The inputs take their new values.
 * 3. Limits, resets and memories settle.
 * 4. On each clock that is due, states move to the values worked out at its last tick, outputs are computed and held,
 *    and the next values are worked out. Limits, resets and memories then settle again.
 * 5. Every state and output is checked. A row logged at this instant shows them as they are now.
 */
export class Simulation {
  readonly #model: Model;
  readonly #context: Float64Array;
  /** A copy of the context, for looking between two instants. */
  readonly #aside: Float64Array;
  readonly #row: Float64Array;
  /** The clocks of the sampled blocks, then the solver's. */
  readonly #tickers: readonly Ticker[];
  readonly #dueSlots: readonly number[];
  readonly #slack: number;
  readonly #burst: number;
  #nextInstant = -Infinity;

  constructor(model: Model, { step, time = 0, inputs = [], parameters, from }: Start) {
    const { system, layout, slots } = (this.#model = model);
    const context = (this.#context = new Float64Array(layout.size));
    this.#aside = new Float64Array(layout.size);
    this.#row = new Float64Array(system.channels.length);

    const periods = system.clocks.map(({ period }) => period);
    if (system.rates.length + system.afterStep.length > 0) periods.push(step);
    this.#tickers = periods.map((period) => new Ticker(period, time));
    this.#dueSlots = system.clocks.map(({ isDue }) => layout.slotOf(isDue));
    this.#slack = SLACK * periods.reduce((a, b) => Math.min(a, b), periods[0] ?? 0);
    this.#burst = Math.ceil(BURST / model.source.length);

    context[slots.time] = from?.time ?? time;
    context.set(inputs, slots.inputs);
    for (const parameter of system.parameters) context[layout.slotOf(parameter)] = parameter.value;
    this.#applyParameters(parameters ?? new Map());
    this.#assign(system.initial);
    if (from) {
      for (const [store] of system.initial) {
        const slot = layout.slotOf(store);
        context[slot] = from.values.get(store.name) ?? context[slot]!;
      }
      for (const ticker of this.#tickers) ticker.skipPast(from.time);
    }
    this.#finishInstant();
  }

  get time(): number {
    return this.#context[this.#model.slots.time]!;
  }

  snapshot(): Snapshot {
    const { initial } = this.#model.system;
    return { time: this.time, values: new Map(initial.map(([store]) => [store.name, this.#read(store)])) };
  }

  /** Goes through the instants before `time`. Returns false, to be called again, if that is more than a burst of work. */
  runTowards(time: number): boolean {
    const limit = time - this.#slack - Math.abs(time) * ROUNDING;
    for (let left = this.#burst; this.#nextInstant < limit; left--) {
      if (left === 0) return false;
      this.#takeNextInstant();
    }
    return true;
  }

  /** Makes `time` an instant, at which the inputs change. */
  feed(time: number, inputs: ArrayLike<number>): void {
    while (!this.runTowards(time));
    if (time > this.time) this.#stepTo(this.#context, time);
    this.#context.set(inputs, this.#model.slots.inputs);
    this.#finishInstant();
  }

  /**
   * The channels at `time`, in an array that the next call reuses. A time between two instants is reached by a step
   * on a copy of the context, so looking never changes the run.
   */
  observe(time: number): Float64Array {
    const model = this.#model;
    const rounding = Math.abs(time) * ROUNDING;
    while (this.#nextInstant <= time + rounding) this.#takeNextInstant();
    let context = this.#context;
    if (time - this.time > rounding) {
      (context = this.#aside).set(this.#context);
      this.#stepTo(context, time);
      model.afterStep(context);
      this.#accept(context);
    }
    model.observe(context);
    for (let i = 0; i < this.#row.length; i++) this.#row[i] = context[model.slots.channels + i]!;
    return this.#row;
  }

  /** Gives constant parameters new values from now on, with no recompile. Values that are refused change nothing. */
  set(values: ReadonlyMap<string, number>): void {
    const fixed = this.#model.system.parameters.find(({ name, isStructural }) => isStructural && values.has(name));
    if (fixed) throw new ModelError(`${quote(fixed.name)} shapes the model, so it needs a new run.`);
    this.#applyParameters(values);
    this.#accept(this.#context);
  }

  readonly #read = (leaf: Variable): number => this.#context[this.#model.layout.slotOf(leaf)]!;

  #assign(assignments: readonly Assignment[]): void {
    const valueOf = evaluator(this.#read);
    for (const [target, value] of assignments) this.#context[this.#model.layout.slotOf(target)] = valueOf(value);
  }

  #applyParameters(values: ReadonlyMap<string, number>): void {
    const { system, layout, constantChecks } = this.#model;
    const valueOf = (leaf: Variable): number => values.get(leaf.name) ?? this.#read(leaf);
    enforce(constantChecks, valueOf);
    for (const parameter of system.parameters) this.#context[layout.slotOf(parameter)] = valueOf(parameter);
    this.#assign(this.#model.constants);
    this.#model.timed(this.#context);
  }

  #stepTo(context: Float64Array, time: number): void {
    context[this.#model.slots.stepEnd] = time;
    this.#model.step(context);
  }

  #takeNextInstant(): void {
    this.#context[this.#model.slots.stepEnd] = this.#nextInstant;
    this.#model.step(this.#context);
    this.#finishInstant();
  }

  #finishInstant(): void {
    const model = this.#model;
    const context = this.#context;
    const time = context[model.slots.time]!;
    const horizon = time + this.#slack + Math.abs(time) * ROUNDING;
    let isTick = false;
    let nextInstant = Infinity;
    for (let i = 0; i < this.#tickers.length; i++) {
      const ticker = this.#tickers[i]!;
      const isDue = ticker.next <= horizon;
      if (isDue) ticker.advance();
      if (ticker.next < nextInstant) nextInstant = ticker.next;
      if (i === this.#dueSlots.length) break;
      context[this.#dueSlots[i]!] = isDue ? 1 : 0;
      isTick ||= isDue;
    }
    this.#nextInstant = nextInstant;

    model.afterStep(context);
    if (isTick) {
      model.atTick(context);
      model.afterStep(context);
    }
    this.#accept(context);
  }

  #accept(context: Float64Array): void {
    this.#model.accept(context);
    if (!Number.isFinite(context[this.#model.slots.alarm])) this.#investigate(context);
  }

  #investigate(context: Float64Array): void {
    const { system, layout, slots } = this.#model;
    const fault = diagnose(system, context[slots.time]!, (leaf) => context[layout.slotOf(leaf)]!);
    if (fault) throw fault;
  }
}
