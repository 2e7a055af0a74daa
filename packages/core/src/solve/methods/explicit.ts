import { errorNorm, type Field, type Method, type Span, type Tolerance } from "./method.ts";

type Weights = readonly number[];

/** An embedded Runge-Kutta pair. Its last stage is at the end of the step; any after that serve only the dense output. */
export interface Pair {
  readonly errorOrder: number;
  readonly stageCount: number;
  readonly c: Weights;
  /** Stage i + 1 is taken at t + c[i + 1] h, with the weights a[i]. */
  readonly a: readonly Weights[];
  readonly error: Weights;
  /** A second estimate, of lower order, which tells how far the first overstates the error. */
  readonly roughError?: Weights;
  /** The terms of the dense output beyond Hermite's cubic. */
  readonly dense: readonly Weights[];
}

export class Explicit implements Method {
  readonly memory: { stages: Float64Array };
  readonly errorOrder: number;
  readonly isImplicit = false;
  readonly #pair: Pair;
  readonly #field: Field;
  readonly #tolerance: Tolerance;
  readonly #stages: Float64Array[];
  readonly #terms: Float64Array[];
  readonly #scratch: Float64Array;
  /** One for each stage. */
  readonly #errorWeights: Weights;
  #hasTerms = false;

  constructor(pair: Pair, field: Field, tolerance: Tolerance) {
    const { size } = field;
    [this.#pair, this.#field, this.#tolerance, this.errorOrder] = [pair, field, tolerance, pair.errorOrder];
    const stages = new Float64Array(size * pair.c.length);
    this.memory = { stages };
    this.#stages = pair.c.map((_, i) => stages.subarray(i * size, (i + 1) * size));
    this.#terms = pair.dense.map(() => new Float64Array(size));
    this.#errorWeights = Array.from({ length: pair.stageCount }, (_, j) => pair.error[j] ?? 0);
    this.#scratch = new Float64Array(size);
  }

  attempt(span: Span): number {
    const { stageCount, error, roughError } = this.#pair;
    this.#hasTerms = false;
    this.#field.explicitStep(span, stageCount, this.memory.stages);
    const fine = errorNorm(this.#combine(error, span, this.#scratch), span, this.#tolerance);
    if (!roughError || fine === 0) return fine;
    const rough = errorNorm(this.#combine(roughError, span, this.#scratch), span, this.#tolerance);
    return fine * (fine / Math.hypot(fine, 0.1 * rough));
  }

  /** The step times the fastest rate of decay, from the last two stages, which are both at its end. */
  stiffness(span: Span): number {
    const { stageCount, a } = this.#pair;
    const last = this.#stages[stageCount - 1]!;
    const other = this.#stages[stageCount - 2]!;
    const shift = this.#combine(a[stageCount - 3]!, span, this.#scratch);
    let rise = 0;
    let run = 0;
    for (let i = 0; i < last.length; i++) {
      const scale = this.#tolerance.atol + this.#tolerance.rtol * Math.abs(span.x1[i]!);
      rise += ((last[i]! - other[i]!) / scale) ** 2;
      run += ((span.x1[i]! - (span.x0[i]! + shift[i]!)) / scale) ** 2;
    }
    return run > 0 ? (span.t1 - span.t0) * Math.sqrt(rise / run) : 0;
  }

  leap(t: number): boolean {
    return this.#field.leap(t, this.#errorWeights, this.#tolerance);
  }

  force(): number {
    return Infinity;
  }

  accept(): void {}

  restart(): void {}

  /** x0 + θ (F0 + (1 − θ) (F1 + θ (F2 + (1 − θ) (F3 + …)))) */
  interpolate(span: Span, t: number, out: Float64Array): void {
    const { stageCount, c, dense } = this.#pair;
    const terms = this.#terms;
    if (!this.#hasTerms) {
      for (let stage = stageCount; stage < c.length; stage++) this.#take(stage, span, this.#scratch);
      dense.forEach((weights, k) => this.#combine(weights, span, terms[k]!));
      this.#hasTerms = true;
    }
    const { t0, t1, x0, x1, f0 } = span;
    const [h, f1] = [t1 - t0, this.#stages[stageCount - 1]!];
    const theta = (t - t0) / h;
    for (let i = 0; i < out.length; i++) {
      let sum = 0;
      for (let k = terms.length - 1; k >= 0; k--) sum = (sum + terms[k]![i]!) * (k % 2 === 0 ? 1 - theta : theta);
      const change = x1[i]! - x0[i]!;
      const bend = h * f0[i]! - change;
      out[i] = x0[i]! + theta * (change + (1 - theta) * (bend + theta * (change - h * f1[i]! - bend + sum)));
    }
  }

  #take(stage: number, span: Span, x: Float64Array): void {
    const { t0, t1 } = span;
    const fraction = this.#pair.c[stage]!;
    this.#combine(this.#pair.a[stage - 1]!, span, x, span.x0);
    this.#field.rates(fraction === 1 ? t1 : t0 + fraction * (t1 - t0), x, this.#stages[stage]!);
  }

  /** base + h Σ weight stage */
  #combine(weights: Weights, { t0, t1 }: Span, out: Float64Array, base?: Float64Array): Float64Array {
    const { stages } = this.memory;
    const h = t1 - t0;
    const size = out.length;
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j < weights.length; j++) if (weights[j] !== 0) sum += h * weights[j]! * stages[j * size + i]!;
      out[i] = base ? sum + base[i]! : sum;
    }
    return out;
  }
}
