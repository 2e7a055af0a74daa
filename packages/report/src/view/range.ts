export type Range = readonly [min: number, max: number];

/** A span below this share of its values is rounding noise. */
const RESOLUTION = 1e-12;
/** Near the smallest doubles, below which ticks cannot be told apart. */
const TINY = 1e-300;

/** Half of the span, because the whole may overflow. */
export function halfSpan([min, max]: Range): number {
  return max / 2 - min / 2;
}

export function middle([min, max]: Range): number {
  return min / 2 + max / 2;
}

/** 0 at the range's minimum and 1 at its maximum. */
export function fractionOf(range: Range, value: number): number {
  return (value / 2 - range[0] / 2) / halfSpan(range);
}

export function valueAt([min, max]: Range, fraction: number): number {
  return min * (1 - fraction) + max * fraction;
}

export function around(center: number, half: number): Range {
  return [Math.max(center - half, -Number.MAX_VALUE), Math.min(center + half, Number.MAX_VALUE)];
}

/** The least and greatest values, ignoring NaN; [0, 0] if there are none. */
export function extent(columns: readonly Float64Array[]): Range {
  let [min, max] = [Infinity, -Infinity];
  for (const column of columns) {
    for (const value of column) {
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  return min <= max ? [min, max] : [0, 0];
}

/** Whether the range is too narrow to be an axis. */
export function isFlat(range: Range): boolean {
  return halfSpan(range) <= Math.max(TINY, RESOLUTION * Math.abs(middle(range)));
}

/** An axis for values in `range`, with `margin` of the span to spare at each end. A constant gets room around it. */
export function padded(range: Range, margin: number): Range {
  const center = middle(range);
  if (isFlat(range)) return around(center, Math.abs(center) > 100 * TINY ? Math.abs(center) / 10 : 1);
  return margin === 0 ? range : around(center, halfSpan(range) * (1 + 2 * margin));
}

/** The last row at or before `t`, or the first row if `t` comes before it. */
export function rowAt(times: Float64Array, t: number): number {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const probe = Math.ceil((low + high) / 2);
    if (times[probe]! <= t) low = probe;
    else high = probe - 1;
  }
  return low;
}

export function nearestRow(times: Float64Array, t: number): number {
  const row = rowAt(times, t);
  return row + 1 < times.length && times[row + 1]! - t < t - times[row]! ? row + 1 : row;
}
