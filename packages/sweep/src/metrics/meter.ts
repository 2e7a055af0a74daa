import { type Channel, dependence, layer, lower, ModelError, type Names, type Part, quote } from "@loopwire/core";
import { readable, type Syntax, TIME, type Variable, variable } from "@loopwire/core";
import { concerning } from "../check.ts";
import type { Experiment, Outcome, Point } from "../experiment.ts";
import { parametersOf } from "../parameters.ts";
import { findColumns } from "./columns.ts";
import { parseMetric } from "./parse-metric.ts";
import { type Cell, tapeOf } from "./tape.ts";
import { Window } from "./window.ts";

const REDUCE = "so it needs a reduction such as final(…), max(…) or rms(…)";

interface Metric {
  readonly name: string;
  readonly windows: readonly Window[];
  readonly results: Float64Array;
  readonly value: () => number;
}

/** Works out the metrics of one compiled model, for one run after another. */
export class Meter {
  /** The channels that the metrics read, in the order of their first mention. */
  readonly columns = new Set<number>();
  /** The varied parameters that they read, by their place in a point. */
  readonly varied = new Set<number>();
  readonly #time = new Float64Array(1);
  readonly #row: Float64Array;
  readonly #point: Float64Array;
  readonly #cells = new Map<Variable, Cell>([[TIME, [this.#time, 0]]]);
  readonly #metrics: readonly Metric[];
  readonly #windows: readonly Window[];
  readonly #read: readonly number[];

  constructor(part: Part, channels: readonly Channel[], { names, metrics }: Pick<Experiment, "names" | "metrics">) {
    this.#row = new Float64Array(channels.length);
    this.#point = new Float64Array(names.length);
    const parameters = parametersOf(part, new Map(names.map((name, i) => [name, [this.#leaf(this.#point, i)]])));
    const columnNames = channels.map(({ name }) => name);
    const known = (): string[] => [...columnNames, ...parameters.known()];
    const inside: Names = {
      known,
      lookup: (name) => {
        const found = findColumns(channels, name);
        return found.length > 0 ? found.map((index) => this.#leaf(this.#row, index)) : parameters.lookup(name);
      },
    };
    const outside: Names = {
      known,
      lookup(name) {
        const signal = parameters.lookup(name);
        if (signal || findColumns(channels, name).length === 0) return signal;
        throw new ModelError(`${quote(name)} changes during a run, ${REDUCE}.`);
      },
    };
    this.#metrics = metrics.map(({ name, formula }) =>
      concerning("the metric", name, () => this.#bind(name, formula, inside, outside)),
    );
    this.#windows = this.#metrics.flatMap(({ windows }) => windows);
    this.#read = [...this.columns];
  }

  /** Begins a run. Returns the ends of the windows, in order: the times that must be seen besides the rows. */
  start(point: Point): number[] {
    this.#point.set(point);
    for (const window of this.#windows) window.open();
    const ends = this.#windows.flatMap(({ from, to }) => [from, to]);
    return ends.filter((t) => t > 0).sort((a, b) => a - b);
  }

  see(t: number, row: Float64Array, isRow: boolean): void {
    this.#time[0] = t;
    for (const index of this.#read) this.#row[index] = row[index]!;
    for (const window of this.#windows) window.see(t, isRow);
  }

  finish(): Outcome {
    let failure: string | undefined;
    const metrics = this.#metrics.map(({ name, windows, results, value }) => {
      windows.forEach((window, i) => (results[i] = window.result()));
      const [result, empty] = [value(), windows.find(({ isEmpty }) => isEmpty)];
      // Adding 0 turns -0 into 0, as JSON would.
      if (Number.isFinite(result) && !empty) return result + 0;
      failure ??= empty
        ? `the metric ${quote(name)} has nothing in its window from ${readable(empty.from)} s` +
          `${empty.to === Infinity ? "" : ` to ${readable(empty.to)} s`}, in a run that ended at ${readable(this.#time[0]!)} s.`
        : `the metric ${quote(name)} is ${result}.`;
      return null;
    });
    return failure === undefined ? { metrics } : { metrics, failure };
  }

  #bind(name: string, formula: string, inside: Names, outside: Names): Metric {
    const { syntax, reductions } = parseMetric(formula);
    const results = new Float64Array(reductions.length);
    const end = (syntax: Syntax | undefined, usual: number): (() => number) =>
      syntax ? this.#tape(syntax, outside, "the ends of a window cannot change during a run.") : () => usual;
    const windows = reductions.map(
      ({ reducer, signal, from, to }) =>
        new Window(reducer, this.#tape(signal, inside), [end(from, 0), end(to, Infinity)]),
    );
    const reduced = layer(new Map(reductions.map(({ name }, i) => [name, [this.#leaf(results, i)]])), outside);
    const value = this.#tape(syntax, { ...reduced, known: outside.known }, `it changes with t, ${REDUCE}.`);
    return { name, windows, results, value };
  }

  #leaf(...cell: Cell): Variable {
    const leaf = variable("cell");
    this.#cells.set(leaf, cell);
    return leaf;
  }

  /** With `ifTimed`, an expression of t is refused in those words. */
  #tape(syntax: Syntax, names: Names, ifTimed?: string): () => number {
    const [expr, ...more] = lower(syntax, names);
    if (more.length > 0)
      throw new ModelError(
        `expected one number, but found a vector of ${more.length + 1}. Pick an element, as x[0] does.`,
      );
    if (ifTimed && dependence((leaf) => leaf === TIME)(expr!)) throw new ModelError(ifTimed);
    return tapeOf(expr!, (leaf) => {
      const cell = this.#cells.get(leaf)!;
      if (cell[0] === this.#row) this.columns.add(cell[1]);
      if (cell[0] === this.#point) this.varied.add(cell[1]);
      return cell;
    });
  }
}
