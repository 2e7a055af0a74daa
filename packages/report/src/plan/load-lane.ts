import { escapeHtml } from "../escape-html.ts";
import { across, drawing, lane, tooltip } from "./lane.ts";
import type { Load } from "./loads.ts";
import type { Plan } from "./plan.ts";
import { amount, edgesOf, percent } from "./times.ts";

/** With more steps than this, each is too narrow to point at, and has no title of its own. */
const MAX_TITLED = 200;

/** The top of the lane is the capacity. */
export function loadLane(plan: Plan, { resource, capacity, steps, share }: Load, horizon: number): string {
  const outline = steps.map(
    ([time, used]) => `H${across(time, horizon)}V${+(100 - (100 * used) / capacity).toFixed(1)}`,
  );
  const titled = steps.slice(0, steps.length > MAX_TITLED ? 0 : -1).map(([start, used], i) => {
    const end = steps[i + 1]![0];
    const text = `${resource}: ${amount(used)} of ${amount(capacity)} in use\n${edgesOf(plan, { start, end }).join(" to ")}`;
    return `<rect x="${across(start, horizon)}" width="${across(end - start, horizon)}" height="100"><title>${escapeHtml(text)}</title></rect>`;
  });
  const isBottleneck = plan.advice?.some((each) => each.resource === resource && each.isBottleneck) ?? false;
  return lane(
    `${escapeHtml(resource)}<small>${percent(share)} of ${amount(capacity)}</small>`,
    drawing(100, `<path d="M0 100${outline.join("")}z"/>${titled.join("")}`),
    isBottleneck ? "lw-bottleneck" : "",
    tooltip([resource, `${amount(capacity)} available, ${percent(share)} in use`, isBottleneck && "A bottleneck"]),
  );
}
