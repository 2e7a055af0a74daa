// The markup that every row of the chart shares.
import { escapeHtml } from "../escape-html.ts";

/** A time's place across the chart, from 0 to 100. */
export const across = (time: number, horizon: number): number => Number(((100 * time) / horizon).toFixed(3));

export const tooltip = (lines: readonly (string | false)[]): string =>
  ` title="${escapeHtml(lines.filter(Boolean).join("\n"))}"`;

/** A name beside a track. All three are markup. */
export const lane = (label: string, track: string, style = "", title = ""): string =>
  `<div class="lw-lane${style && ` ${style}`}"${title}><div class="lw-label">${label}</div><div class="lw-track">${track}</div></div>`;

/** A drawing that fills its track: 100 units wide, and `height` high. */
export const drawing = (height: number, shapes: string): string =>
  `<svg viewBox="0 0 100 ${height}" preserveAspectRatio="none">${shapes}</svg>`;
