import { amplitudeSpectrum, decibels } from "./amplitude-spectrum.ts";
import type { SpectrumSpec } from "./spec.ts";
import type { SpectrumRows } from "./spectrum-recorder.ts";

export interface Spectrum {
  /** In Hz, from 0 to half the rate of the rows. Empty if there are too few rows. */
  readonly frequencies: Float64Array;
  /** One for each series, on the block's scale. */
  readonly levels: readonly Float64Array[];
}

/** An earlier run is drawn many times, but transformed once. */
const transformed = new WeakMap<SpectrumRows, Spectrum>();

export function spectrumOf(rows: SpectrumRows): Spectrum {
  if (!transformed.has(rows)) transformed.set(rows, transform(rows));
  return transformed.get(rows)!;
}

function transform({ spec, from, to, columns }: SpectrumRows): Spectrum {
  const { length } = columns[0]!;
  if (length === 0) return { frequencies: new Float64Array(0), levels: columns };
  const amplitudes = columns.map((column) => amplitudeSpectrum(column, spec.window));
  // Rounded, or an axis that ends at 49.999… Hz would lose its last label.
  const highest = Number(((length - 1) / (2 * (to - from))).toPrecision(10));
  return {
    frequencies: new Float64Array(length / 2 + 1).map((_, bin) => highest * ((2 * bin) / length)),
    levels: spec.scale === "dB" ? amplitudes.map(decibels) : amplitudes,
  };
}

/** The unit of a spectrum's levels. */
export const levelUnit = ({ scale, unit }: SpectrumSpec): string =>
  scale === "linear" ? unit : `dB${unit && ` re 1 ${unit}`}`;

/** The index of the highest level from `first` to `last`. The mean is passed over, since it is often far above any tone. */
export function peakIndex(columns: readonly Float64Array[], first: number, last: number): number {
  let [peak, highest] = [last, -Infinity];
  for (const levels of columns) {
    for (let i = Math.max(1, first); i <= last; i++) if (levels[i]! > highest) [peak, highest] = [i, levels[i]!];
  }
  return peak;
}
