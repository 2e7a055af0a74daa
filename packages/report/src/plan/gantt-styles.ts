import { THEME } from "../view/styles.ts";

/** Each set of marks on the axis: the least width of the chart that shows it, in px, and its most gaps. */
export const DENSITIES = [
  { width: 0, gaps: 2.5 },
  { width: 560, gaps: 5 },
  { width: 960, gaps: 9 },
];

const densityRules = DENSITIES.map(
  ({ width }, i) =>
    `@container (min-width: ${width}px) { .lw-gantt .lw-ticks:nth-child(n) { display: none; } .lw-gantt .lw-ticks:nth-child(${i + 1}) { display: block; } }`,
);

export const GANTT_STYLES = `${THEME}
.lw-gantt {
  container-type: inline-size; width: 100%; background: var(--lw-card); font-size: 13px;
  --lw-names: min(var(--lw-longest), 33cqw); --lw-edge: 10px; --lw-row: 26px; --lw-load: 46px;
  --lw-late: var(--lw-series-1);
}
.lw-gantt.lw-dense { --lw-row: 15px; }
.lw-dense .lw-jobs { font-size: 11px; }
.lw-gantt .lw-crowded { --lw-load: 24px; }
.lw-gantt .lw-lanes { position: relative; }
.lw-long .lw-part { max-height: 420px; overflow: hidden auto; scrollbar-gutter: stable; }
.lw-long .lw-part + .lw-part { border-bottom: 1px solid var(--lw-border); }
.lw-gantt .lw-lane { position: relative; display: flex; height: var(--lw-row); padding-right: var(--lw-edge); }
.lw-dense .lw-jobs .lw-lane:where(:nth-child(odd)) { background: color-mix(in srgb, var(--lw-text) 4%, transparent); }
.lw-gantt .lw-jobs .lw-lane:hover { background: color-mix(in srgb, var(--lw-accent) 10%, transparent); }
.lw-gantt .lw-label { flex: none; align-self: center; width: var(--lw-names); padding-right: 10px; line-height: 1.25; }
.lw-gantt .lw-label, .lw-label small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.lw-label small { display: block; color: var(--lw-muted); font-size: 11px; font-weight: 400; }
.lw-crowded .lw-label small { display: none; }
.lw-gantt .lw-track { position: relative; flex: 1; min-width: 0; }
.lw-track svg { position: absolute; width: 100%; height: 100%; overflow: visible; }
.lw-track path { vector-effect: non-scaling-stroke; }
.lw-gantt .lw-rules { position: absolute; inset: 0 var(--lw-edge) 0 var(--lw-names); }
.lw-ticks span { position: absolute; top: 0; bottom: 0; border-left: 1px solid var(--lw-grid); }
.lw-gantt .lw-axis { position: sticky; top: 0; z-index: 1; background: var(--lw-card); border-bottom: 1px solid var(--lw-border); }
.lw-axis .lw-lane { height: auto; }
.lw-axis .lw-track { height: calc(var(--lw-lines) * 14px + 6px); }
.lw-axis span { padding: 2px 0 0 3px; color: var(--lw-muted); font-size: 11px; line-height: 14px; white-space: pre; border-color: var(--lw-border); }
.lw-gantt .lw-bar { position: absolute; top: 18%; height: 64%; min-width: 2px; border-radius: 2px; background: var(--lw-accent); }
.lw-gantt .lw-pause { position: absolute; top: 50%; border-top: 1px dotted var(--lw-muted); }
.lw-gantt .lw-milestone { position: absolute; top: calc(50% - 4px); width: 8px; height: 8px; margin-left: -4px; rotate: 45deg; background: var(--lw-text); }
.lw-gantt .lw-deadline { position: absolute; top: 4%; height: 92%; width: 6px; margin-left: -5px; border: solid var(--lw-text); border-width: 2px 2px 2px 0; }
.lw-late .lw-label { color: var(--lw-late); font-weight: 600; }
.lw-gantt .lw-late .lw-milestone { background: var(--lw-late); }
.lw-gantt .lw-late .lw-bar { background: repeating-linear-gradient(135deg, var(--lw-late) 0 4px, color-mix(in srgb, var(--lw-late) 60%, var(--lw-card)) 4px 6px); }
.lw-gantt .lw-overview .lw-lane { height: 220px; margin: 6px 0; }
.lw-overview path { fill: var(--lw-accent); stroke: var(--lw-accent); stroke-width: 0.6; }
.lw-overview path.lw-late { fill: var(--lw-late); stroke: var(--lw-late); stroke-width: 2; }
.lw-gantt .lw-loads { padding-top: 12px; }
.lw-loads .lw-lane { height: var(--lw-load); padding-bottom: 8px; --lw-fill: var(--lw-series-2); }
.lw-loads .lw-bottleneck { --lw-fill: var(--lw-series-4); font-weight: 600; }
.lw-loads .lw-track { border-top: 1px dashed var(--lw-muted); border-bottom: 1px solid var(--lw-border); }
.lw-loads path { fill: var(--lw-fill); fill-opacity: 0.55; }
.lw-loads rect { fill: transparent; }
.lw-loads rect:hover { fill: var(--lw-text); fill-opacity: 0.15; }
.lw-gantt .lw-keys { display: flex; flex-wrap: wrap; gap: 2px 16px; padding-top: 6px; color: var(--lw-muted); font-size: 12px; }
.lw-keys > span { position: relative; padding-left: 22px; }
.lw-keys i { left: 0; }
.lw-keys .lw-bar, .lw-keys .lw-pause { width: 16px; }
.lw-keys .lw-milestone, .lw-keys .lw-deadline { left: 10px; }
.lw-gantt .lw-swatch { position: absolute; top: 25%; width: 16px; height: 55%; opacity: 0.55; background: var(--lw-series-2); }
.lw-gantt .lw-swatch.lw-bottleneck { background: var(--lw-series-4); }
.lw-gantt .lw-capacity { position: absolute; top: 50%; width: 16px; border-top: 1px dashed var(--lw-muted); }
${densityRules.join("\n")}
@media print { .lw-gantt { print-color-adjust: exact; } .lw-long .lw-part { max-height: none; } .lw-gantt .lw-axis { position: static; } }
`;
