import { readFileSync } from "node:fs";
import type { Channel } from "@loopwire/core";
import { type PlotSpec, Report, type ReportSpec, type RobotSpec, type SeriesSpec } from "@loopwire/report";
import type { Sink, Write } from "./sink.ts";

export type Heading = Pick<ReportSpec, "title" | "facts" | "parameters">;

/** The build puts the page's script beside the command's. */
const PAGE_SCRIPT = new URL("report-page.iife.js", import.meta.url);

interface Group {
  readonly first: Channel;
  readonly series: SeriesSpec[];
}

function groupBy(channels: readonly Channel[], view: Channel["view"], keyOf: (channel: Channel) => unknown): Group[] {
  const groups = new Map<string, Group>();
  channels.forEach((channel, index) => {
    if (channel.view !== view) return;
    const key = JSON.stringify(keyOf(channel));
    if (!groups.has(key)) groups.set(key, { first: channel, series: [] });
    groups.get(key)!.series.push({ name: channel.name, channel: index });
  });
  return [...groups.values()];
}

const titleOf = ({ place }: Channel): string => place.labels!.join(" / ");

/** A scope gets a plot for each of its units. A model's own outputs and states get one each, unless they are many. */
function plotsOf(channels: readonly Channel[]): PlotSpec[] {
  const signalOf = (channel: Channel): string => (titleOf(channel) ? "" : channel.name.replace(/\[\d+\]$/, ""));
  const apart = groupBy(channels, "plot", (channel) => [channel.place.path, channel.unit, signalOf(channel)]);
  const isFew = apart.length <= 24;
  const groups = isFew ? apart : groupBy(channels, "plot", ({ place, unit }) => [place.path, unit]);
  return groups.map(({ first, series }) => ({
    title: titleOf(first) || (isFew ? signalOf(first) : "Signals"),
    unit: first.unit,
    series,
  }));
}

/** A robot is drawn at the size that it has in `row`. */
function robotsOf(channels: readonly Channel[], row: ArrayLike<number>): RobotSpec[] {
  return groupBy(channels, "robot", ({ place }) => place.path).map(({ first, series }) => {
    const at = (name: string): number => series.find((other) => other.name === name)?.channel ?? -1;
    return {
      title: titleOf(first),
      pose: [at("x"), at("y"), at("theta")],
      target: at("targetX") < 0 ? undefined : [at("targetX"), at("targetY")],
      halfTrack: row[at("halfTrack")]!,
      wheelRadius: row[at("wheelRadius")]!,
    };
  });
}

export function htmlSink(heading: Heading, channels: readonly Channel[], write: Write): Sink {
  let report: Report | undefined;
  const reportFor = (firstRow?: Float64Array): Report =>
    (report ??= new Report({
      ...heading,
      plots: plotsOf(channels),
      robots: firstRow ? robotsOf(channels, firstRow) : [],
    }));
  return {
    add: (t, row) => reportFor(row).add(t, row),
    finish: (failure) => write(reportFor().html(readFileSync(PAGE_SCRIPT, "utf8"), failure)),
  };
}
