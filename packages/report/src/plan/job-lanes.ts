import { escapeHtml } from "../escape-html.ts";
import { across, drawing, lane, tooltip } from "./lane.ts";
import { jobsByName, type Plan, type PlanJob, type PlanSegment } from "./plan.ts";
import { amount, edgesOf, instant, span } from "./times.ts";

export interface JobRow {
  readonly job: PlanJob;
  readonly segments: PlanSegment[];
  readonly isLate: boolean;
}

/** A title names this many predecessors at most. */
const MAX_NAMED = 8;

/** In the order in which the jobs start. */
export function jobRows(plan: Plan): JobRow[] {
  const jobs = jobsByName(plan);
  const late = new Set(plan.schedule.late.map(({ job }) => job));
  const rows = new Map<string, JobRow>();
  for (const segment of plan.schedule.segments) {
    const job = jobs.get(segment.job);
    if (job && !rows.has(job.name)) rows.set(job.name, { job, segments: [], isLate: late.has(job.name) });
    rows.get(segment.job)?.segments.push(segment);
  }
  return [...rows.values()];
}

export function jobLane(plan: Plan, { job, segments, isLate }: JobRow, horizon: number): string {
  const { name, duration, needs = {}, after = [], deadline } = job;
  const whole = { job: name, start: segments[0]!.start, end: segments.at(-1)!.end };
  const when = (segment: PlanSegment): string => [...new Set(edgesOf(plan, segment))].join(" to ");
  const place = ({ start, end }: PlanSegment): string =>
    `left:${across(start, horizon)}%${end > start ? `;width:${across(end - start, horizon)}%` : ""}`;
  const isSplit = segments.length > 1;

  const marks = segments.map((segment, i) => {
    const title = isSplit ? tooltip([`${name}, part ${i + 1} of ${segments.length}`, when(segment)]) : "";
    return `<i class="${duration > 0 ? "lw-bar" : "lw-milestone"}" style="${place(segment)}"${title}></i>`;
  });
  if (isSplit) marks.unshift(`<i class="lw-pause" style="${place(whole)}"></i>`);
  if (deadline !== undefined && deadline <= horizon)
    marks.push(`<i class="lw-deadline" style="left:${across(deadline, horizon)}%"></i>`);

  const team = Object.entries(needs).flatMap(([resource, need]) => (need > 0 ? `${amount(need)} × ${resource}` : []));
  const others = after.length > MAX_NAMED ? ` and ${after.length - MAX_NAMED} more` : "";
  const title = tooltip([
    name,
    when(whole),
    duration > 0 && `Takes ${span(plan, duration)}`,
    team.length > 0 && `Needs ${team.join(", ")}`,
    after.length > 0 && `After ${after.slice(0, MAX_NAMED).join(", ")}${others}`,
    deadline !== undefined &&
      `Deadline ${instant(plan, deadline, "end")}${isLate ? `, missed by ${span(plan, whole.end - deadline)}` : ""}`,
  ]);
  return lane(escapeHtml(name), marks.join(""), isLate ? "lw-late" : "", title);
}

/** Every job at once, as a thin line. */
export function overviewLane(rows: readonly JobRow[], horizon: number): string {
  const outline = (late: boolean): string =>
    rows
      .flatMap(({ segments, isLate }, y) =>
        isLate === late
          ? segments.map(({ start, end }) => `M${across(start, horizon)} ${y}v1H${across(end, horizon)}v-1z`)
          : [],
      )
      .join("");
  const shapes = `<path d="${outline(false)}"/><path class="lw-late" d="${outline(true)}"/>`;
  return lane(`${rows.length} jobs<small>scroll below</small>`, drawing(rows.length, shapes));
}
