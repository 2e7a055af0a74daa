// The axes of a still chart, as SVG.
import { escapeHtml } from "../escape-html.ts";
import { fractionOf, padded, type Range } from "../view/range.ts";
import { type Tick, ticks } from "../view/ticks.ts";

export interface Axis {
  readonly label: string;
  readonly ticks: readonly Tick[];
  /** From 0 to 1 along it. */
  readonly fractionOf: (value: number) => number;
}

/** In px, for a fraction of an axis. */
export type Scale = (fraction: number) => string;

// In px.
export const [WIDTH, LEFT, EDGE] = [440, 62, 12];
const [HEIGHT, BOTTOM] = [200, 38];
/** The height of the charts that stand side by side in a sweep's report. */
export const TALL = 290;

function decades(range: Range): Tick[] {
  const stride = Math.ceil((range[1] - range[0]) / 8);
  const first = Math.ceil(range[0] / stride) * stride;
  const powers = Array.from({ length: Math.floor((range[1] - first) / stride) + 1 }, (_, i) => first + i * stride);
  return powers.map((power) => ({
    fraction: fractionOf(range, power),
    label: Math.abs(power) < 4 ? `${Number(`1e${power}`)}` : `1e${power}`,
  }));
}

/** With fewer than two decades to mark, the marks are those of a linear axis. */
function logarithmicTicks(range: Range): Tick[] {
  const marks = decades(range);
  if (marks.length >= 2) return marks;
  const linear = ticks([10 ** range[0], 10 ** range[1]], 6);
  return linear.map(({ label }) => ({ label, fraction: fractionOf(range, Math.log10(Number(label))) }));
}

/** An axis that holds the finite ones of these values, with `margin` of their span to spare at each end. */
export function axisOf(label: string, values: readonly number[], margin: number, isLogarithmic = false): Axis {
  const scale = isLogarithmic ? Math.log10 : (value: number): number => value;
  const finite = values.map(scale).filter(Number.isFinite);
  const end = (pick: (a: number, b: number) => number): number => finite.reduce((a, b) => pick(a, b), finite[0] ?? 0);
  const range = padded([end(Math.min), end(Math.max)], margin);
  return {
    label,
    ticks: isLogarithmic ? logarithmicTicks(range) : ticks(range, 7),
    fractionOf: (value) => fractionOf(range, scale(value)),
  };
}

/** `marks` draws over the grid. `top` is room above the axes, for a legend. */
export function frame(
  x: Axis,
  y: Axis,
  marks: (across: Scale, up: Scale) => string,
  { height = HEIGHT, top = EDGE, hasGrid = true } = {},
): string {
  const across: Scale = (fraction) => (LEFT + fraction * (WIDTH - LEFT - EDGE)).toFixed(1);
  const up: Scale = (fraction) => (height - BOTTOM - fraction * (height - BOTTOM - top)).toFixed(1);
  const grid = (path: string): string => (hasGrid ? `<path class="grid" d="${path}"/>` : "");
  return [
    `<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${escapeHtml(`${y.label} against ${x.label}`)}">`,
    ...x.ticks.map(
      ({ fraction, label }) =>
        `${grid(`M${across(fraction)} ${up(0)}V${up(1)}`)}<text x="${across(fraction)}" y="${height - BOTTOM + 14}">${label}</text>`,
    ),
    ...y.ticks.map(
      ({ fraction, label }) =>
        `${grid(`M${across(0)} ${up(fraction)}H${across(1)}`)}<text x="${LEFT - 5}" y="${up(fraction)}" dy="4" style="text-anchor:end">${label}</text>`,
    ),
    `<text x="${across(0.5)}" y="${height - 6}">${escapeHtml(x.label)}</text>`,
    `<text transform="translate(10 ${up(0.5)}) rotate(-90)">${escapeHtml(y.label)}</text>`,
    `${marks(across, up)}</svg>`,
  ].join("");
}
