// No rule uses :has(), which has the browser look over Node-RED's whole page at each change.
import { VIEW_STYLES } from "@loopwire/report/view";

const CANVAS = `
.loopwire-named-inputs .red-ui-flow-port-input { display: none; }
.loopwire-input .red-ui-flow-port:hover { stroke: var(--red-ui-port-selected-color); fill: var(--red-ui-port-selected-color); }
.loopwire-optional .red-ui-flow-port { fill: var(--red-ui-view-background); }
.loopwire-optional .loopwire-port-name { opacity: 0.6; }
.loopwire-port-name {
  font-size: 9px; fill: var(--red-ui-primary-text-color); pointer-events: none; user-select: none;
  stroke: var(--red-ui-view-background); stroke-width: 2px; paint-order: stroke;
}
.loopwire-sign { font-size: 14px; font-weight: bold; }
.loopwire-caption { font-size: 11px; fill: #444; stroke: none; pointer-events: none; user-select: none; }
.loopwire-captioned .red-ui-flow-node-label-text { transform: translateY(-7px); }
.loopwire-branch { fill: none; stroke: var(--red-ui-link-color); stroke-width: 3; pointer-events: none; }
`;

const DIALOG = `
.red-ui-editor .form-row.loopwire-field { display: grid; grid-template-columns: 122px 1fr 62px; gap: 2px 8px; align-items: center; margin-bottom: 8px; }
.red-ui-editor .form-row.loopwire-field[hidden] { display: none; }
.red-ui-editor .form-row.loopwire-field > :is(input[type="text"], select, textarea, label) { width: 100%; margin: 0; }
.loopwire-field label { overflow-wrap: anywhere; }
.loopwire-field textarea { font-family: var(--red-ui-monospace-font); resize: vertical; }
.red-ui-editor .form-row.loopwire-field input[type="checkbox"] { width: auto; margin: 0; justify-self: start; }
.loopwire-field .loopwire-note { grid-column: 2 / 4; }
.loopwire-code :is(.node-text-editor, .loopwire-note) { grid-column: 1 / 4; }
.loopwire-code .node-text-editor { min-width: 0; height: 320px; }
.loopwire-code :is(label, .loopwire-unit) { display: none !important; }
.loopwire-note, .loopwire-unit, .loopwire-summary, .loopwire-hint { color: var(--red-ui-secondary-text-color); font-size: 12px; }
.loopwire-note, .loopwire-summary { width: 0; min-width: 100%; }
.loopwire-summary { margin-top: 16px; }
.loopwire-wrong { color: var(--red-ui-text-color-error); }
#loopwire-form { min-width: 480px; }
`;

const SIDEBAR = `
.lw.loopwire-scope {
  position: absolute; inset: 0; display: flex; flex-direction: column; color-scheme: inherit; font-family: inherit;
  --lw-page: var(--red-ui-secondary-background); --lw-card: var(--red-ui-secondary-background);
  --lw-text: var(--red-ui-primary-text-color); --lw-muted: var(--red-ui-secondary-text-color);
  --lw-border: var(--red-ui-secondary-border-color); --lw-grid: var(--red-ui-view-grid-color);
}
.loopwire-pane { position: absolute; inset: 0; container-type: size; }
@container (max-height: 520px) {
  .lw.loopwire-scope { overflow: hidden auto; }
  .loopwire-scope .loopwire-scroller { flex: none; overflow: visible; }
  .loopwire-scope .lw-single .lw-chart.lw-chart { height: 160px; }
}
@container (max-width: 400px) { .loopwire-scope .lw-toolbar p { display: none; } }
.loopwire-bar { display: flex; flex: none; align-items: center; gap: 6px; padding: 6px 8px; background: var(--red-ui-primary-background); }
.loopwire-tools { display: flex; flex: none; gap: 2px; }
.loopwire-tools button.red-ui-button { width: 28px; height: 28px; padding: 0; line-height: 26px; }
.loopwire-tools button.red-ui-button[aria-pressed="true"] { background: var(--red-ui-secondary-background-selected); box-shadow: inset 0 -2px var(--lw-accent); }
.loopwire-state { flex: 1; min-width: 0; font-size: 12px; line-height: 1.2; font-variant-numeric: tabular-nums; }
.loopwire-problem {
  flex: none; padding: 6px 8px; font: inherit; font-size: 12px; text-align: left; overflow-wrap: anywhere; cursor: pointer;
  color: var(--red-ui-text-color-error); background: none; border: 0; border-bottom: 1px solid var(--lw-border);
}
.loopwire-scope :is(.loopwire-problem, .loopwire-hint, .loopwire-note):empty, .loopwire-tuning[hidden] { display: none; }
.loopwire-scroller { flex: 1; min-height: 0; overflow: hidden auto; padding: 0 8px; }
.loopwire-scope .loopwire-hint { margin: 12px 0; }
.loopwire-scope .lw-card { padding: 6px 0 0; border: 0; border-bottom: 1px solid var(--lw-border); border-radius: 0; }
.loopwire-scope .lw-plots { gap: 0; }
.loopwire-scope .lw-displays { grid-template-columns: repeat(auto-fit, minmax(min(200px, 100%), 1fr)); gap: 0 20px; }
.loopwire-scope .lw-display { padding-bottom: 4px; }
.loopwire-scope .lw-display b { font-size: 18px; }
.lw.loopwire-scope .lw-note { font-size: 11px; line-height: 1.3; }
.loopwire-scope .lw-toolbar { margin: 0; padding: 4px 0; }
.loopwire-scope .lw-toolbar p { font-size: 11px; line-height: 1.2; }
.loopwire-scope .lw-toolbar p span { display: none; }
.loopwire-scope .lw-button { min-width: 26px; height: 24px; padding: 0 6px; font-size: 12px; }
.loopwire-scope .lw-heading h2 { font-size: 13px; line-height: 1.4; }
.loopwire-scope :is(.lw-legend button, .lw-key, .lw-instant, .lw-readout dd) { font-size: 12px; }
.loopwire-scope .lw-chart { height: 160px; }
.loopwire-scope .lw-single .lw-chart { height: 280px; }
.loopwire-scope .lw-floor { aspect-ratio: 16 / 10; min-height: 170px; max-height: 36vh; margin: 0; }
.loopwire-scope .lw-readout { margin: 2px 0 6px; }
.loopwire-scope .lw-readout div { display: flex; gap: 6px; align-items: baseline; }
.loopwire-scope .lw-readout :is(dt, dd) { margin: 0; font-weight: normal; }
.loopwire-tuning { flex: none; border-top: 1px solid var(--lw-border); }
.red-ui-editor .loopwire-tuning select { flex: 1; width: 0; height: 26px; margin: 0; padding: 0 4px; font-size: 12px; }
.loopwire-tuning .loopwire-note { padding: 0 8px 6px; }
.loopwire-sliders { max-height: 17vh; overflow-y: auto; padding: 4px 8px; }
.loopwire-slider { display: grid; grid-template-columns: 72px 1fr 72px; gap: 6px; align-items: center; height: 26px; font-size: 12px; }
.loopwire-slider span { overflow: hidden; text-overflow: ellipsis; }
.loopwire-tuned span { font-weight: bold; color: var(--lw-accent); }
.red-ui-editor .loopwire-slider input { width: 100%; min-width: 0; height: 22px; margin: 0; font-size: 12px; accent-color: var(--lw-accent); }
`;

const ANALYSIS = `
.loopwire-analysis { position: absolute; inset: 0; display: flex; flex-direction: column; }
.loopwire-analysis iframe { flex: 1; min-height: 0; border: 0; border-top: 1px solid var(--red-ui-secondary-border-color); }
.loopwire-questions { padding: 8px; }
.loopwire-export .loopwire-note { margin-top: 6px; }
.loopwire-export { border-bottom: 1px solid var(--red-ui-secondary-border-color); }
.loopwire-questions summary { margin-bottom: 6px; cursor: pointer; }
.red-ui-editor label.loopwire-question { display: grid; grid-template-columns: 60px 1fr; align-items: center; margin-bottom: 4px; }
.red-ui-editor label.loopwire-question[hidden] { display: none; }
.red-ui-editor .loopwire-question :is(select, input[type="text"]) { width: 100%; height: 28px; margin: 0; padding: 0 4px; }
`;

const SCHEDULE = `
.loopwire-jobs { grid-column: 1 / 4; min-width: 720px; font-size: 12px; }
.loopwire-jobs.input-error { border: 0 !important; }
.loopwire-jobs + .loopwire-unit + .loopwire-note { display: none; }
.loopwire-sheet { width: 0; min-width: 100%; max-height: 50vh; overflow: auto; border: 1px solid var(--red-ui-form-input-border-color); }
.loopwire-sheet table { width: 100%; border-collapse: collapse; }
.loopwire-sheet :is(th, td) { padding: 0; white-space: nowrap; border: 1px solid var(--red-ui-secondary-border-color); }
.loopwire-sheet :is(th, .loopwire-available) { background: var(--red-ui-tertiary-background); }
.loopwire-sheet th { padding: 0 6px; text-align: left; }
.loopwire-sheet thead { position: sticky; top: 0; }
.loopwire-sheet th:first-child { width: 1px; text-align: right; font-weight: normal; color: var(--red-ui-secondary-text-color); }
.loopwire-sheet .loopwire-resource { padding: 0; }
.loopwire-sheet th div { display: flex; align-items: center; }
.loopwire-sheet .loopwire-remove { width: 1px; }
.red-ui-editor .form-row .loopwire-sheet input[type="text"] {
  width: auto; min-width: 100%; height: 26px; margin: 0; padding: 0 6px; border: 0; border-radius: 0; background: none; font: inherit; field-sizing: content;
}
.red-ui-editor .form-row .loopwire-sheet th input[type="text"] { flex: 1; min-width: 40px; padding-right: 0; }
.red-ui-editor .form-row .loopwire-sheet input[type="text"]:focus { outline: 2px solid var(--red-ui-form-input-focus-color); outline-offset: -2px; }
.loopwire-sheet button { width: 22px; padding: 0; border: 0; background: none; color: var(--red-ui-secondary-text-color); cursor: pointer; }
.loopwire-sheet button:hover, .loopwire-sheet .loopwire-wrong-row th:first-child { color: var(--red-ui-text-color-error); }
.loopwire-sheet .loopwire-wrong-row > * { background: color-mix(in srgb, var(--red-ui-text-color-error) 10%, var(--red-ui-secondary-background)); }
.loopwire-sheet td.loopwire-wrong { padding: 4px 6px; white-space: normal; }
.loopwire-sheet td.loopwire-wrong div { width: 0; min-width: 100%; }
.loopwire-wrong-table { color: var(--red-ui-text-color-error); }
.loopwire-sheet-tools { display: flex; align-items: center; gap: 6px; margin: 6px 0 10px; }
.loopwire-sheet-tools .loopwire-hint { flex: 1; width: 0; line-height: 1.3; }
.loopwire-schedule .loopwire-questions p { margin: 0; font-size: 12px; overflow-wrap: anywhere; }
.red-ui-editor .loopwire-schedule select { width: 100%; height: 28px; margin-bottom: 4px; padding: 0 4px; }
.red-ui-editor .loopwire-schedule select[hidden] { display: none; }
`;

const WAYPOINTS = `
.loopwire-waypoints { grid-column: 1 / -1; min-width: 0; }
.loopwire-waypoints svg { display: block; width: 100%; height: 300px; touch-action: none; user-select: none; }
.loopwire-waypoints circle { fill: #fff; stroke: var(--lw-accent); stroke-width: 2; cursor: grab; }
.loopwire-waypoints .loopwire-halt circle { stroke: #d6221a; }
.loopwire-waypoints g > circle + text { font-size: 11px; fill: #222; pointer-events: none; }
.red-ui-editor .loopwire-waypoints textarea { width: 100%; box-sizing: border-box; font-family: monospace; }
.loopwire-log-table { grid-column: 1 / 4; min-width: 0; }
.loopwire-log-table .loopwire-table-file { margin-top: 6px; }
.red-ui-editor .loopwire-table-file { margin-bottom: 8px; font-family: var(--red-ui-primary-font); }
.red-ui-editor .loopwire-table-file input[type="file"] { width: auto; height: auto; border: 0; padding: 0 4px; font-size: 12px; }
.red-ui-editor .loopwire-table-file input[hidden] { display: none; }
`;

const SAFETY = `
.loopwire-safety {
  --light: #9aa3ad; position: fixed; z-index: 100000; top: 3px; left: 50%; transform: translateX(-50%); box-sizing: border-box;
  display: flex; align-items: center; gap: 8px; width: clamp(280px, 100vw - 520px, 860px); height: 36px; padding: 0 3px 0 10px;
  border-left: 6px solid var(--light); border-radius: 4px; background: #2b2f36; color: #fff; font: 12px/1.3 var(--red-ui-primary-font, sans-serif);
}
.loopwire-safety-low { top: auto; bottom: 46px; }
#red-ui-notifications.loopwire-below-safety { top: 44px; }
.loopwire-safety[hidden] { display: none; }
.loopwire-safety[data-state="armed"] { --light: #3fbf5f; }
.loopwire-safety:is([data-state="disconnected"], [data-state="arming"]) { --light: #f0b429; }
.loopwire-safety[data-state="faulted"] { --light: #ff5147; }
.loopwire-safety-text { flex: 1; min-width: 0; }
.loopwire-safety-text > * { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.loopwire-safety-detail { color: #d5d9de; font-variant-numeric: tabular-nums; }
.loopwire-safety button { flex: none; width: 96px; height: 30px; border: 0; border-radius: 3px; font: inherit; font-weight: bold; cursor: pointer; }
.loopwire-safety .loopwire-safety-exposure { background: #f0b429; color: #222; }
.loopwire-safety-exposure[hidden] { display: none; }
.loopwire-safety-action { background: #e8eaed; color: #222; }
.loopwire-safety-action:disabled { opacity: 0.4; cursor: default; }
.loopwire-safety .loopwire-safety-stop { background: #d6221a; color: #fff; outline: 2px solid #ffd400; outline-offset: -2px; font-size: 15px; letter-spacing: 1px; }
`;

export const EDITOR_STYLES = VIEW_STYLES + CANVAS + DIALOG + SIDEBAR + ANALYSIS + SCHEDULE + WAYPOINTS + SAFETY;
