/** What runs along the bottom of a plot. */
export interface Axis {
  readonly symbol: string;
  readonly unit: string;
  /** The names of the buttons that move a zoomed view to the left and to the right. */
  readonly moves: readonly [left: string, right: string];
  /** Where the legend reads while nothing is pointed at: at the end of the view, or at its highest point past the first. */
  readonly rest: "end" | "peak";
}

export const TIME_AXIS: Axis = { symbol: "t", unit: "s", moves: ["Earlier", "Later"], rest: "end" };

export const FREQUENCY_AXIS: Axis = { symbol: "f", unit: "Hz", moves: ["Lower", "Higher"], rest: "peak" };
