import type { PageData } from "../page-data.ts";
import type { ReportSpec } from "../spec.ts";
import { html } from "../view/dom.ts";

/** The title, why the run stopped if it failed, how it was made, and how it was thinned. */
export function header({ spec, failure, rows, bucketRows, times }: PageData): HTMLElement {
  const element = html("header", {}, html("h1", {}, spec.title));
  if (failure !== undefined) {
    const heading = html("strong", {}, "The run stopped early");
    element.append(html("div", { class: "failure", role: "alert" }, heading, html("p", {}, failure)));
  }
  element.append(pairs("facts", spec.facts));
  if (spec.parameters.length > 0) {
    const summary = html("summary", {}, `Parameters (${spec.parameters.length})`);
    element.append(html("details", {}, summary, pairs("lw-card parameters", spec.parameters)));
  }
  if (times.length < rows && spec.plots.length > 0) {
    const note =
      `The plots are thinned from ${count(rows)} rows to ${count(times.length)} points. Every ${count(bucketRows)} ` +
      "rows are drawn as their minimum and maximum, so spikes keep their height. For every row, write a CSV file.";
    element.append(html("p", { class: "note" }, note));
  }
  return element;
}

function pairs(style: string, entries: ReportSpec["facts"]): HTMLElement {
  const items = entries.map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value)));
  return html("dl", { class: style }, ...items);
}

function count(number: number): string {
  return number.toLocaleString("en");
}
