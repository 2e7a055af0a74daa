/** A trace scaled so that the plot runs from 0 to 1. A gap is null. */
export type Trace = ArrayLike<number | null | undefined>;

/** The rows on the top and bottom edges of a band. */
export interface Envelope {
  readonly upper: readonly number[];
  readonly lower: readonly number[];
}

/** Swings closer than this, in px, run together on the screen. */
const LEGIBLE_SWING = 4;
/** A swing lower than this share of the plot is no blot. */
const VISIBLE_SWING = 0.02;
/** In px. */
const SLICE_WIDTH = 6;
const MIN_SLICE_ROWS = 4;
/** A slice that falls between two swings cuts a notch in the band. */
const MIN_SLICE_SWINGS = 4;

/** The outline of a trace that swings too fast to draw as a line across `width` px; undefined for any other. */
export function envelope(trace: Trace, width: number): Envelope | undefined {
  let swings = 0;
  let direction = 0;
  for (let row = 0; row < trace.length; row++) {
    if (typeof trace[row] !== "number") return undefined;
    const change = row > 0 ? trace[row]! - trace[row - 1]! : 0;
    if (Math.abs(change) < VISIBLE_SWING || Math.sign(change) === direction) continue;
    direction = Math.sign(change);
    swings++;
  }
  if (swings <= width / LEGIBLE_SWING) return undefined;

  const sliceRows = Math.max(MIN_SLICE_ROWS, trace.length * Math.max(SLICE_WIDTH / width, MIN_SLICE_SWINGS / swings));
  const slices = Math.max(1, Math.floor(trace.length / sliceRows));
  const upper = [0];
  const lower = [0];
  for (let slice = 0; slice < slices; slice++) {
    const start = Math.round((slice * trace.length) / slices);
    const end = Math.round(((slice + 1) * trace.length) / slices);
    let [highest, lowest] = [start, start];
    // Later rows win ties in the last slice, so that a relay's band ends square.
    const isLast = slice === slices - 1;
    for (let row = start; row < end; row++) {
      if (trace[row]! > trace[highest]! || (isLast && trace[row] === trace[highest])) highest = row;
      if (trace[row]! < trace[lowest]! || (isLast && trace[row] === trace[lowest])) lowest = row;
    }
    upper.push(highest);
    lower.push(lowest);
  }
  return { upper: [...upper, trace.length - 1], lower: [...lower, trace.length - 1] };
}
