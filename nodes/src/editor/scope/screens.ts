import { csvHeader, csvRow, loggedColumns, type PlotSpec, plotsOf, type RobotSpec, robotsOf } from "@loopwire/report";
import {
  Displays,
  html,
  LinkedPlots,
  othersOf,
  type PlotData,
  RobotView,
  Spectra,
  type Track,
} from "@loopwire/report/view";
import { download } from "../download.ts";
import type { Rows } from "./rows.ts";

/** More plots than this are of no use in a sidebar. */
const MAX_PLOTS = 48;

/** The same signal in an earlier run, whose channels may have been others. */
function twinIn(ghost: Rows | undefined, rows: Rows, channel: number): Float64Array | undefined {
  const { name, place } = rows.heading.channels[channel]!;
  return ghost?.columns[
    ghost.heading.channels.findIndex((other) => other.name === name && `${other.place.path}` === `${place.path}`)
  ];
}

function plotData({ title, unit, series }: PlotSpec, rows: Rows, ghost: Rows | undefined): PlotData {
  return {
    title,
    unit,
    times: rows.times,
    series: series.map(({ name, channel }) => ({ name, values: rows.columns[channel]! })),
    ghost: ghost && { times: ghost.times, columns: series.map(({ channel }) => twinIn(ghost, rows, channel)) },
  };
}

function robotData(robot: RobotSpec, rows: Rows, ghost: Rows | undefined): ConstructorParameters<typeof RobotView>[1] {
  const [x, y, theta] = robot.pose.map((channel) => rows.columns[channel]!) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const target = robot.target && { x: rows.columns[robot.target[0]]!, y: rows.columns[robot.target[1]]! };
  const others = robot.others && othersOf(robot.others.map((channel) => rows.columns[channel]!));
  const track: Track = { times: rows.times, x, y, theta, target, others };
  const [oldX, oldY] = robot.pose.map((channel) => twinIn(ghost, rows, channel));
  return { ...robot, track, ghost: oldX && oldY && { x: oldX, y: oldY } };
}

/** The displays, robot views, plots and spectra of one model. They are made anew only when its signals change. */
export class Screens {
  readonly element = html("div", { class: "loopwire-screens" });
  readonly #displays = new Displays();
  #layout = "";
  #plots: LinkedPlots | undefined;
  #spectra: Spectra | undefined;
  #robots: RobotView[] = [];

  show(rows: Rows | undefined, ghost: Rows | undefined): void {
    const channels = rows?.heading.channels ?? [];
    const plots = rows
      ? plotsOf(channels)
          .slice(0, MAX_PLOTS)
          .map((plot) => plotData(plot, rows, ghost))
      : [];
    const robots = rows?.times.length
      ? robotsOf(channels, rows.row(0)).map((robot) => robotData(robot, rows, ghost))
      : [];
    const { displays = [], spectra: allSpectra = [] } = rows ?? {};
    const spectra = allSpectra.slice(0, MAX_PLOTS);
    const layout = JSON.stringify([channels, robots.length]);
    if (layout !== this.#layout) {
      this.#layout = layout;
      for (const view of [...this.#robots, this.#plots, this.#spectra]) view?.destroy();
      this.element.replaceChildren(this.#displays.element);
      this.#robots = robots.map(
        (robot) => new RobotView(this.element.appendChild(html("div", { class: "lw-card" })), robot),
      );
      this.#plots = plots.length > 0 ? new LinkedPlots(this.element, plots) : undefined;
      this.#spectra = spectra.length > 0 ? new Spectra(this.element, spectra) : undefined;
      if (rows && plots.length + robots.length + displays.length + spectra.length === 0)
        this.element.append(html("p", { class: "loopwire-hint" }, "Wire a signal to a scope to see it here."));
    }
    this.#displays.show(displays);
    if (!rows) return;
    const { stop } = rows.heading;
    this.#plots?.setData(plots, stop === null ? [rows.times[0] ?? 0, rows.times.at(-1) ?? 1] : [0, stop]);
    this.#spectra?.setData(spectra, ghost?.spectra ?? []);
    this.#robots.forEach((view, i) => view.setData(robots[i]!));
  }
}

/** The logged columns, as `loopwire run` writes them. */
export function downloadCsv(rows: Rows, name: string): void {
  const columns = loggedColumns(rows.heading.channels);
  const lines = [csvHeader(columns), ...Array.from(rows.times, (t, i) => csvRow(t, rows.row(i), columns)), ""];
  download(`${name}${rows.heading.isThinned ? " (thinned)" : ""}.csv`, lines.join("\n"), "text/csv");
}
