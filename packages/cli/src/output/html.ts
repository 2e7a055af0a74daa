import { readFileSync } from "node:fs";
import type { Channel } from "@loopwire/core";
import { instrumentsOf, plotsOf, Report, type ReportSpec, robotsOf } from "@loopwire/report";
import type { Sink, Write } from "./sink.ts";

export type Heading = Pick<ReportSpec, "title" | "facts" | "parameters">;

/** The build puts the page's script beside the command's. */
const PAGE_SCRIPT = new URL("report-page.iife.js", import.meta.url);

export function htmlSink(heading: Heading, channels: readonly Channel[], write: Write): Sink {
  let report: Report | undefined;
  const reportFor = (firstRow?: Float64Array): Report =>
    (report ??= new Report({
      ...heading,
      ...instrumentsOf(channels),
      plots: plotsOf(channels),
      robots: firstRow ? robotsOf(channels, firstRow) : [],
    }));
  return {
    add: (t, row) => reportFor(row).add(t, row),
    finish: (failure) => write(reportFor().html(readFileSync(PAGE_SCRIPT, "utf8"), failure)),
  };
}
