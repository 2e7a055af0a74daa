import { constant, dependence, type Expr, isParameter, layer, lower, type Model, ModelError } from "@loopwire/core";
import { type Names, nodesOf, type Part, quote, readable, type Simulation, substitution } from "@loopwire/core";
import { type Syntax, TIME, type Variable, variable } from "@loopwire/core";
import { concerning } from "../check.ts";
import type { Experiment, Outcome, Point } from "../experiment.ts";
import { parametersOf } from "../parameters.ts";
import { findColumns } from "./columns.ts";
import { parseMetric } from "./parse-metric.ts";
import { type Regime, Signals } from "./signals.ts";
import { type SamplerOptions, StepSampler } from "./step-sampler.ts";
import { type Cell, tapeOf } from "./tape.ts";
import { Window } from "./window.ts";

const REDUCE = "so it needs a reduction such as final(…), max(…) or rms(…)";

interface Metric {
  readonly name: string;
  readonly windows: readonly Window[];
  readonly results: Float64Array;
  readonly value: () => number;
}

function scalarOf(syntax: Syntax, names: Names): Expr {
  const [expr, ...more] = lower(syntax, names);
  if (more.length === 0) return expr!;
  throw new ModelError(`expected one number, but found a vector of ${more.length + 1}. Pick an element, as x[0] does.`);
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
  readonly #model: Model;
  /** The windows that read their signal between their ends. */
  readonly #continuous: readonly Window[];
  readonly #signals = new WeakMap<Regime, Signals>();
  #sampler: StepSampler | undefined;

  constructor(part: Part, model: Model, { names, metrics }: Pick<Experiment, "names" | "metrics">) {
    const { channels } = model.system;
    this.#model = model;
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
    this.#continuous = this.#windows.filter(({ reducer }) => reducer.reads !== "end");
    this.#read = [...this.columns];
  }

  /** Begins a run, and follows its steps. Returns the ends of the windows, in order, for {@link see}. */
  start(point: Point, simulation: Simulation, options: SamplerOptions): number[] {
    this.#point.set(point);
    for (const window of this.#windows) window.open();
    if (this.#continuous.length > 0) {
      const hasSwitches = this.#model.surfaces.all.length > 0;
      const sampler = new StepSampler(simulation, this.#continuous, this.#signalsIn, options, hasSwitches);
      this.#sampler = sampler;
      simulation.onStep = (start, end) => sampler.take(start, end);
    }
    const ends = this.#windows.flatMap(({ from, to }) => [from, to]);
    return ends.filter((t) => t > 0).sort((a, b) => a - b);
  }

  /** Takes the channels at an end of a window or of the run. */
  see(t: number, row: Float64Array, isEndOfRun: boolean): void {
    this.#time[0] = t;
    for (const index of this.#read) this.#row[index] = row[index]!;
    for (const window of this.#windows) window.see(t, isEndOfRun);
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
    if (failure !== undefined) return { metrics, failure };
    const from = this.#sampler?.sampledFrom;
    if (from === undefined) return { metrics };
    const warning =
      `a signal switches or oscillates too often to be followed, so from t = ${readable(Number(from.toPrecision(3)))} s ` +
      "the metrics are estimated from samples, and may miss a peak. Shorten the run or the window, or sample the signal in the model.";
    return { metrics, warning };
  }

  readonly #signalsIn = (regime: Regime): Signals => {
    const signals = this.#signals.get(regime) ?? this.#compile(regime);
    this.#signals.set(regime, signals);
    signals.setVaried(this.#point);
    return signals;
  };

  /** Puts the equations of the channels into the signals, so that the switches of both can be found. */
  #compile(regime: Regime): Signals {
    const exprs = this.#continuous.map(({ expr }) => expr);
    const varied = Array.from(this.#point, () => variable("varied"));
    const values = new Map<Expr, Expr>();
    for (const node of nodesOf(exprs)) {
      if (node.kind !== "variable" || node === TIME) continue;
      const [array, index = 0] = this.#cells.get(node) ?? [];
      if (isParameter(node)) values.set(node, constant(node.value));
      else
        values.set(node, array === this.#row ? regime.read(this.#model.system.channels[index]!.value) : varied[index]!);
    }
    return new Signals(this.#model, this.#continuous, exprs.map(substitution(values)), varied);
  }

  #bind(name: string, formula: string, inside: Names, outside: Names): Metric {
    const { syntax, reductions } = parseMetric(formula);
    const results = new Float64Array(reductions.length);
    const end = (syntax: Syntax | undefined, usual: number): (() => number) =>
      syntax ? this.#tape(syntax, outside, "the ends of a window cannot change during a run.") : () => usual;
    const windows = reductions.map(({ reducer, signal, from, to }) => {
      const expr = scalarOf(signal, inside);
      return new Window(name, reducer, expr, this.#tapeOf(expr), [end(from, 0), end(to, Infinity)]);
    });
    const reduced = layer(new Map(reductions.map(({ name }, i) => [name, [this.#leaf(results, i)]])), outside);
    const value = this.#tape(syntax, { ...reduced, known: outside.known }, `it changes with t, ${REDUCE}.`);
    return { name, windows, results, value };
  }

  #leaf(...cell: Cell): Variable {
    const leaf = variable("cell");
    this.#cells.set(leaf, cell);
    return leaf;
  }

  /** An expression of t is refused with the words `ifTimed`. */
  #tape(syntax: Syntax, names: Names, ifTimed: string): () => number {
    const expr = scalarOf(syntax, names);
    if (dependence((leaf) => leaf === TIME)(expr)) throw new ModelError(ifTimed);
    return this.#tapeOf(expr);
  }

  #tapeOf(expr: Expr): () => number {
    return tapeOf(expr, (leaf) => {
      const cell = this.#cells.get(leaf)!;
      if (cell[0] === this.#row) this.columns.add(cell[1]);
      if (cell[0] === this.#point) this.varied.add(cell[1]);
      return cell;
    });
  }
}
