import type { SpectrumSpec } from "./spec.ts";

/** The rows that a spectrum is taken from: evenly spaced, and an even number of them. */
export interface SpectrumRows {
  readonly spec: SpectrumSpec;
  /** The times of the first and the last, in s. */
  readonly from: number;
  readonly to: number;
  /** One for each series. They are empty until there are enough rows. */
  readonly columns: readonly Float64Array[];
}

const MIN_ROWS = 8;

/** Two gaps are equal if they differ by less than this share of the time, which is its rounding. */
const ROUNDING = 16 * Number.EPSILON;

/** Keeps the latest rows of a spectrum's signals as they came, in fixed memory. Thinning would move their frequencies. */
export class SpectrumRecorder {
  readonly #spec: SpectrumSpec;
  /** A row is the time, then a value for each series. */
  readonly #width: number;
  /** One more than is asked for, since the last may be left out. */
  readonly #capacity: number;
  readonly #ring: Float64Array;
  #count = 0;

  constructor(spec: SpectrumSpec) {
    this.#spec = spec;
    this.#width = 1 + spec.series.length;
    this.#capacity = spec.rows + 1;
    this.#ring = new Float64Array(this.#capacity * this.#width);
  }

  add(t: number, values: ArrayLike<number>): void {
    const { series } = this.#spec;
    const start = (this.#count++ % this.#capacity) * this.#width;
    this.#ring[start] = t;
    for (let i = 0; i < series.length; i++) this.#ring[start + 1 + i] = values[series[i]!.channel]!;
  }

  result(): SpectrumRows {
    const spec = this.#spec;
    const [first, length] = this.#evenStretch();
    const columns = spec.series.map((_, i) => new Float64Array(length).map((_, row) => this.#at(first + row, 1 + i)));
    const [from, to] = length > 0 ? [this.#at(first, 0), this.#at(first + length - 1, 0)] : [0, 0];
    return { spec, from, to, columns };
  }

  #at(row: number, offset: number): number {
    return this.#ring[(row % this.#capacity) * this.#width + offset]!;
  }

  /** The row at the stop time may come early, and a deploy may change the spacing of a run that is under way. */
  #evenStretch(): [first: number, length: number] {
    if (this.#count < MIN_ROWS) return [0, 0];
    const gapBefore = (row: number): number => this.#at(row, 0) - this.#at(row - 1, 0);
    const isInStep = (row: number, later: number): boolean =>
      Math.abs(gapBefore(row) - gapBefore(later)) <= ROUNDING * Math.abs(this.#at(later, 0));
    const last = this.#count - (isInStep(this.#count - 2, this.#count - 1) ? 1 : 2);
    const earliest = Math.max(0, last + 1 - this.#spec.rows);
    let first = last;
    while (first > earliest && isInStep(first, last)) first--;
    // An even count puts the last frequency at exactly half the rate of the rows.
    const length = 2 * Math.floor((last + 1 - first) / 2);
    return length < MIN_ROWS ? [0, 0] : [last + 1 - length, length];
  }
}
