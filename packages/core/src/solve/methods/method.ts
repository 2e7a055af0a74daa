import type { Jacobian } from "../../compile/jacobian.ts";
import type { WorkBudget } from "../work-budget.ts";

/** In place of an error estimate: the work budget ran out. The same attempt, made again, goes on from there. */
export const PAUSED = -1;

/** x' = f(t, x), as a method sees it. */
export interface Field {
  readonly size: number;
  rates(t: number, x: Float64Array, out: Float64Array): void;
  /** Takes a step of the solver's explicit pair. It fills x1, and the rates of `count` stages, end to end. */
  explicitStep(span: Span, count: number, stages: Float64Array): void;
  /** Steps to `t` in place, if the error by these weights of the stages is within the tolerance. Otherwise it changes nothing. */
  leap(t: number, weights: readonly number[], tolerance: Tolerance): boolean;
  /** Its pattern may change at a restart. */
  readonly jacobian: Jacobian;
  /** All that the Jacobian reads, at this time and these states. */
  valuesAt(t: number, x: Float64Array): Float64Array;
  /** How many of those there are. */
  readonly valueCount: number;
  readonly budget: WorkBudget;
}

/** An error counts as 1 when it is atol + rtol |x|. */
export interface Tolerance {
  readonly rtol: number;
  readonly atol: number;
}

/** One step, from x0 with rates f0, to x1. */
export interface Span {
  t0: number;
  t1: number;
  readonly x0: Float64Array;
  readonly f0: Float64Array;
  readonly x1: Float64Array;
}

/** What a run must keep of one of its parts in order to go on. It holds only numbers, lists of them, and more of itself. */
export interface Memory {
  [name: string]: number | number[] | Float64Array | Memory;
}

/** A way to take one step, and to estimate its error. */
export interface Method {
  readonly memory: Memory;
  /** The power of the step with which the estimate grows. */
  readonly errorOrder: number;
  /** A change of step costs it a factorisation, so a small gain is not worth it. */
  readonly isImplicit: boolean;
  /** Fills x1, and returns the largest error, in tolerances, or PAUSED. */
  attempt(span: Span, isRetry: boolean): number;
  /** After a restart, steps over a transient that is briefer than the time can tell apart. Returns 0 if it has filled x1, or PAUSED, or more than 1. */
  force(span: Span): number;
  /** An explicit method's step to `t`, for when nothing will look inside it. Returns whether it was accurate, and so taken. */
  leap?(t: number): boolean;
  /** The last attempt stands. `isCut` if something other than its error kept it short. */
  accept(span: Span, isCut: boolean): void;
  interpolate(span: Span, t: number, out: Float64Array): void;
  /** The rates have jumped, so the past says nothing of the next step. */
  restart(): void;
}

/** The largest element, in tolerances; NaN if any is. */
export function errorNorm(error: Float64Array, { x0, x1 }: Span, { rtol, atol }: Tolerance): number {
  let largest = 0;
  for (let i = 0; i < error.length; i++) {
    const size = Math.max(Math.abs(x0[i]!), Math.abs(x1[i]!));
    largest = Math.max(largest, Math.abs(error[i]!) / (atol + rtol * size) + 0 * size);
  }
  return largest;
}
