import type { Signal } from "../graph/expr.ts";
import type { Syntax } from "../language/parse-expression.ts";
import type { Position } from "../language/position.ts";
import type { Device } from "../real-time/device.ts";

/** An expression in the equation language, or a signal that is already built. */
export type Formula = string | Signal;

/** A number that a run keeps in each row. */
export interface Recording {
  readonly name: string;
  readonly unit: string;
  /** How a report draws it. */
  readonly view: "plot" | "robot" | "display" | "spectrum" | "none";
  /** How many significant digits a display shows. */
  readonly digits?: number;
  /** How a spectrum is taken, and from how many of the latest rows. */
  readonly spectrum?: {
    readonly scale: "linear" | "dB";
    readonly window: "hann" | "blackman-harris" | "rectangular";
    readonly rows: number;
  };
  /** Whether it is also a column of the log. */
  readonly logged: boolean;
  /** Its name is the block's own, so its column is called "Block.name". */
  readonly isInternal?: boolean;
}

/** How a block rules the subsystem that it stands in. */
export type Rule =
  | {
      readonly kind: "enable" | "trigger";
      readonly signal: Formula;
      readonly firstOutput: Formula;
      readonly holds?: boolean;
    }
  | { readonly kind: "reset"; readonly signal: Formula };

/**
 * A model that is built for analysis and not for a run. A block that switches fast, such as a PWM stage, then gives its mean.
 * `period` is the model's sample period in s, or 0: a block that switches faster needs no clock of its own.
 */
export type Averaging = { readonly purpose: "trim" | "linearize"; readonly period: number };

/** A list of numbers that formulas can look into. */
export interface Lookup {
  /** The entries at whole indices, from 0. An index beyond either end gives that end. */
  at(index: Formula): Signal;
  /** For entries that rise: the index of the last one that is not above `x`, or −1. */
  indexOf(x: Formula): Signal;
}

/**
 * Builds one block's part of the graph. A formula may name the block's inputs, its numeric settings, and what it has
 * defined. An optional input that is not wired reads as the setting of the same name, or else as 0.
 *
 * A block is built again whenever one of its signals proves to be wider, so `build` must have no other effect.
 */
export interface Builder {
  /** The formula as a signal, whose length is its width. */
  math(formula: Formula): Signal;
  /** Gives a formula a name. */
  define(name: string, formula: Formula): Signal;
  isWired(input: string): boolean;
  /** The value of a formula of constant parameters. Those parameters then need a recompile to change. */
  fixed(formula: Formula): number;
  /** The exact time derivative of a formula, given those of the inputs and states in it. */
  rate(formula: Formula, rates?: Readonly<Record<string, Formula>>): Signal;
  /** Whether the formula has a switch on time in it, such as `abs(t - 1)`, so that it or its rate may jump. @internal */
  canJump(formula: Formula): boolean;
  /** The rows of a matrix setting. None if it was left out. */
  matrix(setting: string): Signal[];
  /** Whether a formula of constant parameters is 0. If it is, they need a recompile to change. @internal */
  isZero(formula: Formula): boolean;
  /** The sum of the elements. */
  sum(formula: Formula): Signal;
  table(entries: readonly number[]): Lookup;
  /** A whole number that follows from where the block stands in the model, and so differs from block to block. @internal */
  readonly ownSeed: number;
  /** Spread evenly between 0 and 1, and a function of its three whole numbers alone. @internal */
  random(seed: Formula, stream: Formula, index: Formula): Signal;
  /** The formula, marked so that the solver does not stop at the switches on it. For use in `settle`. @internal */
  atInstants(formula: Formula): Signal;

  state(name: string, initial: Formula): Signal;
  der(state: string, rate: Formula): void;
  /** Overwrites a state at every instant, until that changes nothing, for a limit, a reset or a memory.  */
  settle(state: string, value: Formula): void;

  /** Resets states, all at once, at the instant that the condition turns true. */
  when(condition: Formula, resets: Readonly<Record<string, Formula>>): void;
  /** What the formula was `seconds` ago, or `initial` if that is before the start. */
  delay(name: string, formula: Formula, seconds: number, initial: Formula): Signal;

  /** Sets the period, and the time of the first tick, in s, for `next` and `hold`. */
  sample(period: Formula, offset?: Formula): void;
  next(state: string, value: Formula): void;
  /** Takes the value at each tick, and keeps it until the next. */
  hold(name: string, value: Formula): Signal;

  /** Calls a function once at each tick, with the elements of `args`, and holds its `width` results. @internal */
  call(name: string, run: (args: number[]) => ArrayLike<number>, args: Formula, width: number): Signal;

  /** Ends the run, with no error, once any element of the condition is true. */
  stop(condition: Formula): void;
  /** Enables, triggers or resets every other block of the subsystem that this one stands in. @internal */
  govern(rule: Rule): void;
  /** Refuses the model, or stops the run, if any element of the condition is false. */
  require(condition: Formula, reason: string): void;
  /** Refuses the model, unless its widths change. `build` must go on, and return signals of the widths that it can. @internal */
  mismatch(reason: string): void;
  /** Tells the user, before the run, of something that does not stop it. */
  warn(reason: string): void;
  /** Present in a model that is built for analysis. @internal */
  readonly averaging?: Averaging;
  /** Says what the block approximates in such a model, for the report. @internal */
  note(text: string): void;
  /** The first element of a formula of parameters, at t = 0. It is for a warning: the parameters stay tunable. @internal */
  atStart(formula: Formula): number;
  /** Records a signal of width 1. @internal */
  record(recording: Recording, value: Formula): void;
}

/** What a text of equations needs besides: its lines are parsed already, and come in any order. */
export interface TextBuilder extends Builder {
  lower(syntax: Syntax): Signal;

  /** Lets a name be used before `define` or `state` gives it a meaning. */
  declare(name: string, at?: Position): void;

  /** At each tick, reads `width` numbers from the device, and then writes it `command`. Returns those numbers, held. */
  attach(device: Device, command: Formula, width: number): Signal;
}
