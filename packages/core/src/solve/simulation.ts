import type { Store } from "../compile/cells.ts";
import type { Model } from "../compile/compile.ts";
import type { Parameter } from "../compile/scope.ts";
import { ModelError, quote, readable, RunError } from "../errors.ts";
import { Margins } from "../events/margins.ts";
import { Resolver } from "../events/resolver.ts";
import { Clocks } from "./clocks.ts";
import { Context } from "./context.ts";
import { History, type Past } from "./history.ts";
import { copyMemory, type Frozen, freeze } from "./memory.ts";
import type { Memory } from "./methods/method.ts";
import { completeRunOptions, isFixedStep, type RunOptions } from "./options.ts";
import { needsSteps, Planner, type Position, positionAt } from "./planner.ts";
import { type Stepper, stepperFor } from "./steppers.ts";
import { MAX_TICK_ROUNDS } from "./thresholds.ts";
import { ROUNDING } from "./ticker.ts";
import { Watchdog } from "./watchdog.ts";

/** With no `stop`, the run is endless. */
export interface Start extends Pick<RunOptions, "step" | "rtol" | "atol" | "stop"> {
  readonly time?: number;
  /** The elements of the model's inputs, end to end. */
  readonly inputs?: ArrayLike<number>;
  /** Values for constant parameters, in place of the model's own. */
  readonly parameters?: ReadonlyMap<string, number>;
  /** Goes on from where a run that started at `time` had come to. A store that is not in it takes its first value. */
  readonly from?: Snapshot;
  /** Everything that a run of this same model held, in place of all the above but the options. */
  readonly exactly?: Frozen;
  /** A `Rig` will tie it to its devices. */
  readonly isConnected?: boolean;
}

/** What a run has stored, by the stores' names. */
export interface Snapshot {
  readonly time: number;
  readonly values: ReadonlyMap<string, number>;
  readonly pasts?: Readonly<Record<string, Past>>;
}

/** An instant whose event iteration has paused. */
interface PausedInstant {
  readonly hasJumped: boolean;
  readonly isSettled: boolean;
  readonly isCutShort: boolean;
  /** The lowest derivative that jumps in the output of a delay. */
  readonly delayedOrder: number;
  readonly tickRounds: number;
}

/** About a millisecond's work, in lines of generated code run. */
const BURST = 8e5;
/** The linear algebra and event iteration of a burst, in the units of a `WorkBudget`: a few milliseconds, and enough for each state that a pause costs little. */
const [ALGEBRA_BURST, ALGEBRA_PER_STATE] = [2e6, 200];
/** The most steps between two readings of the clock, where the work is timed. */
const MAX_STRIDE = 64;

/**
 * One run of a model. Its instants are the ends of the solver's steps: at events, ticks, changes of input, or where the
 * error demands. A step is planned before it is taken, so that rows can be read from inside it. In order:
 *
 * 1. The solver moves the continuous states, while sides, inputs and sampled signals are held.
 * 2. The step is cut at the first surface that it reaches. Memories take the values that they have on arriving.
 * 3. The inputs and the delays take their new values.
 * 4. Sides are decided, and limits, resets and memories settle, until nothing changes.
 * 5. On each clock or trigger that is due, states move to the values worked out at its last tick, outputs are computed
 *    and held, and the next values are worked out. Then 4 is repeated.
 * 6. Every state and output is checked. A row logged at this instant shows them as they are now.
 */
export class Simulation {
  /** Called with each solver step, before the event iteration at its end. It may call {@link contextInStep}. */
  onStep: ((start: number, end: number) => void) | undefined;
  readonly #context: Context;
  readonly #stepper: Stepper;
  readonly #margins: Margins;
  readonly #planner: Planner;
  readonly #resolver: Resolver;
  readonly #clocks: Clocks;
  readonly #watchdog: Watchdog;
  readonly #history: History | undefined;
  readonly #row: Float64Array;
  readonly #burst: number;
  readonly #algebraBurst: number;

  /** It has nothing but rates and outputs, and no clock. */
  readonly #isPlain: boolean;
  readonly #atol: number;
  readonly #stopSlots: readonly number[];
  readonly #at: Position;
  /** Whether nothing happened at the last instant. */
  #isCalm = false;
  /** It is finished before anything else is done. */
  #paused: PausedInstant | undefined;
  #fed: ArrayLike<number> = [];

  constructor(
    model: Model,
    { time = 0, inputs = [], parameters, from, exactly, stop = Infinity, isConnected, ...asked }: Start,
  ) {
    const { system, slots, solver, layout } = model;
    if (system.attachments[0] && (!isConnected || from || exactly))
      throw new ModelError(
        "a real drive runs only in real time, from the start. Use the simulated one for this.",
        system.attachments[0].place,
      );
    const options = completeRunOptions({ ...asked, solver, stop });
    const context = (this.#context = new Context(model));
    const at = (this.#at = positionAt(time));
    this.#atol = options.atol;
    this.#stopSlots = system.stops.map((store) => layout.slotOf(store));
    this.#row = new Float64Array(system.channels.length);
    this.#burst = Math.ceil(BURST / (model.free.program.length + 100));
    this.#algebraBurst = ALGEBRA_BURST + ALGEBRA_PER_STATE * context.size;

    context.m[slots.time] = from?.time ?? time;
    context.m.set(inputs, slots.inputs);
    context.tune(parameters ?? new Map(), (leaf) => (leaf as Parameter).value);
    context.assign(system.initial);
    if (from)
      for (const [store] of system.initial) context.write(store, from.values.get(store.name) ?? context.read(store));

    const stepper = (this.#stepper = stepperFor(context, options));
    const margins = (this.#margins = new Margins(context));
    const grid = isFixedStep(solver) && needsSteps(model) ? options.step : undefined;
    const clocks = (this.#clocks = new Clocks(context, time, grid));
    const history = (this.#history = system.delays[0] && new History(context, stepper, options, from?.pasts));
    const extras = [system.clocks, system.settles, system.guesses, system.delays, model.surfaces.all];
    this.#isPlain = grid === undefined && extras.every(({ length }) => length === 0);
    if (history) context.recall = history.recall;
    this.#planner = new Planner({ at, context, stepper, margins, clocks, history }, options);
    this.#resolver = new Resolver(context, margins, options);
    this.#watchdog = new Watchdog(stop, solver);
    if (from) this.#clocks.skipPast(from.time);
    if (exactly) {
      copyMemory(exactly, this.#memory());
      this.#resolver.resume();
      return;
    }
    if (from) this.#resolver.recover();
    this.#finishInstant(true);
  }

  /** That of the last instant. */
  get time(): number {
    return this.#at.time;
  }

  /** Whether a block has ended the run. */
  get isStopped(): boolean {
    return this.#at.isStopped === 1;
  }

  /** The elements of the inputs, end to end. */
  get inputs(): number[] {
    const { model, read } = this.#context;
    return [...model.system.inputs.values()].flat().map(read);
  }

  /** The inputs will next change at this time, so no step should pass it. */
  expect(time: number): void {
    this.#at.horizon = time;
  }

  /**
   * Goes through the instants before `time`. Returns false, to be called again, if that is more than a burst of work.
   * It may pause inside an implicit step or an event iteration, and can then be observed, fed or saved as ever.
   * With `isInclusive` it takes the instants at `time` too, so that `observe` has nothing long left to do.
   */
  runTowards(time: number, isInclusive = false): boolean {
    const { budget } = this.#context;
    budget.reset(this.#algebraBurst);
    try {
      return this.#resume() && this.#runBurst(time) && (!isInclusive || this.#takeInstantsUpTo(time));
    } finally {
      budget.reset(Infinity);
    }
  }

  /** Takes one step, to the next instant. */
  step(): void {
    this.#resume();
    if (Number.isNaN(this.#at.end)) this.#planner.plan();
    this.#commit();
  }

  /** When the next instant is. */
  get nextInstant(): number {
    this.#resume();
    if (Number.isNaN(this.#at.end)) this.#planner.plan();
    return this.#at.end;
  }

  /** Makes `time` an instant, at which the inputs change. */
  feed(time: number, inputs: ArrayLike<number>): void {
    this.#fed = inputs;
    this.#interrupt(time, this.#takeInputs);
  }

  /** Runs to `time`, feeds the inputs there, and returns the channels. Nothing, to be called again, if that is more than a burst of work. */
  answer(time: number, inputs: ArrayLike<number>): Float64Array | undefined {
    const at = this.#at;
    at.horizon = time;
    this.#fed = inputs;
    // The usual case in a pipe: one step, at whose end nothing happens but that the inputs change.
    if (this.#isPlain && !this.onStep && time > at.time && this.#planner.reach(time, this.#algebraBurst)) {
      at.time = time;
      at.end = NaN;
      this.#takeInputs();
      this.#stepper.restart();
      this.#context.accept();
      return this.#channels();
    }
    if (!this.runTowards(time)) return undefined;
    this.feed(time, inputs);
    return this.observe(time);
  }

  /** Gives constant parameters new values from `time` on, with no recompile. Values that are refused change nothing. */
  set(values: ReadonlyMap<string, number>, time: number): void {
    const fixed = this.#context.model.system.parameters.find(
      ({ name, isStructural }) => isStructural && values.has(name),
    );
    if (fixed) throw new ModelError(`${quote(fixed.name)} shapes the model, so it needs a new run.`);
    this.#interrupt(time, () => undefined);
    this.#interrupt(time, () => this.#context.tune(values));
  }

  /** The channels at `time`, in an array that the next call reuses. Looking never changes the run. */
  observe(time: number): Float64Array {
    const context = this.#context;
    if (this.#visit(time)) context.accept();
    if (this.#margins.isLeaving(this.#atol)) {
      this.#row.set(context.regime.channels().at(context.m));
      return this.#row;
    }
    return this.#channels();
  }

  /** For {@link onStep}: the context on the step's dense output. At the two ends, it holds the limits from inside the step. */
  contextInStep(time: number): Pick<Context, "m" | "regime"> {
    const at = this.#at;
    if (at.isAway || time !== at.end) this.#stepper.moveTo(time);
    at.isAway = Number(time !== at.end);
    return this.#context;
  }

  peek(store: Store): number {
    return this.#context.read(store);
  }

  /** Only for a store that nothing reads between ticks. */
  poke(store: Store, value: number): void {
    this.#context.write(store, value);
  }

  snapshot(time = this.time): Snapshot {
    this.#resume();
    const { model, read } = this.#context;
    const pasts = this.#history?.copyUpTo(this.#visit(time) ? time : this.time);
    this.#visit(time);
    const values = new Map(model.system.initial.map(([store]) => [store.name, read(store)]));
    return { time, values, pasts };
  }

  /** For the `exactly` of a later run. */
  freeze(): Frozen {
    this.#resume();
    return freeze(this.#memory());
  }

  #runBurst(time: number): boolean {
    const at = this.#at;
    const { budget } = this.#context;
    const limit = time - this.#clocks.slack - Math.abs(time) * ROUNDING;
    const burst = this.#burst;
    for (let taken = 0, reading = budget.isTimed ? 1 : burst; at.time < limit && !at.isStopped; taken++) {
      if (taken === reading) {
        if (taken === burst || budget.isLate()) return false;
        reading = Math.min(2 * taken, taken + MAX_STRIDE, burst);
      }
      if (at.end !== at.end && !this.#planner.plan()) return false;
      if (at.end >= limit) break;
      this.#commit();
      if (this.#paused) return false;
      if (this.#isCalm && !this.onStep) taken += this.#planner.cruise(limit, reading - taken - 1);
    }
    return true;
  }

  #channels(): Float64Array {
    const { m, slots, code } = this.#context;
    code.observe(m);
    for (let i = 0; i < this.#row.length; i++) this.#row[i] = m[slots.channels + i]!;
    return this.#row;
  }

  readonly #takeInputs = (): void => {
    const { m, slots } = this.#context;
    for (let i = 0; i < this.#fed.length; i++) m[slots.inputs + i] = this.#fed[i]!;
  };

  #memory(): Memory {
    const { m, model } = this.#context;
    const parts = {
      stepper: this.#stepper,
      margins: this.#margins,
      schedule: this.#planner.schedule,
      locator: this.#planner.locator,
      resolver: this.#resolver,
      clocks: this.#clocks,
      watchdog: this.#watchdog,
      history: this.#history ?? { memory: {} },
    };
    const memories = Object.entries(parts).map(([name, { memory }]) => [name, memory] as const);
    return { at: this.#at, context: m.subarray(0, model.layout.size), ...Object.fromEntries(memories) };
  }

  /** Returns false if it has paused. */
  #takeInstantsUpTo(time: number): boolean {
    const at = this.#at;
    const rounding = Math.abs(time) * ROUNDING;
    while (this.#resume()) {
      if (at.isStopped || !(time - at.time > rounding)) return true;
      if (at.end !== at.end && !this.#planner.plan()) return false;
      if (!(at.end <= time + rounding)) return true;
      this.#commit();
    }
    return false;
  }

  /** Puts the context at `time`, after the instants up to it. Returns whether that is inside a step. */
  #visit(time: number): boolean {
    const at = this.#at;
    const rounding = Math.abs(time) * ROUNDING;
    this.#takeInstantsUpTo(time);
    const isInside = !at.isStopped && time - at.time > rounding;
    if (!Number.isNaN(at.end)) this.#stepper.moveTo(isInside ? time : at.time);
    at.isAway = Number(!Number.isNaN(at.end) || time !== at.time);
    if (!isInside && at.isAway) this.#context.place(at.isStopped ? at.time : time);
    return isInside;
  }

  #interrupt(time: number, change: () => void): void {
    const at = this.#at;
    this.#resume();
    at.horizon = time;
    while (!at.isStopped && at.time < time && this.nextInstant < time) this.#commit();
    if (at.isStopped) return;
    if (Number.isNaN(at.end)) {
      if (at.isAway) this.#context.place(at.time);
      change();
      return this.#finishInstant(true);
    }
    if (at.end > time) {
      at.end = Math.max(time, at.time);
      at.isAway = 1;
      at.isMeasured = 0;
    }
    this.#commit(change);
  }

  #commit(change?: () => void): void {
    const at = this.#at;
    const context = this.#context;
    const { m, slots, code, model } = context;
    if (this.onStep && at.end > at.time) this.onStep(at.time, at.end);
    if (this.#history && at.end > at.time) this.#history.record(at.time, at.end);
    if (at.isAway) this.#stepper.moveTo(at.end);
    at.end = NaN;

    code.mend(m);
    code.settle(m);
    const isSettled = model.system.settles.length === 0 || m[slots.changed] === 0;
    const { departures } = this.#planner.locator.memory;
    for (let i = 0; change && !at.isMeasured && i < departures.length; i++) departures[i] = 0;
    const isEvent = this.#resolver.arrive(at.isMeasured === 1, departures);
    if (at.isFree) {
      const isSought = isEvent && m[slots.time] !== this.#planner.schedule.memory.nextSwitch;
      this.#watchdog.count(
        m[slots.time]!,
        this.#resolver.isPiledUp ? "chatter" : isSought ? "event" : "step",
        this.#stepper.memory.isIdle,
      );
    }
    change?.();
    this.#finishInstant(isEvent || change !== undefined, isSettled, isEvent && !change && at.isFree === 1);
  }

  /** Parts 3 to 6 of an instant, or the rest of one that has `paused`. */
  #finishInstant(hasJumped: boolean, isSettled = true, isCutShort = false, paused?: PausedInstant): void {
    const at = this.#at;
    const context = this.#context;
    at.time = context.m[context.slots.time]!;
    at.isAway = 0;
    this.#planner.pausedLimit = NaN;
    const delayedOrder = paused ? paused.delayedOrder : this.#history ? this.#history.arrive() : Infinity;
    let tickRounds = paused ? paused.tickRounds : 0;
    let isResolved = !(hasJumped || !isSettled || delayedOrder < Infinity) || this.#resolver.resolve();
    while (isResolved && this.#clocks.strike(isCutShort)) {
      if (tickRounds++ > MAX_TICK_ROUNDS)
        throw new RunError(`at t = ${readable(at.time)} s, triggers set each other off without end.`, at.time);
      context.code.atTick(context.m);
      isResolved = this.#resolver.resolve();
      hasJumped = true;
    }
    if (!isResolved) {
      this.#paused = { hasJumped, isSettled, isCutShort, delayedOrder, tickRounds };
      return;
    }
    if (hasJumped || delayedOrder < Infinity) {
      this.#stepper.restart();
      this.#history?.noteBreak(hasJumped ? 1 : delayedOrder + 1);
    }
    this.#isCalm = !hasJumped && isSettled;
    this.#margins.mark();
    context.accept();
    for (let i = 0; i < this.#stopSlots.length; i++) if (context.m[this.#stopSlots[i]!]) at.isStopped = 1;
  }

  /** Goes on with an instant that has paused. Returns false if it pauses again. */
  #resume(): boolean {
    const paused = this.#paused;
    if (!paused) return true;
    this.#paused = undefined;
    this.#finishInstant(paused.hasJumped, paused.isSettled, paused.isCutShort, paused);
    return !this.#paused;
  }
}
