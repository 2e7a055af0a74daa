import { DATA_ID, decodePageData, type PageData } from "../page-data.ts";
import { Displays } from "../view/displays.ts";
import { html } from "../view/dom.ts";
import { LinkedPlots } from "../view/linked-plots.ts";
import { Playback } from "../view/playback.ts";
import type { PlotData } from "../view/plot.ts";
import { extent } from "../view/range.ts";
import { RobotView } from "../view/robot-view.ts";
import { Spectra } from "../view/spectra.ts";
import { header } from "./header.ts";

function plotData({ spec, times, columns }: PageData): PlotData[] {
  const byChannel = new Map(columns);
  return spec.plots.map(({ title, unit, series }) => ({
    title,
    unit,
    times,
    series: series.map(({ name, channel }) => ({ name, values: byChannel.get(channel)! })),
  }));
}

function showRun(main: HTMLElement, data: PageData): void {
  const robots = data.spec.robots
    .map((robot, i) => ({ ...robot, track: data.tracks[i]! }))
    .filter(({ track }) => track.times.length > 0);
  if (data.rows === 0 || robots.length + data.spec.plots.length + data.displays.length + data.spectra.length === 0) {
    const reason = data.rows === 0 ? "The run logged no rows." : "This model has no signals to plot.";
    main.append(html("p", { class: "lw-card empty" }, reason));
    return;
  }

  main.before(new Displays().show(data.displays).element);
  const panel = html("div", { class: "lw-card robots" });
  if (robots.length > 0) main.append(panel);
  const plots = data.spec.plots.length > 0 ? new LinkedPlots(main, plotData(data)) : undefined;
  if (data.spectra.length > 0) new Spectra(main, data.spectra);
  if (robots.length === 0) return;

  const views = robots.map((robot) => new RobotView(panel, robot));
  new Playback(panel, extent([data.times]), (t) => {
    for (const view of views) view.setTime(t);
    plots?.setMarker(t);
  });
}

const data = decodePageData(document.getElementById(DATA_ID)!.textContent);
const main = html("main");
document.body.append(header(data), main);
showRun(main, data);
