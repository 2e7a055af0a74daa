import {
  checkLimit,
  evaluator,
  type Expr,
  isParameter,
  ModelError,
  type Probed,
  quote,
  TIME,
  type Variable,
} from "@loopwire/core";
import { type Evaluate, tangentEvaluator } from "../tangent/evaluate.ts";
import type { Modes } from "../tangent/switches.ts";
import { constantTangent, type Tangent, through } from "../tangent/tangent.ts";
import { type OperatingPoint, stateNames } from "./operating-point.ts";

/** A model's graph with a value for each variable, at a sample hit of every clock. */
export class PointValues {
  readonly values = new Map<Variable, number>();
  /** Stored values that follow from parameters alone, such as the flag of a first sample. They are taken to have been set. */
  readonly constants = new Set<Variable>();
  /** Stored values that change only at events. */
  readonly #memories: ReadonlySet<Variable>;

  constructor(
    readonly probed: Probed,
    point: OperatingPoint,
  ) {
    const { system, cuts } = probed;
    checkLimit("analyzedStates", system.initial.length);
    this.values.set(TIME, point.time);
    for (const parameter of system.parameters)
      this.values.set(parameter, point.parameters?.get(parameter.name) ?? parameter.value);
    for (const { isDue } of system.clocks) {
      this.values.set(isDue, 1);
      this.constants.add(isDue);
    }
    const inputs = new Map(Object.entries(point.inputs));
    for (const [name, leaves] of system.inputs)
      leaves.forEach((leaf, i) => this.values.set(leaf, [inputs.get(name) ?? 0].flat()[i] ?? 0));
    stateNames(system).forEach((name, i) => {
      if (!Object.hasOwn(point.states, name)) throw new ModelError(`the operating point has no state ${quote(name)}.`);
      this.values.set(system.initial[i]![0], point.states[name]!);
    });
    const moving = new Set([...system.rates, ...system.atTick].map(([store]) => store));
    this.#memories = new Set(system.settles.map(([store]) => store).filter((store) => !moving.has(store)));
    this.#findConstants();
    // A cut signal stands still at the value that it would have had. One cut may feed another.
    for (let pass = 0; pass < cuts.length; pass++)
      this.evaluate(cuts.map(({ value }) => value)).forEach((value, i) => this.values.set(cuts[i]!.standIn, value));
  }

  evaluate(exprs: readonly Expr[]): number[] {
    return exprs.map(evaluator((leaf) => this.values.get(leaf) ?? 0));
  }

  /** Returns a function that gives values with their gradients by these variables, which `shifts` may move off the point. */
  tangents(
    variables: Iterable<Variable>,
    modes: Partial<Modes> = {},
    shifts?: ReadonlyMap<Variable, number>,
  ): Evaluate {
    const varied = new Set(variables);
    const leafOf = (leaf: Variable): Tangent => {
      const still = constantTangent((this.values.get(leaf) ?? 0) + (shifts?.get(leaf) ?? 0));
      if (isParameter(leaf) || this.constants.has(leaf)) return still;
      const free = { ...still, isConstant: false, isTimed: leaf === TIME };
      if (varied.has(leaf)) return { ...free, gradient: new Map([[leaf, 1]]) };
      const inputs = new Set(this.#memories.has(leaf) ? [leaf] : []);
      return through(free, { kind: "memory", node: leaf, inputs, isBlocking: true });
    };
    return tangentEvaluator(leafOf, {
      modeOf: (_, own) => own,
      offsetOf: (_, own) => own,
      ignoresLimits: false,
      isInput: () => false,
      ...modes,
    });
  }

  #findConstants(): void {
    const { rates, atTick, settles } = this.probed.system;
    const continuous = new Set(rates.map(([store]) => store));
    const updates = [...atTick, ...settles].filter(([store]) => !continuous.has(store));
    // Each pass but the last finds one at least.
    for (let isGrowing = true; isGrowing;) {
      const tangentOf = this.tangents([]);
      const varying = new Set(updates.filter(([, expr]) => !tangentOf(expr).isConstant).map(([store]) => store));
      const found = updates.filter(([store]) => !varying.has(store) && !this.constants.has(store));
      for (const [store, expr] of found) {
        this.values.set(store, tangentOf(expr).value);
        this.constants.add(store);
      }
      isGrowing = found.length > 0;
    }
  }
}
