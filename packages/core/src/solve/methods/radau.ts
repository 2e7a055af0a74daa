import type { Jacobian } from "../../compile/jacobian.ts";
import { Resumable } from "../work-budget.ts";
import { findPattern, type Pattern } from "./fill-in.ts";
import { JacobianValues } from "./jacobian-values.ts";
import { errorNorm, type Field, type Method, PAUSED, type Span, type Tolerance } from "./method.ts";
import { ShiftedLU } from "./sparse-lu.ts";

type Triple<T> = readonly [T, T, T];

const NODES: Triple<number> = [(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1];
// The inverse of the method's matrix has the eigenvalues γ and α ± iβ, and T takes it to that form.
const GAMMA = 3 + Math.cbrt(9) - Math.cbrt(3);
const ALPHA = 3 + (Math.cbrt(3) - Math.cbrt(9)) / 2;
const BETA = (3 ** (5 / 6) + 3 ** (7 / 6)) / 2;
const T: Triple<Triple<number>> = [
  [0.09443876248897524, -0.1412552950209542, 0.03002919410514742],
  [0.2502131229653333, 0.20412935229379994, -0.3829421127572619],
  [1, 1, 0],
];
const T_INVERSE: Triple<Triple<number>> = [
  [4.178718591551904, 0.32768282076106237, 0.5233764454994495],
  [-4.178718591551904, -0.32768282076106237, 0.47662355450055044],
  [0.5028726349457868, -2.571926949855605, 0.5960392048282249],
];

const MAX_ITERATIONS = 7;
const CONVERGED = 0;
/** An error that makes the controller about halve the step. */
const NOT_CONVERGED = 12;
/** Where in a step the cubic through its stages strays furthest. */
const WORST_FRACTION = 0.86;

/** The weight at θ of stage k in the cubic through the stages and 0; or in its slope. */
function weightAt(k: number, theta: number, isSlope = false): number {
  const own = NODES[k]!;
  const p = NODES[k === 0 ? 1 : 0];
  const q = NODES[k === 2 ? 1 : 2];
  const top = isSlope ? (theta - p) * (theta - q) + theta * (2 * theta - p - q) : theta * (theta - p) * (theta - q);
  return top / (own * (own - p) * (own - q));
}

/** The cubic at θ, or its slope, less `shift` times the last stage. */
function cubicAt(theta: number, stages: Triple<Float64Array>, out: Float64Array, isSlope = false, shift = 0): void {
  const a = weightAt(0, theta, isSlope);
  const b = weightAt(1, theta, isSlope);
  const c = weightAt(2, theta, isSlope) - shift;
  const u = stages[0];
  const v = stages[1];
  const w = stages[2];
  for (let i = 0; i < out.length; i++) out[i] = a * u[i]! + b * v[i]! + c * w[i]!;
}

function transform(matrix: Triple<Triple<number>>, from: Triple<Float64Array>, to: Triple<Float64Array>): void {
  const u = from[0];
  const v = from[1];
  const w = from[2];
  for (let k = 0; k < 3; k++) {
    const row = matrix[k]!;
    const out = to[k]!;
    for (let i = 0; i < out.length; i++) out[i] = row[0] * u[i]! + row[1] * v[i]! + row[2] * w[i]!;
  }
}

/** Radau IIA: implicit, L-stable and of order 5. Hairer and Wanner, vol. II, IV.8. */
export class Radau implements Method {
  readonly memory;
  readonly errorOrder = 4;
  readonly isImplicit = true;
  readonly #field: Field;
  readonly #tolerance: Tolerance;
  /** The stages, less x0: of the attempt, and of the last step that stood. */
  readonly #z: Triple<Float64Array>;
  readonly #last: Triple<Float64Array>;
  readonly #w: Triple<Float64Array>;
  readonly #f: Triple<Float64Array>;
  readonly #change: Triple<Float64Array>;
  readonly #x: Float64Array;
  readonly #slopes: JacobianValues;
  #pattern: { readonly of: Jacobian; readonly search: Resumable<Pattern> } | undefined;
  #factors: { readonly real: ShiftedLU; readonly complex: ShiftedLU } | undefined;
  #factoredStep = NaN;
  /** A Newton iteration that has paused: the end of its step, its number, and the size of the change before it. */
  readonly #paused = { t1: NaN, iteration: 0, before: NaN };
  /** Of the present Jacobian, once it has been asked for. */
  #fastestRate = NaN;
  /** Where the powers start from: no simple pattern, so that it has a share of every eigenvector. */
  #probe: Float64Array | undefined;

  constructor(field: Field, tolerance: Tolerance) {
    const { size } = (this.#field = field);
    const triple = (all = new Float64Array(3 * size)): Triple<Float64Array> => {
      return [all.subarray(0, size), all.subarray(size, 2 * size), all.subarray(2 * size)];
    };
    // `age` counts the steps since the Jacobian was worked out, and is infinite once it will not do.
    this.memory = {
      last: new Float64Array(3 * size),
      lastStep: 0,
      slopes: new Float64Array(0),
      point: new Float64Array(0),
      age: Infinity,
      isSlow: 0,
    };
    this.#tolerance = tolerance;
    this.#slopes = new JacobianValues(field, this.memory);
    this.#last = triple(this.memory.last);
    [this.#z, this.#w, this.#f, this.#change] = [triple(), triple(), triple(), triple()];
    this.#x = new Float64Array(size);
  }

  attempt(span: Span, isRetry: boolean): number {
    const { memory } = this;
    let outcome = this.#solve(span);
    if (outcome === NOT_CONVERGED && memory.age > 0) {
      memory.age = Infinity;
      outcome = this.#solve(span);
    }
    if (outcome !== CONVERGED) return outcome;
    const atStart = this.#defect(span, 0, isRetry);
    // The usual estimate is blind to the error between the stages of a stiff state, which the rows would show.
    const isResolvable = span.t1 - span.t0 > 1e-11 * Math.abs(span.t1);
    return isResolvable ? Math.max(atStart, this.#defect(span, WORST_FRACTION)) : atStart;
  }

  force(span: Span): number {
    return this.#solve(span);
  }

  accept({ t0, t1 }: Span): void {
    const { memory } = this;
    for (let k = 0; k < 3; k++) {
      const stage = this.#z[k]!;
      const last = this.#last[k]!;
      for (let i = 0; i < stage.length; i++) last[i] = stage[i]!;
    }
    memory.lastStep = t1 - t0;
    memory.age = memory.isSlow ? Infinity : memory.age + 1;
  }

  restart(): void {
    this.memory.lastStep = 0;
    this.memory.age = Infinity;
    this.#slopes.reset();
  }

  interpolate({ t0, t1, x0 }: Span, t: number, out: Float64Array): void {
    cubicAt((t - t0) / (t1 - t0), this.#last, out);
    for (let i = 0; i < out.length; i++) out[i]! += x0[i]!;
  }

  /** About the size of the Jacobian's largest eigenvalue, from eight powers. */
  fastestRate(): number {
    if (this.#fastestRate >= 0) return this.#fastestRate;
    const { rows, columns } = this.#field.jacobian;
    const slopes = this.#slopes.values;
    const to = this.#change[0];
    let from = (this.#probe ??= to.map((_, i) => Math.cos(i * i)));
    let logarithm = 0;
    for (let power = 0; power < 10; power++) {
      for (let i = 0; i < to.length; i++) to[i] = 0;
      for (let k = 0; k < rows.length; k++) to[rows[k]!]! += slopes[k]! * from[columns[k]!]!;
      let size = 0;
      for (let i = 0; i < to.length; i++) size = Math.max(size, Math.abs(to[i]!));
      if (!(size > 0)) return (this.#fastestRate = size);
      from = this.#change[1];
      for (let i = 0; i < to.length; i++) from[i] = to[i]! / size;
      if (power >= 2) logarithm += Math.log(size);
    }
    return (this.#fastestRate = Math.exp(logarithm / 8));
  }

  /** Solves for the stages, with a new Jacobian if the last will not do. Each phase keeps its place when it pauses. */
  #solve(span: Span): number {
    const { memory } = this;
    const { jacobian, budget } = this.#field;
    if (!jacobian.prepare(budget)) return PAUSED;
    if (memory.age === Infinity) {
      if (!this.#slopes.evaluate(span)) return PAUSED;
      memory.age = 0;
      this.#factoredStep = this.#fastestRate = NaN;
    }
    return this.#slopes.restore() && this.#factor(span, jacobian) ? this.#converge(span) : PAUSED;
  }

  /** Returns false if it has paused. */
  #factor({ t0, t1 }: Span, jacobian: Jacobian): boolean {
    const { size, budget } = this.#field;
    if (this.#pattern?.of !== jacobian) {
      this.#pattern = { of: jacobian, search: new Resumable(findPattern(size, jacobian.rows, jacobian.columns)) };
      this.#factors = undefined;
    }
    if (!this.#factors) {
      const pattern = this.#pattern.search.within(budget);
      if (!pattern) return false;
      this.#factors = { real: new ShiftedLU(pattern), complex: new ShiftedLU(pattern) };
    }
    const { real, complex } = this.#factors;
    // Rounded, so that steps which differ only by the rounding of the time share their factors.
    const step = Math.fround(t1 - t0) || t1 - t0;
    if (step !== this.#factoredStep) {
      real.reset();
      complex.reset();
      this.#factoredStep = step;
      this.#paused.t1 = NaN;
    } else if (complex.isFactored) return true;
    const { values } = this.#slopes;
    return real.factor(values, GAMMA / step, 0, budget) && complex.factor(values, ALPHA / step, -BETA / step, budget);
  }

  /** The simplified Newton iteration, from the last step's cubic carried on. */
  #converge(span: Span): number {
    const { t0, t1, x0, x1 } = span;
    const z = this.#z;
    const w = this.#w;
    const change = this.#change;
    const x = this.#x;
    const h = t1 - t0;
    const { real, complex } = this.#factors!;
    const { budget } = this.#field;
    const { lastStep } = this.memory;
    const paused = this.#paused;
    if (paused.t1 !== t1) {
      for (let k = 0; k < 3; k++)
        cubicAt(h < 20 * lastStep ? 1 + (NODES[k]! * h) / lastStep : 1, this.#last, z[k]!, false, 1);
      transform(T_INVERSE, z, w);
      paused.iteration = 0;
      paused.before = NaN;
    }
    paused.t1 = NaN;

    for (let i = 0; i < x.length; i++) x1[i] = x0[i]!;
    const rounding = Number.EPSILON * errorNorm(x0, span, this.#tolerance);
    const goal = Math.max(10 * rounding, Math.min(0.03, Math.sqrt(this.#tolerance.rtol)));
    for (let { iteration, before } = paused; iteration < MAX_ITERATIONS; iteration++) {
      if (budget.left <= 0) {
        paused.t1 = t1;
        paused.iteration = iteration;
        paused.before = before;
        return PAUSED;
      }
      budget.left -= 2 * real.cost;
      for (let k = 0; k < 3; k++) {
        const stage = z[k]!;
        for (let i = 0; i < x.length; i++) x[i] = x0[i]! + stage[i]!;
        this.#field.rates(k === 2 ? t1 : t0 + NODES[k]! * h, x, this.#f[k]!);
      }
      transform(T_INVERSE, this.#f, change);
      for (let i = 0; i < x.length; i++) {
        change[0][i]! -= (GAMMA / h) * w[0][i]!;
        change[1][i]! -= (ALPHA / h) * w[1][i]! + (BETA / h) * w[2][i]!;
        change[2][i]! -= (ALPHA / h) * w[2][i]! - (BETA / h) * w[1][i]!;
      }
      real.solveReal(change[0]);
      complex.solve(change[1], change[2]);
      for (let i = 0; i < x.length; i++) {
        w[0][i]! += change[0][i]!;
        w[1][i]! += change[1][i]!;
        w[2][i]! += change[2][i]!;
      }
      transform(T, w, z);
      for (let i = 0; i < x.length; i++) x1[i] = x0[i]! + z[2][i]!;

      let size = 0;
      for (let k = 0; k < 3; k++) size = Math.max(size, errorNorm(change[k]!, span, this.#tolerance));
      const rate = size / before;
      this.memory.isSlow = Number(iteration > 1 && rate > 1e-3);
      if (size <= Math.max(goal / 100, 4 * rounding) || (rate < 1 && (rate / (1 - rate)) * size < goal))
        return CONVERGED;
      if (!(size < Infinity) || rate >= 1) break;
      before = size;
    }
    return NOT_CONVERGED;
  }

  /** The error at θ: by how much the cubic fails the equation there, through (γ/h − J)⁻¹. */
  #defect(span: Span, theta: number, isRefined = false): number {
    const { t0, t1, x0, f0 } = span;
    const x = this.#x;
    const slope = this.#change[0];
    const error = this.#change[1];
    const h = t1 - t0;
    cubicAt(theta, this.#z, slope, true);
    cubicAt(theta, this.#z, error);
    // A second pass, from the corrected point, keeps a stiff state that starts off its rest from counting in full.
    for (let pass = 0; pass < (isRefined ? 2 : 1); pass++) {
      for (let i = 0; i < x.length; i++) x[i] = x0[i]! + error[i]!;
      if (theta === 0 && pass === 0) for (let i = 0; i < x.length; i++) error[i] = f0[i]!;
      else this.#field.rates(t0 + theta * h, x, error);
      for (let i = 0; i < x.length; i++) error[i]! -= slope[i]! / h;
      this.#factors!.real.solveReal(error);
    }
    return errorNorm(error, span, this.#tolerance);
  }
}
