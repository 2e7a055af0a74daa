import { readable, RunError } from "../errors.ts";
import type { Context } from "./context.ts";
import { describeStore } from "./diagnose.ts";
import { Auto } from "./methods/auto.ts";
import { DOP853 } from "./methods/dop853.ts";
import { DOPRI5 } from "./methods/dopri5.ts";
import { Explicit } from "./methods/explicit.ts";
import { errorNorm, type Memory, type Method, PAUSED, type Span, type Tolerance } from "./methods/method.ts";
import { Radau } from "./methods/radau.ts";
import { isFixedStep } from "./options.ts";

/** Moves a context's time and continuous states. */
export interface Stepper {
  readonly memory: Memory & { isIdle?: number };
  /** Steps from where the context is, with its rates, to its `stepEnd` or short of it. Returns false if its budget runs out: the context is then as it was, and the next call goes on with the step. */
  step(): boolean;
  /** Takes the same step, to `t`, with less work, if it is a short one that nothing will look inside. Returns whether it has. */
  leap?(t: number): boolean;
  /** Puts the context at any time in the last step. */
  moveTo(t: number): void;
  /** The rates have jumped. */
  restart(): void;
}

export function stepperFor(context: Context, tolerance: Tolerance): Stepper {
  const { solver } = context.model;
  if (isFixedStep(solver) || context.size === 0) return new FixedStepper(context);
  const method =
    solver === "auto"
      ? new Auto(context, tolerance)
      : solver === "radau"
        ? new Radau(context, tolerance)
        : new Explicit(solver === "dopri5" ? DOPRI5 : DOP853, context, tolerance);
  return new AdaptiveStepper(context, method, tolerance);
}

/** A time inside the step is reached by a shorter step from the same start. */
class FixedStepper implements Stepper {
  readonly memory = {};
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  step(): boolean {
    const { code, m, recall } = this.#context;
    code.step(m, recall);
    return true;
  }

  moveTo(t: number): void {
    const { m, slots, size } = this.#context;
    for (let i = 0; i < size; i++) {
      m[slots.states + i] = m[slots.startStates + i]!;
      m[slots.rates + i] = m[slots.startRates + i]!;
    }
    m[slots.time] = m[slots.startTime]!;
    m[slots.stepEnd] = t;
    if (t === m[slots.time]) this.#context.place(t);
    else this.step();
  }

  restart(): void {}
}

/** The next step aims a little below the tolerance, and changes by no more than these factors. */
const SAFETY = 0.9;
const MOST_SHRINKING = 0.2;
const MOST_GROWTH = 8;

/** How far the search for a step has come: the first attempt, one after a rejection, or the last resort at the shortest step. */
const [FIRST, RETRY, FORCED] = [0, 1, 2];

class AdaptiveStepper implements Stepper {
  readonly memory;
  readonly #context: Context;
  readonly #method: Method;
  readonly #tolerance: Tolerance;
  readonly #x: Float64Array;

  constructor(context: Context, method: Method, tolerance: Tolerance) {
    const vector = (): Float64Array => new Float64Array(context.size);
    [this.#context, this.#method, this.#tolerance, this.#x] = [context, method, tolerance, vector()];
    this.memory = {
      t0: NaN,
      t1: NaN,
      x0: vector(),
      f0: vector(),
      x1: vector(),
      h: NaN,
      isIdle: 0,
      phase: FIRST,
      method: method.memory,
    };
  }

  step(): boolean {
    const { m, slots, size } = this.#context;
    const span = this.memory;
    const method = this.#method;
    const limit = m[slots.stepEnd]!;
    const t0 = (span.t0 = m[slots.time]!);
    for (let i = 0; i < size; i++) {
      span.x0[i] = m[slots.states + i]!;
      span.f0[i] = m[slots.rates + i]!;
    }
    const shortest = Math.max(8 * Number.EPSILON * Math.abs(t0), 1e-100);
    if (span.phase === FIRST)
      span.h = Math.max(span.h || Math.min(0.01 / this.#fastest(span).pace, (limit - t0) / 100), 4 * shortest);

    // Each rejection shrinks the step by at least SAFETY, and a step that is NaN ends the search.
    while (span.phase !== FORCED) {
      const isRetry = span.phase === RETRY;
      const isCut = t0 + (isRetry ? 1 : 1.01) * span.h >= limit;
      span.t1 = isCut ? limit : t0 + span.h;
      const h = span.t1 - t0;
      const error = method.attempt(span, isRetry);
      if (error === PAUSED) return this.#pause();
      const isAmple = isCut && h < span.h / 2 && error <= 1;
      const factor = isAmple ? 1 : Math.max(SAFETY * error ** (-1 / method.errorOrder) || 0, MOST_SHRINKING);
      if (error <= 1) {
        const growth = Math.min(factor, isRetry ? 1 : MOST_GROWTH);
        const isKept = isCut ? factor >= 1 && growth * h < span.h : method.isImplicit && growth >= 1 && growth < 1.2;
        if (!isKept) span.h = growth * h;
        method.accept(span, isCut);
        span.isIdle = !isCut && this.#isIdle(span) ? 1 : 0;
        return this.#arrive();
      }
      span.h = factor * h;
      span.phase = span.h >= shortest ? RETRY : FORCED;
      if (span.phase === FORCED) method.restart();
    }
    span.t1 = Math.min(t0 + (span.h = 4 * shortest), limit);
    const error = method.force(span);
    if (error === PAUSED) return this.#pause();
    if (error > 1) this.#giveUp(span, 8 * shortest);
    method.accept(span, true);
    return this.#arrive();
  }

  leap(t: number): boolean {
    const { m, slots } = this.#context;
    return t - m[slots.time]! < this.memory.h / 2 && this.#method.leap?.(t) === true;
  }

  moveTo(t: number): void {
    const span = this.memory;
    if (t === span.t0 || t === span.t1) return this.#context.place(t, t === span.t0 ? span.x0 : span.x1);
    this.#method.interpolate(span, t, this.#x);
    this.#context.place(t, this.#x);
  }

  restart(): void {
    this.memory.phase = FIRST;
    this.#method.restart();
  }

  #arrive(): true {
    const span = this.memory;
    span.phase = FIRST;
    this.#context.place(span.t1, span.x1);
    return true;
  }

  #pause(): false {
    const { t0, x0, f0 } = this.memory;
    this.#context.place(t0, x0);
    this.#context.m.set(f0, this.#context.slots.rates);
    return false;
  }

  /** Whether no state has moved by much more than its tolerance. */
  #isIdle(span: Span): boolean {
    for (let i = 0; i < this.#x.length; i++) this.#x[i] = span.x1[i]! - span.x0[i]!;
    return errorNorm(this.#x, span, this.#tolerance) < Math.min(100, 1e-3 / this.#tolerance.rtol);
  }

  /** The state that changes by the greatest share of itself in a second, and that share. */
  #fastest({ x0, f0 }: Span): { readonly index: number; readonly pace: number } {
    const { atol, rtol } = this.#tolerance;
    const paces = x0.map((x, i) => Math.abs(f0[i]!) / (atol / rtol + Math.abs(x)));
    const pace = paces.reduce((a, b) => Math.max(a, b));
    return { index: Math.max(0, paces.indexOf(pace)), pace };
  }

  /** No step is short enough. A look just ahead may show a fault that is the cause. */
  #giveUp(span: Span, ahead: number): never {
    const context = this.#context;
    const { t0, x0, f0 } = span;
    context.place(
      t0 + ahead,
      x0.map((x, i) => x + ahead * f0[i]!),
    );
    context.accept();
    const { index } = this.#fastest(span);
    const { what, place } = describeStore(context, context.model.system.rates[index]![0]);
    const value = Number(x0[index]!.toPrecision(3)).toExponential();
    const reason = `the ${what} changes too fast to follow at t = ${readable(t0)} s, where it is ${value}.`;
    throw new RunError(`${reason} It may be growing without bound, or its rate may be singular there.`, t0, place);
  }
}
