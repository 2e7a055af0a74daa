import { type DisplayData, DisplayRecorder } from "./display-recorder.ts";
import type { InstrumentSpecs } from "./spec.ts";
import { SpectrumRecorder, type SpectrumRows } from "./spectrum-recorder.ts";

/** The displays and spectra of a run. They are given every row, before any thinning. */
export class Instruments {
  readonly #displays: readonly DisplayRecorder[];
  readonly #spectra: readonly SpectrumRecorder[];

  constructor({ displays = [], spectra = [] }: InstrumentSpecs) {
    this.#displays = displays.map((spec) => new DisplayRecorder(spec));
    this.#spectra = spectra.map((spec) => new SpectrumRecorder(spec));
  }

  add(t: number, values: ArrayLike<number>): void {
    for (const display of this.#displays) display.add(t, values);
    for (const spectrum of this.#spectra) spectrum.add(t, values);
  }

  displays(): DisplayData[] {
    return this.#displays.map((display) => display.result());
  }

  spectra(): SpectrumRows[] {
    return this.#spectra.map((spectrum) => spectrum.result());
  }
}
