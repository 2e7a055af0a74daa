import { type Expr, type Variable, variable } from "../graph/expr.ts";
import { Layout } from "./layout.ts";
import { link, Printer, type Routine } from "./print-js.ts";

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
    const printer = new Printer(layout);
    this.#routine = link<{ run: Routine }>([printer.routine("run", assignments)], ["run"], printer).run;
    this.#memory = new Float64Array(layout.size);
    this.#shared = base.size;
    this.extras = this.#memory.subarray(firstExtra, firstResult);
    this.#results = this.#memory.subarray(firstResult, firstResult + exprs.length);
  }

  /** The results, in an array that the next call reuses. */
  at(context: Float64Array): Float64Array {
    for (let i = 0; i < this.#shared; i++) this.#memory[i] = context[i]!;
    this.#routine(this.#memory);
    return this.#results;
  }
}
