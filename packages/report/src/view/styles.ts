import { colorVariable, DARK_COLORS, LIGHT_COLORS } from "./palette.ts";

const seriesColors = (colors: readonly string[]): string =>
  colors.map((color, series) => `${colorVariable(series)}: ${color};`).join(" ");

export const THEME = `
.lw {
  color-scheme: light dark; color: var(--lw-text); font: 14px/1.45 system-ui, sans-serif;
  --lw-page: #f5f6f8; --lw-card: #ffffff; --lw-text: #1c2430; --lw-muted: #5b6675;
  --lw-border: #dce0e6; --lw-grid: #e9ecf0; --lw-accent: var(--lw-series-0); ${seriesColors(LIGHT_COLORS)}
}
@media (prefers-color-scheme: dark) {
  .lw {
    --lw-page: #12151a; --lw-card: #1a1f26; --lw-text: #e4e8ee; --lw-muted: #9aa5b4;
    --lw-border: #313945; --lw-grid: #29303a; ${seriesColors(DARK_COLORS)}
  }
}
.lw * { box-sizing: border-box; }
.lw :focus-visible { outline: 2px solid var(--lw-accent); outline-offset: 1px; }
.lw-card { background: var(--lw-card); border: 1px solid var(--lw-border); border-radius: 10px; padding: 12px 14px; }
.lw-heading { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 2px 16px; }
.lw-heading h2 { margin: 0; font-size: 15px; font-weight: 600; overflow-wrap: anywhere; }
.lw-button {
  min-width: 32px; height: 32px; padding: 0 10px; font: inherit; color: inherit; cursor: pointer;
  background: var(--lw-card); border: 1px solid var(--lw-border); border-radius: 7px;
}
.lw-button:hover { border-color: var(--lw-muted); }
.lw-button:disabled, .lw-button[aria-disabled="true"] { opacity: 0.5; cursor: default; border-color: var(--lw-border); }
`;

const PLOTS = `
.lw-plots { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
.lw-toolbar {
  position: sticky; top: 0; z-index: 1; display: flex; align-items: center; justify-content: space-between;
  gap: 16px; margin: -8px 0; padding: 8px 0; background: var(--lw-page);
}
.lw-toolbar p { margin: 0; color: var(--lw-muted); font-size: 13px; }
.lw-tools { display: flex; flex: none; gap: 4px; margin-left: auto; }
@media (max-width: 560px) { .lw-toolbar { flex-wrap: wrap; gap: 4px; } }
@media (hover: none) { .lw-toolbar p { display: none; } }
.lw-plot { padding-bottom: 6px; break-inside: avoid; }
.lw-instant { color: var(--lw-muted); font-size: 13px; font-variant-numeric: tabular-nums; }
.lw-legend { display: flex; flex-wrap: wrap; max-height: 87px; overflow-y: auto; margin: 2px -6px 4px; }
.lw-legend button {
  display: flex; align-items: center; gap: 6px; padding: 3px 6px; font: inherit; font-size: 13px; color: inherit;
  text-align: left; background: none; border: 0; border-radius: 5px; cursor: pointer; outline-offset: -2px;
}
.lw-legend button:hover { background: var(--lw-grid); }
.lw-legend button[aria-pressed="false"] { opacity: 0.5; text-decoration: line-through; }
.lw-legend svg { flex: none; stroke-width: 3; }
.lw-name { overflow-wrap: anywhere; }
.lw-value { flex: none; width: 10.5ch; white-space: nowrap; color: var(--lw-muted); font-variant-numeric: tabular-nums; }
.lw-chart { height: 210px; overflow: hidden; user-select: none; }
.lw-single .lw-chart { height: 380px; }
.lw .lw-note { margin: 2px 0 4px; color: var(--lw-muted); font-size: 12px; }
.lw-note:empty { display: none; }
.lw-marker, .lw-cursor { position: absolute; top: 0; bottom: 0; pointer-events: none; }
.lw-marker { border-left: 1px solid var(--lw-text); opacity: 0.6; }
.lw-cursor { border-left: 1px dashed var(--lw-muted); }
.lw .u-wrap { position: relative; }
.lw .u-wrap canvas { position: relative; display: block; width: 100%; height: 100%; }
.lw .u-over, .lw .u-under, .lw .u-axis, .lw .u-select { position: absolute; }
.lw .u-over { cursor: crosshair; }
.lw .u-select { background: var(--lw-accent); opacity: 0.15; pointer-events: none; }
`;

const DISPLAYS = `
.lw-displays { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(260px, 100%), 1fr)); gap: 12px; }
.lw-displays:empty { display: none; }
.lw .lw-display dl { max-height: 210px; margin: 2px 0 0; overflow-y: auto; }
.lw-display dl div { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; overflow-wrap: anywhere; }
.lw .lw-display dt { font-weight: normal; }
.lw .lw-display dd { margin: 0 0 0 auto; line-height: 1.35; }
.lw-display b { font-size: 22px; font-weight: 600; font-variant-numeric: tabular-nums; }
.lw-display dd span { color: var(--lw-muted); }
`;

const ROBOT = `
.lw-floor { position: relative; width: 100%; aspect-ratio: 4 / 3; min-height: 220px; max-height: 58vh; margin-top: 8px; }
.lw-floor svg { position: absolute; width: 100%; height: 100%; }
.lw-axes path { fill: none; stroke: var(--lw-grid); shape-rendering: crispEdges; }
.lw-axes text { fill: var(--lw-muted); font-size: 12px; }
.lw-route, .lw-trail { fill: none; stroke: var(--lw-accent); stroke-width: 3.5; stroke-linejoin: round; }
.lw-route { opacity: 0.2; }
.lw-other-route { fill: none; stroke: var(--lw-text); stroke-width: 2; opacity: 0.25; }
.lw-wanted { fill: none; stroke: var(--lw-text); stroke-width: 1.25; stroke-dasharray: 5 5; }
.lw-target { fill: none; stroke: var(--lw-series-1); stroke-width: 2; }
.lw-body { fill: var(--lw-card); fill-opacity: 0.85; stroke: var(--lw-text); stroke-width: 1.25; }
.lw-axle { stroke: var(--lw-muted); }
.lw-wheel { fill: var(--lw-text); }
.lw-nose { fill: var(--lw-accent); }
.lw-key { display: flex; flex-wrap: wrap; gap: 0 14px; color: var(--lw-muted); font-size: 13px; }
.lw-key span { display: flex; align-items: center; gap: 6px; }
.lw-readout { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 6px 12px; margin: 8px 0 12px; }
.lw-readout div:nth-child(5) { grid-column: span 2; }
.lw-readout dt { color: var(--lw-muted); font-size: 12px; }
.lw-readout dd { margin: 0; white-space: nowrap; font-variant-numeric: tabular-nums; }
.lw-playback { display: flex; align-items: center; gap: 8px; }
.lw-playback input { flex: 1; min-width: 0; height: 32px; margin: 0; accent-color: var(--lw-accent); }
.lw-play { width: 68px; color: var(--lw-card); background: var(--lw-accent); border: 0; font-weight: 600; }
.lw-clock { min-width: 7ch; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
`;

/** For the plots, the displays, the robot view and the playback controls. They apply only inside an element of class `lw`. */
export const VIEW_STYLES = THEME + PLOTS + DISPLAYS + ROBOT;
