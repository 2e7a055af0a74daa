import type { CompleteOptions, Expr, Model, Part, Variable } from "@loopwire/core";
import type { TABLEAUS } from "@loopwire/core/printing";
import type { Dialect } from "./dialect.ts";
import type { Item } from "./struct.ts";

export type FixedSolver = keyof typeof TABLEAUS;

export interface Naming {
  /** Of the files, and the prefix of every name in them. It is made into an identifier. */
  readonly name: string;
  /** For the files' first lines. */
  readonly title?: string;
  readonly float?: boolean;
}

/** All that decides one pair of C files. */
export interface Job {
  readonly dialect: Dialect;
  readonly title: string;
  readonly part: Part;
  readonly system: Model["system"];
  readonly solver: FixedSolver;
  /** In s. */
  readonly step: number;
  readonly inputs: readonly (Item & { readonly leaf: Variable })[];
  readonly outputs: readonly (Item & { readonly value: Expr })[];
  /** With this, steps are cut at switches, ticks and changes of input, as the simulator cuts them. */
  readonly events?: {
    /** It has been run, so it has every regime that the run needs. */
    readonly model: Model;
    readonly options: CompleteOptions;
    /** How many times the inputs change. */
    readonly changes: number;
  };
}
