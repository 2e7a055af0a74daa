import { enforce } from "../compile/check.ts";
import type { Model } from "../compile/compile.ts";
import type { Jacobian } from "../compile/jacobian.ts";
import type { Assignment, Routine } from "../backend/listing.ts";
import type { Regime, Routines } from "../compile/regime.ts";
import type { Slots } from "../compile/slots.ts";
import type { Variable } from "../graph/expr.ts";
import { evaluator } from "../graph/traverse.ts";
import { diagnose } from "./diagnose.ts";
import type { Field, Span, Tolerance } from "./methods/method.ts";
import { WorkBudget } from "./work-budget.ts";

/** The cost of compiling a line of a regime's code, in the units of a `WorkBudget`. */
const COMPILING_COST = 300;

/** The numbers of one run, and the code that now works on them. */
export class Context implements Field {
  readonly model: Model;
  readonly slots: Slots;
  readonly size: number;
  readonly valueCount: number;
  readonly budget: WorkBudget;
  /** It is replaced by a longer one if a regime needs more room. */
  m: Float64Array;
  regime: Regime;
  code: Routines;
  /** Fills in the outputs of the delays, for the time in `m`. */
  recall: Routine = () => undefined;
  /** The code of each regime so far, tied to this `m`. */
  readonly #loaded = new Map<Regime, Routines>();

  constructor(model: Model) {
    [this.model, this.slots, this.regime] = [model, model.slots, model.free];
    this.size = model.system.rates.length;
    this.valueCount = model.layout.size;
    this.budget = new WorkBudget(model.free.program.hasCalls);
    const { m, routines } = model.free.program.load(undefined, (now) => this.recall(now));
    [this.m, this.code] = [m, routines];
    this.#loaded.set(model.free, routines);
  }

  readonly read = (leaf: Variable): number => this.m[this.regime.layout.slotOf(leaf)]!;

  write(leaf: Variable, value: number): void {
    this.m[this.regime.layout.slotOf(leaf)] = value;
  }

  assign(assignments: readonly Assignment[]): void {
    const valueOf = evaluator(this.read);
    for (const [target, value] of assignments)
      this.write(target, value.kind === "variable" ? this.read(value) : valueOf(value));
  }

  enter(regime: Regime): void {
    if (!this.#loaded.has(regime)) {
      const { m, routines } = regime.program.load(this.m, (now) => this.recall(now));
      if (m !== this.m) this.#loaded.clear();
      this.#loaded.set(regime, routines);
      this.m = m;
      this.budget.left -= COMPILING_COST * regime.program.length;
    }
    [this.regime, this.code] = [regime, this.#loaded.get(regime)!];
    this.code.constants(this.m);
    this.code.timed(this.m);
  }

  /** Values that are refused change nothing. The other parameters get their `old` values. */
  tune(values: ReadonlyMap<string, number>, old = this.read): void {
    const valueOf = (leaf: Variable): number => (values.size > 0 ? values.get(leaf.name) : undefined) ?? old(leaf);
    enforce(this.model.constantChecks, valueOf);
    const { parameters } = this.model.system;
    for (let i = 0; i < parameters.length; i++) this.m[this.slots.parameters + i] = valueOf(parameters[i]!);
    this.enter(this.regime);
  }

  /** Sets the time and, if they are given, the continuous states. */
  place(t: number, x?: Float64Array): void {
    const { m, slots } = this;
    if (x) for (let i = 0; i < x.length; i++) m[slots.states + i] = x[i]!;
    m[slots.time] = t;
    this.code.timed(m);
    this.recall(m);
  }

  rates(t: number, x: Float64Array, out: Float64Array): void {
    const { m, slots } = this;
    for (let i = 0; i < x.length; i++) m[slots.states + i] = x[i]!;
    m[slots.time] = t;
    this.code.timedForRates(m);
    this.recall(m);
    this.code.rates(m);
    for (let i = 0; i < out.length; i++) out[i] = m[slots.rates + i]!;
  }

  explicitStep({ t0, t1, x0, f0, x1 }: Span, count: number, stages: Float64Array): void {
    const { m, slots, size, code } = this;
    const { states, rates } = slots;
    for (let i = 0; i < size; i++) {
      m[states + i] = x0[i]!;
      m[rates + i] = stages[i] = f0[i]!;
    }
    m[slots.time] = t0;
    m[slots.stepEnd] = t1;
    code.step(m, this.recall);
    code.rates(m);
    const last = (count - 1) * size;
    for (let i = size, from = this.regime.keptStages; i < last; i++) stages[i] = m[from++]!;
    for (let i = 0; i < size; i++) {
      x1[i] = m[states + i]!;
      stages[last + i] = m[rates + i]!;
    }
  }

  leap(t: number, weights: readonly number[], { atol, rtol }: Tolerance): boolean {
    const { m, slots, size, code } = this;
    const { states, rates, startStates, startRates } = slots;
    const kept = this.regime.keptStages - size;
    const last = weights.length - 1;
    const h = t - m[slots.time]!;
    m[slots.stepEnd] = t;
    code.step(m, this.recall);
    code.rates(m);
    let isAccurate = true;
    for (let i = 0; i < size; i++) {
      let error = weights[0]! * m[startRates + i]! + weights[last]! * m[rates + i]!;
      for (let j = 1; j < last; j++) error += weights[j]! * m[kept + j * size + i]!;
      const scale = Math.max(Math.abs(m[startStates + i]!), Math.abs(m[states + i]!));
      isAccurate &&= Math.abs(h * error) <= atol + rtol * scale && scale < Infinity;
    }
    if (isAccurate) return true;
    m.copyWithin(states, startStates, startStates + size).copyWithin(rates, startRates, startRates + size);
    this.place(m[slots.startTime]!);
    return false;
  }

  get jacobian(): Jacobian {
    return this.regime.jacobian();
  }

  valuesAt(t: number, x: Float64Array): Float64Array {
    this.place(t, x);
    return this.m;
  }

  /** Works out the rates, and throws if a state or an output is not finite, or a check fails. */
  accept(): void {
    this.code.accept(this.m);
    if (Number.isFinite(this.m[this.slots.alarm])) return;
    const fault = diagnose(this);
    if (fault) throw fault;
  }
}
