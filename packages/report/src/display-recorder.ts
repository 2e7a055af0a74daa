import type { DisplaySpec } from "./spec.ts";
import { formatDigits } from "./view/format.ts";

export interface Reading {
  readonly name: string;
  /** Rounded to the display's digits. */
  readonly value: string;
  readonly unit: string;
}

/** What one display shows. */
export interface DisplayData extends Pick<DisplaySpec, "title" | "path"> {
  /** The time of the row, in s. Absent before the first. */
  readonly t?: number;
  readonly readings: readonly Reading[];
}

/** Keeps a display's values at the latest row. */
export class DisplayRecorder {
  readonly #spec: DisplaySpec;
  readonly #values: Float64Array;
  #t = NaN;

  constructor(spec: DisplaySpec) {
    this.#spec = spec;
    this.#values = new Float64Array(spec.series.length).fill(NaN);
  }

  add(t: number, values: ArrayLike<number>): void {
    const { series } = this.#spec;
    this.#t = t;
    for (let i = 0; i < series.length; i++) this.#values[i] = values[series[i]!.channel]!;
  }

  result(): DisplayData {
    const { title, path, digits, series } = this.#spec;
    const readings = series.map(({ name, unit }, i) => ({ name, value: formatDigits(this.#values[i]!, digits), unit }));
    return { title, path, t: Number.isNaN(this.#t) ? undefined : this.#t, readings };
  }
}
