// A page of tables and still charts, with no script, so that it can also stand in a sandboxed frame.
import { escapeHtml } from "./escape-html.ts";
import { stillPage } from "./still-page.ts";
import { fractionOf, padded, type Range } from "./view/range.ts";
import { VIEW_STYLES } from "./view/styles.ts";
import { type Tick, ticks } from "./view/ticks.ts";

interface Curve {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly isLogarithmic?: boolean;
  /** Values at the same x, drawn behind y in another colour. */
  readonly behind?: readonly number[];
}

interface Section {
  readonly title: string;
  readonly note?: string;
  readonly rows: readonly (readonly string[])[];
  readonly curves?: readonly Curve[];
}

// In px.
const [WIDTH, HEIGHT, LEFT, BOTTOM, EDGE] = [440, 200, 62, 38, 12];

const STYLES = `
body { margin: 0 auto; padding: 12px; max-width: 1500px; background: var(--lw-page); }
h1 { margin: 0 0 12px; font-size: 20px; overflow-wrap: anywhere; }
main { column-gap: 12px; }
section { break-inside: avoid; margin-bottom: 12px; overflow-x: auto; }
h2 { margin: 0 0 4px; font-size: 15px; overflow-wrap: anywhere; }
p { margin: 0 0 4px; color: var(--lw-muted); }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 13px; }
td { padding: 2px 0 2px 18px; text-align: right; white-space: nowrap; }
tr:first-child td { white-space: normal; vertical-align: bottom; }
td:first-child { padding-left: 0; text-align: left; }
svg { display: block; width: 100%; margin-top: 6px; }
svg text { fill: var(--lw-muted); font-size: 11px; text-anchor: middle; }
.grid { stroke: var(--lw-grid); }
.curve { fill: none; stroke: var(--lw-accent); stroke-width: 1.5; stroke-linejoin: round; }
.behind { stroke: var(--lw-series-1); stroke-width: 3; opacity: 0.6; }`;

const rangeOf = (values: readonly number[], margin: number): Range =>
  padded(
    [values.reduce((a, b) => Math.min(a, b), values[0] ?? 0), values.reduce((a, b) => Math.max(a, b), values[0] ?? 0)],
    margin,
  );

function decades(range: Range): Tick[] {
  const stride = Math.ceil((range[1] - range[0]) / 8);
  const first = Math.ceil(range[0] / stride) * stride;
  const powers = Array.from({ length: Math.floor((range[1] - first) / stride) + 1 }, (_, i) => first + i * stride);
  return powers.map((power) => ({
    fraction: fractionOf(range, power),
    label: Math.abs(power) < 4 ? `${Number(`1e${power}`)}` : `1e${power}`,
  }));
}

function chart({ xLabel, yLabel, x, y, isLogarithmic, behind }: Curve): string {
  const lines = (behind ? [behind, y] : [y]).map((values) =>
    x
      .map((value, i) => [isLogarithmic ? Math.log10(value) : value, values[i]!] as const)
      .filter((point) => point.every(Number.isFinite)),
  );
  const points = lines.flat();
  const [xRange, yRange] = [
    rangeOf(
      points.map(([a]) => a),
      0,
    ),
    rangeOf(
      points.map(([, b]) => b),
      0.06,
    ),
  ];
  const across = (fraction: number): string => (LEFT + fraction * (WIDTH - LEFT - EDGE)).toFixed(1);
  const up = (fraction: number): string => (HEIGHT - BOTTOM - fraction * (HEIGHT - BOTTOM - EDGE)).toFixed(1);
  const polylines = lines.map((line, i) => {
    const pixels = new Set(line.map(([a, b]) => `${across(fractionOf(xRange, a))},${up(fractionOf(yRange, b))}`));
    return `<polyline class="curve${behind && i === 0 ? " behind" : ""}" points="${[...pixels].join(" ")}"/>`;
  });
  return [
    `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${escapeHtml(`${yLabel} against ${xLabel}`)}">`,
    ...(isLogarithmic ? decades(xRange) : ticks(xRange, 7)).map(
      ({ fraction, label }) =>
        `<path class="grid" d="M${across(fraction)} ${up(0)}V${up(1)}"/><text x="${across(fraction)}" y="${HEIGHT - BOTTOM + 14}">${label}</text>`,
    ),
    ...ticks(yRange, 7).map(
      ({ fraction, label }) =>
        `<path class="grid" d="M${across(0)} ${up(fraction)}H${across(1)}"/><text x="${LEFT - 5}" y="${up(fraction)}" dy="4" style="text-anchor:end">${label}</text>`,
    ),
    `<text x="${across(0.5)}" y="${HEIGHT - 6}">${escapeHtml(xLabel)}</text>`,
    `<text transform="translate(10 ${up(0.5)}) rotate(-90)">${escapeHtml(yLabel)}</text>`,
    `${polylines.join("")}</svg>`,
  ].join("");
}

function section({ title, note, rows, curves = [] }: Section): string {
  const table = rows
    .map(
      (row) =>
        `<tr>${row.map((cell) => `<td>${escapeHtml(cell).replace(/\.(?=\p{L})/gu, ".<wbr>")}</td>`).join("")}</tr>`,
    )
    .join("");
  return `<section class="lw-card"><h2>${escapeHtml(title)}</h2>${note ? `<p>${escapeHtml(note)}</p>` : ""}<table>${table}</table>${curves.map(chart).join("")}</section>`;
}

/** `columnWidth` is the least that its tables need, in px. */
export const findingsPage = (title: string, sections: readonly Section[], columnWidth = WIDTH): string =>
  stillPage(
    title,
    `${VIEW_STYLES}${STYLES}\nmain { column-width: ${columnWidth}px; }`,
    `<main>${sections.map(section).join("\n")}</main>`,
  );
