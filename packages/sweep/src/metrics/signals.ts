import { Evaluation, type Expr, isFixedStep, type Model, nodesOf, substitution, variable } from "@loopwire/core";
import type { Variable } from "@loopwire/core";
import { type Indicator, indicatorsOf, roundingErrorsOf } from "./indicators.ts";
import { Piece } from "./piece.ts";
import type { Window } from "./window.ts";

export type Regime = Model["free"];

/** The signals of some windows, compiled for one regime of a model. Their indicators follow them, as further signals. */
export class Signals {
  readonly indicators: readonly Indicator[];
  readonly piece: Piece;
  /** Whether none of them changes during a solver step. */
  readonly areHeld: boolean;
  /** Whether {@link estimate} may be used. */
  readonly canEstimate: boolean;
  readonly #slots: Model["slots"];
  /** The context's slot of each argument of the evaluation. The varied parameters come after these. */
  readonly #sources: Int32Array;
  readonly #stateCount: number;
  readonly #values: Evaluation;
  readonly #compileErrors: () => Evaluation;
  #errors: Evaluation | undefined;

  /** `exprs` has each window's signal, in the model's variables and the `varied` parameters. */
  constructor(model: Model, windows: readonly Window[], exprs: readonly Expr[], varied: readonly Variable[]) {
    const { surfaces, layout, system, solver } = model;
    const conditions = exprs.filter((_, i) => windows[i]!.reducer.reads === "condition");
    this.indicators = indicatorsOf(exprs, conditions, surfaces.form.moves);
    const all = [...exprs, ...this.indicators.map(({ argument }) => argument)];
    this.piece = new Piece(all.length);
    this.areHeld = !exprs.some(surfaces.form.moves);
    this.canEstimate = isFixedStep(solver) && system.delays.length === 0;
    this.#slots = model.slots;
    this.#stateCount = system.rates.length;

    // Only the variables in use are copied from the context, which may be far larger.
    const read = nodesOf(all).filter((node): node is Variable => node.kind === "variable" && !varied.includes(node));
    const copies = read.map(({ name }) => variable(name));
    const detached = all.map(substitution(new Map(read.map((leaf, i) => [leaf, copies[i]!]))));
    this.#sources = Int32Array.from(read, (leaf) => layout.slotOf(leaf));
    this.#values = new Evaluation(layout, detached, [...copies, ...varied]);
    this.#compileErrors = () => new Evaluation(layout, roundingErrorsOf(detached), [...copies, ...varied]);
  }

  setVaried(point: Float64Array): void {
    this.#values.extras.set(point, this.#sources.length);
  }

  /** The signals in a context, in an array that the next call reuses. */
  at(m: Float64Array): Float64Array {
    const sources = this.#sources;
    const { extras } = this.#values;
    for (let i = 0; i < sources.length; i++) extras[i] = m[sources[i]!]!;
    return this.#values.at();
  }

  /**
   * The signals at the start or the middle of a fixed step, just after {@link at} was given its end. The states are on
   * the parabola x₀ + θ h f₀ + θ² (x₁ − x₀ − h f₀), which is far cheaper than the solver's own shorter step.
   */
  estimate(m: Float64Array, isMiddle: boolean): Float64Array {
    const { time, startTime, states, startStates, startRates } = this.#slots;
    const sources = this.#sources;
    const { extras } = this.#values;
    const h = m[time]! - m[startTime]!;
    for (let i = 0; i < sources.length; i++) {
      const state = sources[i]! - states;
      if (sources[i] === time) extras[i] = isMiddle ? m[startTime]! + h / 2 : m[startTime]!;
      if (state < 0 || state >= this.#stateCount) continue;
      const start = m[startStates + state]!;
      extras[i] = isMiddle ? start + (m[states + state]! - start + h * m[startRates + state]!) / 4 : start;
    }
    return this.#values.at();
  }

  /** A bound on the rounding error of a signal, where it was last evaluated. */
  noiseOf(signal: number): number {
    this.#errors ??= this.#compileErrors();
    this.#errors.extras.set(this.#values.extras);
    const noise = 16 * Number.EPSILON * this.#errors.at()[signal]!;
    return Number.isFinite(noise) ? noise : 0;
  }
}
