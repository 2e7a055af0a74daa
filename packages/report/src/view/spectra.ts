import type { SpectrumRows } from "../spectrum-recorder.ts";
import { levelUnit, spectrumOf } from "../spectrum.ts";
import { FREQUENCY_AXIS } from "./axis.ts";
import type { Traces } from "./chart.ts";
import { formatNumber } from "./format.ts";
import { LinkedPlots } from "./linked-plots.ts";
import type { PlotData } from "./plot.ts";
import { extent } from "./range.ts";

function tracesOf(rows: SpectrumRows): Traces {
  const { frequencies, levels } = spectrumOf(rows);
  return { times: frequencies, columns: levels };
}

function noteOn(rows: SpectrumRows): string {
  const { spec, from, to, columns } = rows;
  const highest = spectrumOf(rows).frequencies.at(-1);
  if (highest === undefined) return "There are too few rows for a spectrum.";
  return (
    `${columns[0]!.length.toLocaleString("en")} rows from t = ${formatNumber(from, 7)} to ${formatNumber(to, 7)} s, ` +
    `${spec.window} window. A tone above ${formatNumber(highest)} Hz shows at a false frequency: to reach it, ` +
    "shorten the run's “every”."
  );
}

const keyOf = ({ spec }: SpectrumRows): string =>
  JSON.stringify([spec.path, spec.unit, spec.scale, spec.series.map(({ name }) => name)]);

function plotOf(rows: SpectrumRows, earlier: readonly SpectrumRows[]): PlotData {
  const { title, series } = rows.spec;
  const { times, columns } = tracesOf(rows);
  const ghost = earlier.find((other) => keyOf(other) === keyOf(rows));
  return {
    title,
    unit: levelUnit(rows.spec),
    times,
    series: series.map(({ name }, i) => ({ name, values: columns[i]! })),
    ghost: ghost && tracesOf(ghost),
    note: noteOn(rows),
  };
}

/** Amplitude spectra, on one frequency axis. */
export class Spectra {
  readonly #plots: LinkedPlots;

  constructor(parent: HTMLElement, spectra: readonly SpectrumRows[]) {
    this.#plots = new LinkedPlots(
      parent,
      spectra.map((rows) => plotOf(rows, [])),
      FREQUENCY_AXIS,
    );
  }

  /** Takes new rows for the same spectra. Those of an `earlier` run are drawn faintly behind. */
  setData(spectra: readonly SpectrumRows[], earlier: readonly SpectrumRows[]): void {
    const plots = spectra.map((rows) => plotOf(rows, earlier));
    this.#plots.setData(plots, [0, extent(plots.map(({ times }) => times))[1] || 1]);
  }

  destroy(): void {
    this.#plots.destroy();
  }
}
