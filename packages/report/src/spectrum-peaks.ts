import type { SpectrumRows } from "./spectrum-recorder.ts";
import { levelUnit, peakIndex, spectrumOf } from "./spectrum.ts";
import { formatDigits, formatFrequency } from "./view/format.ts";

/** The strongest tone of each signal of a spectrum, in words. */
export function describePeaks(rows: SpectrumRows): { readonly name: string; readonly text: string }[] {
  const { frequencies, levels } = spectrumOf(rows);
  const describe = (samples: Float64Array, levels: Float64Array): string => {
    if (samples.length === 0) return "too few rows for a spectrum";
    if (samples.every((value) => value === samples[0])) return "constant, with no peak";
    const peak = peakIndex([levels], 0, levels.length - 1);
    const height = `${formatDigits(levels[peak]!, 4)} ${levelUnit(rows.spec)}`.trimEnd();
    return `peak of ${height} at ${formatFrequency(frequencies, peak)} Hz`;
  };
  return rows.spec.series.map(({ name }, i) => ({ name, text: describe(rows.columns[i]!, levels[i]!) }));
}
