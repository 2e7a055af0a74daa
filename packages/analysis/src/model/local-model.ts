import { type Expr, type Origin, originsOf, ModelError, type Probed, readable, type Variable } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { inputsOf, NONE, presentInputsOf, type Tangent, through, union } from "../tangent/tangent.ts";
import { oneSidedTangents } from "./discontinuities.ts";
import { type OperatingPoint, stateNames } from "./operating-point.ts";
import { PointValues } from "./point-values.ts";

/** A model near an operating point: the tangent of each state's equation, and of each output. */
export class LocalModel {
  readonly at: PointValues;
  /** For each stored value, its derivative or its next value. */
  readonly equations = new Map<Variable, Tangent>();
  /** The stored values that are not continuous, and that stand still here until an event changes them. */
  readonly memories = new Set<Variable>();
  /** The states of blocks that no signal moves, such as a controller's integral with a gain of 0. They are constants. */
  readonly idle = new Set<Variable>();
  /** The continuous states that have no resets, and that no block holds still. Each has a pole, even if nothing reads it. */
  readonly flowing = new Set<Variable>();
  readonly outputs: readonly Tangent[];
  readonly #tangents: ReadonlyMap<Expr, Tangent>;
  readonly #names: ReadonlyMap<Variable, string>;
  #originOf?: (node: Expr) => Origin;

  /** `isLoop` says that the perturbations stand for a signal on a loop, and not for inputs from outside. */
  constructor(
    readonly probed: Probed,
    readonly point: OperatingPoint,
    readonly outputExprs: readonly Expr[],
    isLoop = false,
  ) {
    const { system, perturbations } = probed;
    this.at = new PointValues(probed, point);
    this.#names = new Map(stateNames(system).map((name, i) => [system.initial[i]![0], name.replace(" (next)", "")]));
    const moves = [...system.rates, ...system.atTick];
    const exprs = [...[...moves, ...system.settles].map(([, expr]) => expr), ...outputExprs];
    const inputs = new Set(isLoop ? [] : perturbations);
    const variables = [...moves.map(([store]) => store), ...perturbations];
    const tangents = oneSidedTangents(this.at, variables, exprs, (leaf) => inputs.has(leaf));
    this.#tangents = new Map(exprs.map((expr, i) => [expr, tangents[i]!]));
    this.outputs = outputExprs.map((expr) => this.#tangents.get(expr)!);

    const resets = new Map<Variable, Tangent>(
      system.settles.map(([store, expr]) => [store, this.#tangents.get(expr)!]),
    );
    for (const [store, reset] of resets) {
      this.equations.set(store, asMemory(store, { ...reset, gradient: new Map(), nonlinearities: NONE }, [reset]));
      this.memories.add(store);
    }
    moves.forEach(([store], i) => {
      const move = tangents[i]!;
      const isStill =
        i < system.rates.length
          ? move.gradient.size === 0 && move.value === 0
          : move.gradient.size === 1 && move.gradient.get(store) === 1;
      const isMemory = isStill && i >= system.rates.length;
      this.memories[isMemory ? "add" : "delete"](store);
      const causes = [move, ...(resets.has(store) ? [resets.get(store)!] : [])];
      const equation = isStill ? asMemory(store, move, causes) : move;
      this.equations.set(store, equation);
      // Only a state in a block of a diagram has a dot in its name.
      const isParked = isStill && this.nameOf(store).includes(".");
      const staysPut = isMemory ? move.value === this.at.values.get(store) && !move.isTimed : move.isConstant;
      if (isParked && staysPut && equation.nonlinearities.size === 0) this.idle.add(store);
      if (i < system.rates.length && !isParked && !resets.has(store)) this.flowing.add(store);
    });
    // A sampled state only repeats its next value.
    for (const [store] of system.atTick) if (store.nextOf && this.memories.has(store)) this.memories.add(store.nextOf);
  }

  nameOf(store: Variable): string {
    return this.#names.get(store)!;
  }

  originOf(node: Expr): Origin {
    const { system, cuts, perturbations } = this.probed;
    return (this.#originOf ??= originsOf(system, cuts, perturbations))(node);
  }

  /** A row for each of the model's expressions, and a column for each variable. */
  jacobian(exprs: readonly Expr[], variables: readonly Variable[]): Matrix {
    const matrix = new Matrix(exprs.length, variables.length);
    exprs.forEach((expr, row) => {
      const { gradient, singularity = expr } = this.#tangents.get(expr)!;
      variables.forEach((leaf, column) => {
        const slope = gradient.get(leaf) ?? 0;
        if (!Number.isFinite(slope)) throw this.#singular(singularity);
        matrix.set(row, column, slope + 0);
      });
    });
    return matrix;
  }

  #singular(node: Expr): ModelError {
    const { text, operands, place } = this.originOf(node);
    const values = this.at.evaluate(operands.map(({ value }) => value));
    const where = operands.map((operand, i) => `${operand.text} = ${readable(values[i]!)}`).join(" and ");
    return new ModelError(
      `the model has no finite slope at this operating point: ${text} has none at ${where}. Choose another point, such as a trimmed steady state.`,
      place,
    );
  }
}

/** A stored value that stands still here depends on its inputs only through the events that change it. */
function asMemory(store: Variable, equation: Tangent, causes: readonly Tangent[]): Tangent {
  const explained = presentInputsOf(equation);
  const inputs = new Set([...union(causes.map(inputsOf))].filter((leaf) => leaf !== store && !explained.has(leaf)));
  return through(equation, { kind: "memory", node: store, inputs, isBlocking: true });
}
