import type {
  DisplaySpec,
  InstrumentSpecs,
  PlotSpec,
  RobotSpec,
  SeriesSpec,
  SpectrumSettings,
  SpectrumSpec,
} from "./spec.ts";

/** One number of a run's rows, and the block that recorded it. */
export interface ChannelSpec {
  readonly name: string;
  readonly unit: string;
  readonly view: "plot" | "robot" | "display" | "spectrum" | "none";
  readonly digits?: number;
  readonly spectrum?: SpectrumSettings;
  readonly logged: boolean;
  readonly place: { readonly path?: readonly string[]; readonly labels?: readonly string[] };
}

interface Group {
  readonly first: ChannelSpec;
  readonly series: SeriesSpec[];
}

function groupBy(
  channels: readonly ChannelSpec[],
  view: ChannelSpec["view"],
  keyOf: (channel: ChannelSpec) => unknown,
): Group[] {
  const groups = new Map<string, Group>();
  channels.forEach((channel, index) => {
    if (channel.view !== view) return;
    const key = JSON.stringify(keyOf(channel));
    if (!groups.has(key)) groups.set(key, { first: channel, series: [] });
    groups.get(key)!.series.push({ name: channel.name, channel: index });
  });
  return [...groups.values()];
}

const titleOf = ({ place }: ChannelSpec): string => place.labels!.join(" / ");

/** A scope gets a plot for each of its units. A model's own outputs and states get one each, unless they are many. */
export function plotsOf(channels: readonly ChannelSpec[]): PlotSpec[] {
  const signalOf = (channel: ChannelSpec): string => (titleOf(channel) ? "" : channel.name.replace(/\[\d+\]$/, ""));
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
export function robotsOf(channels: readonly ChannelSpec[], row: ArrayLike<number>): RobotSpec[] {
  return groupBy(channels, "robot", ({ place }) => place.path).map(({ first, series }) => {
    const at = (name: string): number => series.find((other) => other.name === name)?.channel ?? -1;
    return {
      title: titleOf(first),
      pose: [at("x"), at("y"), at("theta")],
      target: at("targetX") < 0 ? undefined : [at("targetX"), at("targetY")],
      ...(at("other 0") >= 0 && {
        others: series.filter(({ name }) => name.startsWith("other ")).map(({ channel }) => channel),
      }),
      halfTrack: row[at("halfTrack")]!,
      wheelRadius: row[at("wheelRadius")]!,
    };
  });
}

function displaysOf(channels: readonly ChannelSpec[]): DisplaySpec[] {
  return groupBy(channels, "display", ({ place }) => place.path).map(({ first, series }) => ({
    title: titleOf(first),
    path: first.place.path!,
    digits: first.digits!,
    series: series.map((one) => ({ ...one, unit: channels[one.channel]!.unit })),
  }));
}

/** A spectrum block gets a plot for each of its units. */
function spectraOf(channels: readonly ChannelSpec[]): SpectrumSpec[] {
  return groupBy(channels, "spectrum", ({ place, unit }) => [place.path, unit]).map(({ first, series }) => ({
    ...first.spectrum!,
    title: titleOf(first),
    path: first.place.path!,
    unit: first.unit,
    series,
  }));
}

export const instrumentsOf = (channels: readonly ChannelSpec[]): InstrumentSpecs => ({
  displays: displaysOf(channels),
  spectra: spectraOf(channels),
});
