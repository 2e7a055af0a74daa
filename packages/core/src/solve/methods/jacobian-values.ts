import type { Field, Span } from "./method.ts";

/** With more entries than this, a checkpoint holds the point at which the Jacobian was evaluated, if that is shorter. */
const MOST_SAVED_ENTRIES = 50_000;

/** The Jacobian at one point. Its evaluation can pause, and returns false if it has. */
export class JacobianValues {
  values: Float64Array = new Float64Array(0);
  readonly #field: Field;
  /** One of the two is empty. */
  readonly #memory: { slopes: Float64Array; point: Float64Array };
  #nextGroup = 0;
  /** Not until the first evaluation, nor after a checkpoint has been read. */
  #isKnown = false;

  constructor(field: Field, memory: { slopes: Float64Array; point: Float64Array }) {
    [this.#field, this.#memory] = [field, memory];
  }

  /** Drops an evaluation that has paused. */
  reset(): void {
    this.#nextGroup = 0;
  }

  evaluate({ t0, x0 }: Span): boolean {
    const field = this.#field;
    const memory = this.#memory;
    const point = field.valuesAt(t0, x0);
    if (!this.#fill(point)) return false;
    if (this.values.length > Math.max(MOST_SAVED_ENTRIES, field.valueCount)) {
      [memory.slopes, memory.point] = [new Float64Array(0), point.slice(0, field.valueCount)];
    } else if (memory.slopes !== this.values) [memory.slopes, memory.point] = [this.values, new Float64Array(0)];
    return true;
  }

  /** Gets back the values that a checkpoint stands for. */
  restore(): boolean {
    if (this.#isKnown) return true;
    if (this.#memory.point.length > 0) return this.#fill(this.#memory.point);
    this.values = this.#memory.slopes;
    return (this.#isKnown = true);
  }

  #fill(point: Float64Array): boolean {
    const { jacobian, budget } = this.#field;
    if (this.values.length !== jacobian.rows.length) this.values = new Float64Array(jacobian.rows.length);
    this.#nextGroup = jacobian.fill(point, this.values, this.#nextGroup, budget);
    return (this.#isKnown = this.#nextGroup === 0);
  }
}
