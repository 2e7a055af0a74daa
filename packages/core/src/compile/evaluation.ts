import { Listing, type Routine } from "../backend/listing.ts";
import { Program } from "../backend/program.ts";
import { type Expr, type Variable, variable } from "../graph/expr.ts";
import { Layout } from "./layout.ts";

/** Expressions that are seldom needed. They are worked out on a copy of a context, and so take no room in it. */
export class Evaluation {
  /** The values of the extra variables, which the caller sets. */
  readonly extras: Float64Array;
  readonly #results: Float64Array;
  readonly #memory: Float64Array;
  readonly #shared: number;
  readonly #routine: Routine;

  constructor(base: Layout, exprs: readonly Expr[], extras: readonly Variable[] = []) {
    const layout = new Layout(base);
    const assignments = exprs.map((expr) => [variable("result"), expr] as const);
    const [firstExtra, firstResult] = [layout.place(extras), layout.place(assignments.map(([target]) => target))];
    const { m, routines } = new Program<{ run: Routine }>(new Listing(layout).add("run", assignments)).load();
    [this.#memory, this.#routine] = [m, routines.run];
    this.#shared = base.size;
    this.extras = this.#memory.subarray(firstExtra, firstResult);
    this.#results = this.#memory.subarray(firstResult, firstResult + exprs.length);
  }

  /** The results, in an array that the next call reuses. With no context, it is the one of the last call. */
  at(context?: Float64Array): Float64Array {
    if (context) for (let i = 0; i < this.#shared; i++) this.#memory[i] = context[i]!;
    this.#routine(this.#memory);
    return this.#results;
  }
}
