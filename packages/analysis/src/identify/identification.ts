import { quote } from "@loopwire/core";

/** Columns of equal length, by name. `t` is the time, in s. */
export type Log = Readonly<Record<string, readonly number[]>> & { readonly t: readonly number[] };

/** A log whose columns may be typed arrays, which are not copied. */
export type TypedLog = Readonly<Record<string, Float64Array | readonly number[]>> & {
  readonly t: Float64Array | readonly number[];
};

/** A log that has been checked: its numbers are finite, and its times increase. */
export type Columns = Readonly<Record<string, Float64Array>> & { readonly t: Float64Array };

/** A note on the columns that are neither fed to the model nor compared with it, in case one is misspelled. */
export function unusedColumns(log: Columns, used: readonly string[]): string[] {
  const unused = Object.keys(log).filter((name) => name !== "t" && !used.includes(name));
  return unused.length > 0 ? [`These columns are not used: ${unused.map(quote).join(", ")}.`] : [];
}

/** A value with its 95% interval. One that the log does not determine has no numbers. */
export interface Estimate {
  readonly name: string;
  readonly unit?: string;
  readonly status: "fitted" | "known" | "undetermined";
  readonly value?: number;
  readonly low?: number;
  readonly high?: number;
}

/** Parameters that can make up for each other, and how many of them must be known to find the rest. */
export interface Tie {
  readonly names: readonly string[];
  readonly needed: number;
}

export interface FittedSignal {
  readonly name: string;
  readonly unit?: string;
  /** Of the residuals. */
  readonly rms: number;
  /** 1 − rms / the signal's standard deviation. */
  readonly match: number;
  /** Of each residual with the next. */
  readonly correlation: number;
  readonly measured: readonly number[];
  readonly fitted: readonly number[];
}

export interface Identification {
  readonly parameters: readonly Estimate[];
  /** Functions of the parameters that the log determines, even where it does not determine each of them. */
  readonly combinations: readonly Estimate[];
  readonly ties: readonly Tie[];
  /** Values with which the model reproduces the log, if it determines enough of them. */
  readonly settings?: Readonly<Record<string, number>>;
  /** What was assumed. */
  readonly notes: readonly string[];
  /** Reasons to doubt the result. */
  readonly warnings: readonly string[];
  readonly t: readonly number[];
  readonly signals: readonly FittedSignal[];
}
