import { formatFrequency, formatNumber } from "./format.ts";

/** What runs along the bottom of a plot. */
export interface Axis {
  readonly symbol: string;
  readonly unit: string;
  /** One of the places along it, as the legend gives it. */
  readonly format: (places: Float64Array, index: number) => string;
  /** The names of the buttons that move a zoomed view to the left and to the right. */
  readonly moves: readonly [left: string, right: string];
  /** Where the legend reads while nothing is pointed at: at the end of the view, or at its highest point past the first. */
  readonly rest: "end" | "peak";
  /** How to work the plots, and what a band in them means. */
  readonly hint: string;
  readonly bandHint: string;
}

export const TIME_AXIS: Axis = {
  symbol: "t",
  unit: "s",
  format: (times, index) => formatNumber(times[index]!, 7),
  moves: ["Earlier", "Later"],
  rest: "end",
  hint: "Drag across a plot to zoom, double-click to reset, click a name to hide it.",
  bandHint: "A shaded band is a signal too fast to draw.",
};

export const FREQUENCY_AXIS: Axis = {
  symbol: "f",
  unit: "Hz",
  format: formatFrequency,
  moves: ["Lower", "Higher"],
  rest: "peak",
  hint: "The legend reads the highest peak in view. Drag to zoom in on another.",
  bandHint: "A shaded band is detail too fine to draw.",
};
