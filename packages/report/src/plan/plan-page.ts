import { escapeHtml } from "../escape-html.ts";
import { stillPage } from "../still-page.ts";
import { THEME } from "../view/styles.ts";
import { adviceTable, bottleneckText } from "./advice-text.ts";
import { ganttMarkup } from "./gantt.ts";
import { lateTexts, makespanText, qualityText, segmentTable, type TextTable } from "./plan-text.ts";
import type { Plan } from "./plan.ts";

const STYLES = `
body { margin: 0 auto; padding: 24px clamp(10px, 2.5vw, 32px) 40px; max-width: 1500px; background: var(--lw-page); }
h1 { margin: 0 0 6px; font-size: 24px; font-weight: 650; line-height: 1.25; }
h2 { margin: 0 0 6px; font-size: 15px; font-weight: 600; }
h1, p, li, td:first-child { overflow-wrap: anywhere; }
p { margin: 0 0 6px; }
.makespan { margin: 0; font-size: 17px; font-weight: 600; }
.quality { color: var(--lw-muted); }
main { display: flex; flex-wrap: wrap; align-items: start; gap: 16px; margin-top: 14px; }
section { flex: 1 1 420px; min-width: 0; }
section.wide { flex-basis: 100%; }
section.timetable { flex-basis: auto; }
.lw .missed { border-color: var(--lw-series-1); border-left-width: 5px; }
.missed ul { max-height: 11em; margin: 0; padding-left: 20px; overflow-y: auto; }
.table { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 0 3px 16px; text-align: left; border-top: 1px solid var(--lw-grid); white-space: nowrap; }
th { border: 0; color: var(--lw-muted); font-weight: 500; white-space: normal; vertical-align: bottom; }
tr > :first-child { min-width: 7em; padding-left: 0; white-space: normal; }
tr > .number { text-align: right; }
@media (max-width: 480px) { table { font-size: 12px; } th, td { padding-left: 6px; } tr > :first-child { min-width: 5.5em; } }`;

function table({ rows, toRight }: TextTable): string {
  const lines = rows.map((row, y) => {
    const tag = y === 0 ? "th" : "td";
    const cells = row.map(
      (cell, x) => `<${tag}${toRight.includes(x) ? ' class="number"' : ""}>${escapeHtml(cell)}</${tag}>`,
    );
    return `<tr>${cells.join("")}</tr>`;
  });
  return `<div class="table"><table>${lines.join("\n")}</table></div>`;
}

const card = (style: string, content: string): string => `<section class="lw-card ${style}">${content}</section>`;

/** A whole page for a plan. It needs no script and no network. */
export function planPage(title: string, plan: Plan): string {
  const { advice = [] } = plan;
  const missed = lateTexts(plan).map((text) => `<li>${escapeHtml(text)}</li>`);
  const cards = [
    missed.length > 0 && card("wide missed", `<h2>Missed deadlines: ${missed.length}</h2><ul>${missed.join("")}</ul>`),
    card("wide", ganttMarkup(plan)),
    advice.length > 0 &&
      card(
        "advice",
        `<h2>Advice</h2><p>${escapeHtml(bottleneckText(plan, advice))}</p>${table(adviceTable(plan, advice))}`,
      ),
    card("timetable", `<h2>Timetable</h2>${table(segmentTable(plan))}`),
  ];
  return stillPage(
    title,
    THEME + STYLES,
    `<p class="makespan">${escapeHtml(makespanText(plan))}</p><p class="quality">${escapeHtml(qualityText(plan))}</p>
<main>${cards.filter(Boolean).join("\n")}</main>`,
  );
}
