import { peakIndex } from "../spectrum.ts";
import type { Axis } from "./axis.ts";
import { Chart, type Traces } from "./chart.ts";
import { html } from "./dom.ts";
import { formatNumber } from "./format.ts";
import { Legend } from "./legend.ts";
import { fractionOf, nearestRow, rowAt, valueAt, type Range } from "./range.ts";

export interface PlotData {
  readonly title: string;
  readonly unit: string;
  /** Rising, in the unit of the axis: for a spectrum, these are frequencies. */
  readonly times: Float64Array;
  /** A value for each time. NaN is a gap. */
  readonly series: readonly { readonly name: string; readonly values: Float64Array }[];
  /** An earlier run, drawn faintly behind: a column for each series that it had. */
  readonly ghost?: Traces;
  /** A line of small print under the plot. */
  readonly note?: string;
}

/** What the user asks of a plot. Its owner answers, so that several plots can move together. */
export interface PlotEvents {
  zoom(range: Range): void;
  reset(): void;
  hover(t: number | undefined): void;
}

/** Signals against time or frequency, with a title and a legend. `parent` must be in the document, inside a `.lw` element. */
export class Plot {
  #data: PlotData;
  readonly #axis: Axis;
  readonly #element: HTMLElement;
  readonly #host = html("div", { class: "lw-chart", role: "img" });
  readonly #instant = html("span", { class: "lw-instant" });
  readonly #note = html("p", { class: "lw-note" });
  readonly #marker = html("div", { class: "lw-marker", hidden: "" });
  readonly #cursor = html("div", { class: "lw-cursor", hidden: "" });
  readonly #legend: Legend;
  readonly #chart: Chart;
  readonly #life = new AbortController();
  #range: Range;
  #markerTime: number | undefined;
  #cursorTime: number | undefined;
  #legendRow: number | undefined;
  #isInSight = true;

  constructor(parent: HTMLElement, data: PlotData, axis: Axis, range: Range, events: PlotEvents) {
    this.#axis = axis;
    this.#data = data;
    this.#range = range;
    const heading = html("div", { class: "lw-heading" }, html("h2", {}, data.title), this.#instant);
    this.#element = parent.appendChild(html("section", { class: "lw-card lw-plot" }, heading));
    const names = data.series.map((series) => series.name);
    this.#legend = new Legend(this.#element, names, () => this.#draw());
    this.#element.append(this.#host, this.#note);

    const timeAt = (fraction: number): number => valueAt(this.#range, fraction);
    this.#chart = new Chart(
      this.#host,
      axis,
      data.unit,
      names.length,
      {
        select: (from, to) => events.zoom([timeAt(from), timeAt(to)]),
        hover: (at) => events.hover(at === undefined ? undefined : timeAt(at)),
      },
      this.#life.signal,
    );
    this.#chart.area.append(this.#marker, this.#cursor);
    this.#host.addEventListener("dblclick", () => events.reset());
    const watcher = new IntersectionObserver((entries) => {
      const wasInSight = this.#isInSight;
      this.#isInSight = entries.at(-1)!.isIntersecting;
      if (this.#isInSight && !wasInSight) this.#draw();
    });
    watcher.observe(this.#element);
    this.#life.signal.addEventListener("abort", () => watcher.disconnect());
    this.#draw();
  }

  /** Shows these times, and fits the y axis to them. */
  setRange(range: Range): void {
    this.#range = range;
    this.#draw();
  }

  /** Takes new rows for the same series. A plot that is out of sight is drawn when it comes into it. */
  setData(data: PlotData, range: Range): void {
    this.#data = data;
    this.#range = range;
    this.#legendRow = undefined;
    if (this.#isInSight) this.#draw();
    else this.#showInstant();
  }

  /** Marks the playback time. */
  setMarker(t: number | undefined): void {
    this.#markerTime = t;
    this.#showInstant();
  }

  /** Marks the row nearest to the pointer. */
  setCursor(t: number | undefined): void {
    const { times } = this.#data;
    this.#cursorTime = t === undefined ? undefined : times[nearestRow(times, t)];
    this.#showInstant();
  }

  destroy(): void {
    this.#life.abort();
    this.#element.remove();
  }

  #draw(): void {
    const { title, unit, times, series, ghost, note = "" } = this.#data;
    const inView = ({ times, columns }: Traces): Traces => {
      // The rows just outside the range carry the lines to the edges.
      const start = rowAt(times, this.#range[0]);
      const end = rowAt(times, this.#range[1]) + 2;
      const shown = columns.map((values, i) => (this.#legend.isShown(i) ? values?.subarray(start, end) : undefined));
      return { times: times.subarray(start, end), columns: shown };
    };
    const traces = inView({ times, columns: series.map(({ values }) => values) });
    const yRange = this.#chart.draw(this.#range, traces, ghost && inView(ghost));

    const describe = ([min, max]: Range): string => `from ${formatNumber(min)} to ${formatNumber(max)}`;
    const across = `${this.#axis.symbol} ${describe(this.#range)} ${this.#axis.unit}`;
    this.#host.ariaLabel = `${title}: ${across}, values ${describe(yRange)} ${unit}`.trimEnd();
    this.#note.textContent = note;
    this.#showInstant();
  }

  /** The legend reads the cursor's row, or else the marker's, or else the one where its axis rests. */
  #showInstant(): void {
    this.#place(this.#marker, this.#markerTime);
    this.#place(this.#cursor, this.#cursorTime);
    const { times, series } = this.#data;
    const { symbol, unit, format, rest } = this.#axis;
    const pointed = this.#cursorTime ?? this.#markerTime;
    const row =
      pointed === undefined && rest === "peak" ? this.#peakRow() : nearestRow(times, pointed ?? this.#range[1]);
    if (row === this.#legendRow) return;
    this.#legendRow = row;
    this.#instant.textContent = times.length > 0 ? `at ${symbol} = ${format(times, row)} ${unit}` : "";
    this.#legend.showValues(series.map(({ values }) => values[row] ?? NaN));
  }

  #peakRow(): number {
    const { times, series } = this.#data;
    const shown = series.filter((_, i) => this.#legend.isShown(i)).map(({ values }) => values);
    return peakIndex(shown, nearestRow(times, this.#range[0]), nearestRow(times, this.#range[1]));
  }

  #place(line: HTMLElement, t: number | undefined): void {
    const fraction = fractionOf(this.#range, t ?? NaN);
    line.hidden = !(fraction >= 0 && fraction <= 1);
    if (!line.hidden) line.style.left = `${100 * fraction}%`;
  }
}
