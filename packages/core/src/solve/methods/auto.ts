import { DOPRI5 } from "./dopri5.ts";
import { Explicit } from "./explicit.ts";
import type { Field, Method, Span, Tolerance } from "./method.ts";
import { Radau } from "./radau.ts";

/** How many steps must speak for the other method before it takes over. It doubles at each return, so that they do not take turns. */
const FIRST_PATIENCE = 15;
const MAX_PATIENCE = 500;

/** The explicit pair, until the fastest decay and not the accuracy limits its steps; then Radau, for as long as that lasts. */
export class Auto implements Method {
  readonly memory;
  readonly #explicit: Explicit;
  readonly #radau: Radau;

  constructor(field: Field, tolerance: Tolerance) {
    const [explicit, radau] = [new Explicit(DOPRI5, field, tolerance), new Radau(field, tolerance)];
    [this.#explicit, this.#radau] = [explicit, radau];
    this.memory = { isStiff: 0, votes: 0, patience: FIRST_PATIENCE, explicit: explicit.memory, radau: radau.memory };
  }

  get errorOrder(): number {
    return this.#current.errorOrder;
  }

  get isImplicit(): boolean {
    return this.#current.isImplicit;
  }

  attempt(span: Span, isRetry: boolean): number {
    const { memory } = this;
    if (memory.votes >= memory.patience) {
      if (memory.isStiff) memory.patience = Math.min(2 * memory.patience, MAX_PATIENCE);
      memory.isStiff = 1 - memory.isStiff;
      memory.votes = 0;
      this.restart();
    }
    // Where the Jacobian changes within a step, retries are the only sign of stiffness.
    if (isRetry && !memory.isStiff) memory.votes += 0.5;
    return this.#current.attempt(span, isRetry);
  }

  leap(t: number): boolean {
    const { isStiff, votes, patience } = this.memory;
    return !isStiff && votes < patience && this.#explicit.leap(t);
  }

  force(span: Span): number {
    Object.assign(this.memory, { isStiff: 1, votes: 0 });
    return this.#radau.force(span);
  }

  accept(span: Span, isCut: boolean): void {
    const { memory } = this;
    this.#current.accept(span, isCut);

    if (memory.isStiff) {
      const isEasy = (span.t1 - span.t0) * this.#radau.fastestRate() < 1;
      memory.votes = isEasy ? memory.votes + 1 : 0;
    } else if (!isCut) {
      memory.votes = this.#explicit.stiffness(span) > 1 ? memory.votes + 1 : Math.max(0, memory.votes - 0.25);
    }
  }

  interpolate(span: Span, t: number, out: Float64Array): void {
    this.#current.interpolate(span, t, out);
  }

  restart(): void {
    this.#radau.restart();
  }

  get #current(): Method {
    return this.memory.isStiff ? this.#radau : this.#explicit;
  }
}
