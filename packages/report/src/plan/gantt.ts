// The chart is laid out by CSS, in shares of its width, so that it fits any container while its text keeps its size.
import { escapeHtml } from "../escape-html.ts";
import { DENSITIES, GANTT_STYLES } from "./gantt-styles.ts";
import { jobLane, type JobRow, jobRows, overviewLane } from "./job-lanes.ts";
import { across, lane } from "./lane.ts";
import { loadLane } from "./load-lane.ts";
import { loadsOf } from "./loads.ts";
import type { Plan } from "./plan.ts";
import { horizonOf, timeTicks } from "./time-axis.ts";

/** With more jobs than these, the rows are thin, and then they scroll under an overview. */
const [DENSE, LONG] = [32, 150];
/** With more resources than this, their rows are thin. */
const CROWDED = 16;
/** The usual width of a letter, in px. */
const LETTER = 7.5;

/** A Gantt chart with each resource's load under it, as HTML that carries its styles and needs no script. */
export function ganttMarkup(plan: Plan): string {
  const [rows, loads, horizon] = [jobRows(plan), loadsOf(plan), horizonOf(plan)];
  const tickSets = DENSITIES.map(({ gaps }) => timeTicks(plan, horizon, gaps));
  const marks = (hasLabels: boolean): string =>
    tickSets
      .map((set, i) => {
        const spans = set.map(({ fraction, label }) => {
          // A label stands to the right of its mark, and needs about as much room as lies between two.
          const fits = hasLabels && 1 - fraction >= (plan.dateOf ? 0.7 : 0.04 * label.length) / DENSITIES[i]!.gaps;
          return `<span style="left:${across(fraction, 1)}%">${fits ? escapeHtml(label).replace(" ", "\n") : ""}</span>`;
        });
        return `<div class="lw-ticks">${spans.join("")}</div>`;
      })
      .join("");
  const part = (style: string, lanes: readonly string[]): string =>
    lanes.length > 0
      ? `<div class="lw-part"><div class="lw-lanes ${style}"><div class="lw-rules">${marks(false)}</div>${lanes.join("\n")}</div></div>`
      : "";

  const names = [...rows.map(({ job }) => job.name), ...loads.map(({ resource }) => resource)];
  const longest = names.reduce((most, { length }) => Math.max(most, length), 9);
  const lines = tickSets.flat().some(({ label }) => label.includes(" ")) ? 2 : 1;
  const size = `${rows.length > DENSE ? " lw-dense" : ""}${rows.length > LONG ? " lw-long" : ""}`;
  return [
    `<div class="lw lw-gantt${size}" role="figure" aria-label="Gantt chart" style="--lw-longest:${LETTER * (Math.min(longest, 40) + 2)}px;--lw-lines:${lines}">`,
    `<style>${GANTT_STYLES}</style>`,
    `<div class="lw-part lw-axis">${lane("", marks(true))}</div>`,
    part("lw-overview", rows.length > LONG ? [overviewLane(rows, horizon)] : []),
    part(
      "lw-jobs",
      rows.map((row) => jobLane(plan, row, horizon)),
    ),
    part(
      loads.length > CROWDED ? "lw-loads lw-crowded" : "lw-loads",
      loads.map((load) => loadLane(plan, load, horizon)),
    ),
    legend(plan, rows, horizon),
    "</div>",
  ].join("\n");
}

/** Only the marks that the chart has. */
function legend({ problem, advice = [] }: Plan, rows: readonly JobRow[], horizon: number): string {
  const hasResources = Object.keys(problem.resources).length > 0;
  const keys: [isUsed: boolean, mark: string, meaning: string, style?: string][] = [
    [rows.some(({ job }) => job.duration > 0), "lw-bar", "job"],
    [rows.some(({ segments }) => segments.length > 1), "lw-pause", "interrupted"],
    [rows.some(({ job }) => job.duration === 0), "lw-milestone", "milestone"],
    [rows.some(({ job }) => (job.deadline ?? Infinity) <= horizon), "lw-deadline", "deadline"],
    [rows.some(({ isLate }) => isLate), "lw-bar", "late", "lw-late"],
    [hasResources, "lw-swatch", "in use"],
    [advice.some(({ isBottleneck }) => isBottleneck), "lw-swatch lw-bottleneck", "bottleneck"],
    [hasResources, "lw-capacity", "available"],
  ];
  const items = keys.map(([isUsed, mark, meaning, style = ""]) =>
    isUsed ? `<span class="${style}"><i class="${mark}"></i>${meaning}</span>` : "",
  );
  return `<div class="lw-keys">${items.join("")}</div>`;
}
