import { type Axis, TIME_AXIS } from "./axis.ts";
import { button, html } from "./dom.ts";
import { Plot, type PlotData, type PlotEvents } from "./plot.ts";
import { around, extent, halfSpan, isFlat, middle, padded, type Range } from "./range.ts";

/** Plots that share one horizontal axis and one cursor, under buttons that zoom without a mouse. */
export class LinkedPlots {
  readonly #element: HTMLElement;
  readonly #plots: readonly Plot[];
  #whole: Range;
  readonly #needZoom: readonly HTMLButtonElement[];
  #range: Range;

  constructor(parent: HTMLElement, plots: readonly PlotData[], axis: Axis = TIME_AXIS) {
    this.#whole = this.#range = padded(extent(plots.map((plot) => plot.times)), 0);

    const tool = (name: string, text: string, onClick: () => void): HTMLButtonElement =>
      button({ class: "lw-button", title: name, "aria-label": name }, onClick, text);
    const zoomIn = tool("Zoom in", "+", () => this.#move(0, 0.5));
    this.#needZoom = [
      tool("Zoom out", "−", () => this.#move(0, 2)),
      tool(axis.moves[0], "←", () => this.#move(-1, 1)),
      tool(axis.moves[1], "→", () => this.#move(1, 1)),
      tool("Reset zoom", "Reset zoom", () => this.#show(this.#whole)),
    ];
    const tools = html("div", { class: "lw-tools" }, zoomIn, ...this.#needZoom);
    const toolbar = html(
      "div",
      { class: "lw-toolbar" },
      html("p", {}, axis.hint, html("span", {}, ` ${axis.bandHint}`)),
      tools,
    );
    this.#element = parent.appendChild(html("div", { class: "lw-plots" }, toolbar));
    this.#element.classList.toggle("lw-single", plots.length === 1);

    const events: PlotEvents = {
      zoom: (range) => this.#show(range),
      reset: () => this.#show(this.#whole),
      hover: (t) => this.#plots.forEach((plot) => plot.setCursor(t)),
    };
    this.#plots = plots.map((plot) => new Plot(this.#element, plot, axis, this.#whole, events));
    this.#updateButtons();
  }

  /** Takes new rows for the same plots. A view that is zoomed in stays where it is. */
  setData(plots: readonly PlotData[], whole: Range): void {
    const isZoomed = this.#range !== this.#whole;
    this.#whole = padded(whole, 0);
    if (!isZoomed) this.#range = this.#whole;
    this.#plots.forEach((plot, i) => plot.setData(plots[i]!, this.#range));
  }

  setMarker(t: number | undefined): void {
    for (const plot of this.#plots) plot.setMarker(t);
  }

  destroy(): void {
    for (const plot of this.#plots) plot.destroy();
    this.#element.remove();
  }

  /** Shifts the view by a number of half widths and scales it, staying within the run. */
  #move(shift: number, scale: number): void {
    const half = halfSpan(this.#range) * scale;
    const center = middle(this.#range) + shift * half;
    const [start, end] = this.#whole;
    if (half >= halfSpan(this.#whole) * (1 - 1e-9)) this.#show(this.#whole);
    else this.#show(around(Math.max(start + half, Math.min(end - half, center)), half));
  }

  #show(range: Range): void {
    if (isFlat(range)) return;
    this.#range = range;
    for (const plot of this.#plots) plot.setRange(range);
    this.#updateButtons();
  }

  /** Not `disabled`, which would drop the keyboard's focus. */
  #updateButtons(): void {
    for (const tool of this.#needZoom) tool.ariaDisabled = String(this.#range === this.#whole);
  }
}
