// A page of tables and still charts, with no script, so that it can also stand in a sandboxed frame.
import { escapeHtml } from "./escape-html.ts";
import { stillPage } from "./still-page.ts";
import { type Bands, bandsChart } from "./still/bands.ts";
import { type Curve, curveChart } from "./still/curve.ts";
import { WIDTH } from "./still/frame.ts";
import { type HeatMap, heatMapChart } from "./still/heat-map.ts";
import { type Scatter, scatterChart } from "./still/scatter.ts";
import { VIEW_STYLES } from "./view/styles.ts";

export type Chart = Curve | Bands | Scatter | HeatMap;

export interface Section {
  readonly title: string;
  readonly note?: string;
  readonly rows: readonly (readonly string[])[];
  readonly curves?: readonly Chart[];
}

const STYLES = `
body { margin: 0 auto; padding: 12px; max-width: 1500px; background: var(--lw-page); }
h1 { margin: 0 0 12px; font-size: 20px; overflow-wrap: anywhere; }
main { column-gap: 12px; }
section { break-inside: avoid; margin-bottom: 12px; overflow-x: auto; }
h2 { margin: 0 0 4px; font-size: 15px; overflow-wrap: anywhere; }
p { margin: 0 0 4px; color: var(--lw-muted); white-space: pre-line; overflow-wrap: anywhere; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 13px; }
td { padding: 2px 0 2px 18px; text-align: right; white-space: nowrap; }
tr:first-child td { white-space: normal; vertical-align: bottom; }
td:first-child { padding-left: 0; text-align: left; }
svg { display: block; width: 100%; margin-top: 6px; }
svg text { fill: var(--lw-muted); font-size: 11px; text-anchor: middle; }
.grid { stroke: var(--lw-grid); }
.curve { fill: none; stroke: var(--lw-accent); stroke-width: 1.5; stroke-linejoin: round; }
.behind { stroke: var(--lw-series-1); stroke-width: 3; opacity: 0.6; }
.band { color: var(--lw-accent); fill: currentColor; fill-opacity: 0.25; stroke: currentColor; stroke-linejoin: round; }
.orange { color: var(--lw-series-1); stroke-width: 1.5; }
.dots { stroke: var(--lw-accent); stroke-width: 4; stroke-linecap: round; opacity: 0.7; }
.cross { stroke: var(--lw-series-1); stroke-width: 1.2; pointer-events: none; }
.cells rect, .cells path:not(.cross) { shape-rendering: crispEdges; }
.failed { fill: var(--lw-border); }`;

function chart(figure: Chart): string {
  if (!("kind" in figure)) return curveChart(figure);
  if (figure.kind === "bands") return bandsChart(figure);
  return figure.kind === "scatter" ? scatterChart(figure) : heatMapChart(figure);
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

/** Sections are read across, and those in a row are equally tall. */
const IN_ROWS = `main { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(${WIDTH}px, 100%), 1fr)); }`;

/** Sections flow down columns, whose width is the least that their tables need, in px, or else stand in rows. */
export const findingsPage = (title: string, sections: readonly Section[], layout: number | "rows" = WIDTH): string =>
  stillPage(
    title,
    `${VIEW_STYLES}${STYLES}\n${layout === "rows" ? IN_ROWS : `main { column-width: ${layout}px; }`}`,
    `<main>${sections.map(section).join("\n")}</main>`,
  );
