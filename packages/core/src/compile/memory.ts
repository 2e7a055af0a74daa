// What a build of a block asks a run to keep, before the blocks are joined.
import type { Place } from "../errors.ts";
import type { Expr, Signal } from "../graph/expr.ts";
import type { Net } from "./nets.ts";

/** A signal with memory. It is continuous if it has a `rate`, and sampled if it has `next`, `held` or `called`. */
export interface Memory {
  readonly net: Net;
  readonly initial: Signal;
  rate?: Signal;
  settled?: Signal;
  next?: Signal;
  readonly held?: Signal;
  readonly called?: { readonly run: (args: number[]) => ArrayLike<number>; readonly args: Signal };
  readonly delayed?: { readonly input: Signal; readonly seconds: number };
  /** It keeps whether the condition of a `when` was true. */
  readonly isCondition?: boolean;
  /** The run ends when it turns true. */
  readonly stops?: boolean;
}

/** A `when`. It fires where `isTrue` is, but `was` is not yet. */
export interface Reset {
  readonly isTrue: Signal;
  readonly was: Signal;
  readonly values: readonly (readonly [Memory, Signal])[];
}

/** In s. */
export interface Timing {
  readonly period: number;
  readonly offset: number;
}

/** A block's rule over its subsystem: enabled while `signal` is true, or triggered or reset as it turns true. */
export interface Governor {
  readonly kind: "enable" | "trigger" | "reset";
  readonly signal: Expr;
  readonly firstOutput: Signal;
  /** Whether the outputs keep their last values while it is idle, or go back to the first. */
  readonly holds: boolean;
  readonly place: Place;
}
