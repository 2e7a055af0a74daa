import { escapeHtml } from "../escape-html.ts";
import { formatNumber } from "../view/format.ts";
import { type Axis, axisOf, EDGE, frame, LEFT, TALL, WIDTH } from "./frame.ts";
import { type Measure, spansDecades } from "./scatter.ts";

/** Each cell shows the greatest z of the runs that fall in it. */
export interface HeatMap {
  readonly kind: "heat map";
  readonly x: Measure;
  readonly y: Measure;
  readonly z: Measure;
}

interface Cells extends Axis {
  readonly count: number;
  readonly cellOf: (value: number) => number;
}

const [MAX_CELLS, MAX_LABELS] = [40, 8];
/** From pale to dark, so that it reads in grey and without red or green. */
const RAMP = [
  [255, 247, 200],
  [254, 196, 96],
  [236, 112, 50],
  [170, 40, 70],
  [70, 16, 80],
] as const;

function colorAt(fraction: number): string {
  const place = Math.min(Math.max(fraction, 0), 1) * (RAMP.length - 1);
  const i = Math.min(Math.floor(place), RAMP.length - 2);
  return `rgb(${RAMP[i]!.map((from, c) => Math.round(from + (place - i) * (RAMP[i + 1]![c]! - from))).join()})`;
}

/** A cell for each value of a grid. Many values, or random ones, are put in equal bins, of a few runs each. */
function cellsOf({ label, values, isLogarithmic }: Measure): Cells {
  const levels = [...new Set(values)].sort((a, b) => a - b);
  if (levels.length > MAX_CELLS || (levels.length === values.length && levels.length > MAX_LABELS)) {
    const axis = axisOf(label, levels, 0, isLogarithmic);
    const count = Math.max(3, Math.min(MAX_CELLS, Math.round(Math.sqrt(values.length / 4))));
    return { ...axis, count, cellOf: (value) => Math.min(count - 1, Math.floor(axis.fractionOf(value) * count)) };
  }
  const cellOf = (value: number): number => levels.indexOf(value);
  const fractionOf = (value: number): number => (cellOf(value) + 0.5) / levels.length;
  const shown = levels.filter((_, i) => i % Math.ceil(levels.length / MAX_LABELS) === 0);
  const digits =
    [3, 5, 8].find((n) => new Set(shown.map((value) => formatNumber(value, n))).size === shown.length) ?? 12;
  const ticks = shown.map((value) => ({ fraction: fractionOf(value), label: formatNumber(value, digits) }));
  return { label, ticks, fractionOf, count: levels.length, cellOf };
}

function legend({ label, ticks }: Axis): string {
  const [steps, width] = [61, WIDTH - LEFT - EDGE];
  const swatches = Array.from(
    { length: steps },
    (_, i) =>
      `<rect x="${LEFT + (i * width) / steps}" y="16" width="${width / steps}" height="9" fill="${colorAt(i / (steps - 1))}"/>`,
  );
  const marks = ticks.map(
    ({ fraction, label }) => `<text x="${(LEFT + fraction * width).toFixed(1)}" y="37">${label}</text>`,
  );
  return `<text x="${LEFT + width / 2}" y="11">${escapeHtml(label)}</text>${swatches.join("")}${marks.join("")}`;
}

export function heatMapChart({ x, y, z }: HeatMap): string {
  const [columns, rows] = [cellsOf(x), cellsOf(y)];
  const greatest = new Map<number, number>();
  z.values.forEach((value, run) => {
    const cell = rows.cellOf(y.values[run]!) * columns.count + columns.cellOf(x.values[run]!);
    // A failure is NaN, which no value outweighs.
    greatest.set(cell, Math.max(greatest.get(cell) ?? -Infinity, value));
  });
  const shown = [...greatest.values()];
  const scale = axisOf(z.label, shown, 0, spansDecades(shown));
  return frame(
    columns,
    rows,
    (across, up) => {
      const cells = [...greatest].map(([cell, value]) => {
        const [i, j] = [cell % columns.count, Math.floor(cell / columns.count)];
        const [left, right] = [across(i / columns.count), across((i + 1) / columns.count)];
        const [bottom, top] = [up(j / rows.count), up((j + 1) / rows.count)];
        const outline = `M${left} ${bottom}H${right}V${top}H${left}z`;
        if (!Number.isNaN(value))
          return `<path d="${outline}" fill="${colorAt(scale.fractionOf(value))}"><title>${formatNumber(value)}</title></path>`;
        const middle = `M${across((i + 0.5) / columns.count)} ${up((j + 0.5) / rows.count)}`;
        return `<path class="failed" d="${outline}"><title>failed</title></path><path class="cross" d="${middle}m-2-2l4 4m-4 0l4-4"/>`;
      });
      return `<g class="cells">${cells.join("")}${shown.every(Number.isNaN) ? "" : legend(scale)}</g>`;
    },
    { height: TALL, top: 46, hasGrid: false },
  );
}
