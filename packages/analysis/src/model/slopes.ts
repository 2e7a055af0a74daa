import {
  checkLimit,
  differentiate,
  evaluator,
  type Expr,
  ModelError,
  ONE,
  type Probed,
  quote,
  TIME,
  type Variable,
} from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { type OperatingPoint, stateNames } from "./operating-point.ts";

/** A model's graph with a value for each variable, at a tick of every clock. It gives values and exact slopes there. */
export class Slopes {
  readonly values = new Map<Variable, number>();
  readonly #cuts: Probed["cuts"];

  constructor({ system, cuts }: Probed, point: OperatingPoint) {
    checkLimit("analyzedStates", system.initial.length);
    this.#cuts = cuts;
    this.values.set(TIME, point.time);
    for (const parameter of system.parameters)
      this.values.set(parameter, point.parameters?.get(parameter.name) ?? parameter.value);
    for (const { isDue } of system.clocks) this.values.set(isDue, 1);
    const inputs = new Map(Object.entries(point.inputs));
    for (const [name, leaves] of system.inputs)
      leaves.forEach((leaf, i) => this.values.set(leaf, [inputs.get(name) ?? 0].flat()[i] ?? 0));
    stateNames(system).forEach((name, i) => {
      if (!Object.hasOwn(point.states, name)) throw new ModelError(`the operating point has no state ${quote(name)}.`);
      this.values.set(system.initial[i]![0], point.states[name]!);
    });
    // A cut signal stands still at the value that it would have had. One cut may feed another.
    for (let pass = 0; pass < cuts.length; pass++) {
      this.evaluate(this.#cuts.map(({ value }) => value)).forEach((value, i) =>
        this.values.set(cuts[i]!.standIn, value),
      );
    }
  }

  evaluate(exprs: readonly Expr[]): number[] {
    return exprs.map(evaluator((leaf) => this.values.get(leaf) ?? 0));
  }

  /** A row for each expression, and a column for each variable. */
  jacobian(exprs: readonly Expr[], leaves: readonly Variable[]): Matrix {
    const matrix = new Matrix(exprs.length, leaves.length);
    const valueOf = evaluator((leaf) => this.values.get(leaf) ?? 0);
    leaves.forEach((wanted, column) => {
      differentiate(exprs, (leaf) => (leaf === wanted ? ONE : undefined)).forEach((slope, row) => {
        if (!Number.isFinite(valueOf(slope)))
          throw new ModelError("the model has no finite slope at this operating point.");
        matrix.set(row, column, valueOf(slope) || 0);
      });
    });
    return matrix;
  }
}
