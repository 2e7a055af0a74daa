import type { Plan } from "../compile/slots.ts";
import { Locator } from "../events/locator.ts";
import type { Margins } from "../events/margins.ts";
import { Schedule } from "../events/schedule.ts";
import type { Clocks } from "./clocks.ts";
import type { Context } from "./context.ts";
import type { History } from "./history.ts";
import { type CompleteOptions, isFixedStep } from "./options.ts";
import type { Stepper } from "./steppers.ts";
import { ROUNDING } from "./ticker.ts";

/** Where a run is. A flag is 1 or 0. */
export type Position = {
  origin: number;
  /** That of the last instant. */
  time: number;
  /** That of the planned step, or NaN. */
  end: number;
  /** When the inputs will next change. */
  horizon: number;
  /** The context has been moved, to look at another time. */
  isAway: number;
  /** The margins are known at the end of the planned step. */
  isMeasured: number;
  /** The planned step ends short of the next tick and change of input. */
  isFree: number;
  isStopped: number;
};

export const positionAt = (origin: number): Position => {
  const position = {
    origin: NaN,
    time: NaN,
    end: NaN,
    horizon: Infinity,
    isAway: 0,
    isMeasured: 0,
    isFree: 0,
    isStopped: 0,
  };
  return Object.assign(position, { origin });
};

/** Whether anything changes between two ticks, so that the solver must take steps. */
export const needsSteps = ({ system, surfaces }: Plan): boolean =>
  [system.rates, system.settles, system.guesses, system.delays, surfaces.all].some(({ length }) => length > 0);

interface Parts {
  readonly at: Position;
  readonly context: Context;
  readonly stepper: Stepper;
  readonly margins: Margins;
  readonly clocks: Clocks;
  readonly history: History | undefined;
}

/** Takes a run's next step, up to whatever must end it, but not the instant there. */
export class Planner {
  readonly schedule: Schedule;
  readonly locator: Locator;
  /** The limit of a step that has paused, up to which the schedule is known. Otherwise NaN. */
  pausedLimit = NaN;
  readonly #at: Position;
  readonly #context: Context;
  readonly #stepper: Stepper;
  readonly #margins: Margins;
  readonly #clocks: Clocks;
  readonly #history: History | undefined;
  readonly #stop: number;
  /** NaN if it grows with the run. */
  readonly #longestStep: number;
  /** Whether only the ends of a step are looked at for events. */
  readonly #isFixed: boolean;
  readonly #mayCruise: boolean;

  constructor(
    { at, context, stepper, margins, clocks, history }: Parts,
    { solver, step, stop, atol }: CompleteOptions,
  ) {
    [this.#at, this.#context, this.#stepper] = [at, context, stepper];
    [this.#margins, this.#clocks, this.#history] = [margins, clocks, history];
    this.schedule = new Schedule(context, margins);
    this.locator = new Locator(context, margins, stepper, this.schedule.covers, atol);
    this.#stop = stop;
    this.#isFixed = isFixedStep(solver);
    const { settles, guesses } = context.model.system;
    this.#mayCruise = !history && settles.length + guesses.length === 0;
    this.#longestStep = !needsSteps(context.model) || this.#isFixed ? Infinity : (step ?? NaN);
  }

  /** Works out the coming step, and where it ends. Returns false, to be called again, if the work budget runs out. */
  plan(): boolean {
    const at = this.#at;
    const context = this.#context;
    const { m, slots } = context;
    if (at.isAway) context.place(at.time);
    at.isAway = 0;
    this.#limitStep();

    if (!this.#stepper.step()) return false;
    this.pausedLimit = NaN;

    const reached = m[slots.time]!;
    const { covers, memory } = this.schedule;
    let isWatched = false;
    for (let i = 0; i < covers.length; i++) isWatched ||= covers[i] === 0;
    if (isWatched && this.#isFixed) this.locator.checkEnd();
    else if (isWatched) this.locator.search(at.time);
    else if (m[slots.time]! >= memory.nextSwitch) this.#margins.measure();
    // An event that is at a tick but for rounding waits for it, so that the tick keeps its exact time.
    const cut = m[slots.time]!;
    if (cut < reached && reached === this.#clocks.memory.nextTick && cut >= reached - Math.abs(reached) * ROUNDING) {
      this.#stepper.moveTo(reached);
      this.#margins.measure();
    }
    at.end = m[slots.time]!;
    at.isMeasured = isWatched || at.end >= memory.nextSwitch ? 1 : 0;
    at.isFree = at.end !== this.#clocks.memory.nextTick && at.end !== at.horizon ? 1 : 0;
    return true;
  }

  /** For a model with only rates, which is to stop at `time`: steps there, and returns whether that one step was enough. `work` is its budget. */
  reach(time: number, work: number): boolean {
    const at = this.#at;
    if (at.isAway || at.end === at.end) return false;
    const isShort = time - at.time <= this.#longest && time <= this.#stop;
    if (isShort && this.#stepper.leap?.(time)) return true;
    const { budget } = this.#context;
    budget.reset(work);
    const isPlanned = this.plan();
    budget.reset(Infinity);
    return isPlanned && at.end === time;
  }

  get #longest(): number {
    const at = this.#at;
    return this.#longestStep === this.#longestStep ? this.#longestStep : Math.max(0.1, (at.time - at.origin) / 100);
  }

  /**
   * After an instant at which nothing happened: takes up to `most` fixed steps that end before `limit`, for as long as
   * nothing can happen at their ends either. They are the same steps, with none of the asking. Returns how many.
   */
  cruise(limit: number, most: number): number {
    const at = this.#at;
    const context = this.#context;
    const { m, slots, code, recall } = context;
    const { grid, memory, slack } = this.#clocks;
    if (!grid || !this.#mayCruise || at.isMeasured || context.regime !== context.model.free) return 0;
    let calm = Math.min(limit, this.#stop, at.horizon > at.time ? at.horizon : Infinity, this.#clocks.nextOfBlocks);
    const { clearUntil } = this.schedule.memory;
    for (let i = 0; i < clearUntil.length; i++) calm = Math.min(calm, clearUntil[i]!);
    if (calm < Infinity) calm -= 2 * (slack + Math.abs(calm) * ROUNDING);

    let taken = 0;
    for (; taken < most && grid.memory.tickTime < calm; taken++) {
      at.time = m[slots.stepEnd] = grid.memory.tickTime;
      code.step(m, recall);
      grid.advance();
      context.accept();
    }
    memory.nextTick = Math.min(grid.memory.tickTime, this.#clocks.nextOfBlocks);
    return taken;
  }

  /** Sets `stepEnd`. Of two times that are one but for rounding, a change of input comes first, and then a tick. */
  #limitStep(): void {
    const at = this.#at;
    const { m, slots } = this.#context;
    const tick = this.#clocks.memory.nextTick;
    // With Math.min, since V8 boxes the result of `? x : Infinity`.
    let horizon = Infinity;
    if (at.horizon > at.time) horizon = Math.min(horizon, at.horizon);
    if (this.#stop > at.time) horizon = Math.min(horizon, this.#stop);
    let limit = horizon <= tick + this.#clocks.slack ? horizon : tick;

    let longest = this.#longest;
    if (this.#history) {
      const { nextBreak, shortestDelay } = this.#history;
      longest = Math.min(longest, shortestDelay);
      if (nextBreak < limit - Math.abs(nextBreak) * ROUNDING) limit = nextBreak;
    }
    // The last two steps before a limit share the way, so that neither is a sliver.
    if (limit - at.time > longest * (1 + 1e-9)) limit = at.time + Math.min(longest, (limit - at.time) / 2);
    m[slots.stepEnd] = Math.min(limit, Number.MAX_VALUE);
    if (m[slots.stepEnd] !== this.pausedLimit) this.schedule.lookAhead();
    this.pausedLimit = m[slots.stepEnd]!;
    const next = this.schedule.memory.nextSwitch;
    if (next < (limit === tick || limit === horizon ? limit - Math.abs(limit) * ROUNDING : limit))
      m[slots.stepEnd] = next;
  }
}
