import uPlot from "uplot";
import type { Axis } from "./axis.ts";
import { onResize } from "./dom.ts";
import { envelope } from "./envelope.ts";
import { colorVariable, dashPattern } from "./palette.ts";
import { extent, fractionOf, padded, type Range } from "./range.ts";
import { labelWidth, ticks, ticksAcross, type Tick } from "./ticks.ts";

/** What the pointer does, in fractions of the horizontal axis. */
export interface ChartEvents {
  select(from: number, to: number): void;
  hover(at: number | undefined): void;
}

/** A column that is undefined is not drawn. */
export interface Traces {
  readonly times: Float64Array;
  readonly columns: readonly (Float64Array | undefined)[];
}

const GHOST_OPACITY = 0.3;
const FONT = "12px system-ui, sans-serif";
/** Appended to a #rrggbb colour. */
const BAND_OPACITY = "1f";
const Y_MARGIN = 0.08;
const Y_GAPS = 7;

/**
 * The canvas of a plot. uPlot is given everything as fractions of the axes, because its own scales and ticks give up
 * beyond about 1e±17, and a diverging run goes further.
 */
export class Chart {
  readonly #uplot: uPlot;
  readonly #host: HTMLElement;
  #xRange: Range = [0, 1];
  #yRange: Range = [0, 1];
  #ghost: Traces | undefined;

  constructor(
    host: HTMLElement,
    axis: Axis,
    unit: string,
    seriesCount: number,
    events: ChartEvents,
    signal: AbortSignal,
  ) {
    this.#host = host;
    const yTicks = (): Tick[] => ticks(this.#yRange, Y_GAPS);
    const options: uPlot.Options = {
      ...this.#size(),
      padding: [6, 18, 0, 0],
      legend: { show: false },
      scales: { x: { time: false, range: () => [0, 1] }, y: { range: () => [0, 1] } },
      axes: [
        {
          ...this.#axis(() => ticksAcross(this.#xRange, host.clientWidth - 90)),
          label: `${axis.symbol} (${axis.unit})`,
          size: 22,
        },
        { ...this.#axis(yTicks), label: unit && `(${unit})`, size: () => Math.max(52, labelWidth(yTicks()) + 10) },
      ],
      series: [{}, ...Array.from({ length: seriesCount }, (_, series) => this.#series(series))],
      cursor: {
        x: false,
        y: false,
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        bind: { dblclick: () => null },
      },
      hooks: {
        drawAxes: [(u) => this.#drawGhost(u)],
        setCursor: [(u) => events.hover(u.cursor.left! >= 0 ? u.posToVal(u.cursor.left!, "x") : undefined)],
        setSelect: [
          (u) => {
            const { left, width } = u.select;
            u.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
            if (width > 0) events.select(u.posToVal(left, "x"), u.posToVal(left + width, "x"));
          },
        ],
      },
    };
    this.#uplot = new uPlot(options, [[], ...Array.from({ length: seriesCount }, () => [])], host);

    onResize(host, signal, () => {
      const size = this.#size();
      if (size.width > 0 && size.width !== this.#uplot.width) this.#uplot.setSize(size);
    });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#uplot.redraw(), { signal });
    signal.addEventListener("abort", () => this.#uplot.destroy());
  }

  /** The element that covers the area between the axes. */
  get area(): HTMLElement {
    return this.#uplot.over;
  }

  /** Draws the traces over their ghost, and returns the y range chosen to fit both. */
  draw(xRange: Range, { times, columns }: Traces, ghost?: Traces): Range {
    this.#xRange = xRange;
    this.#ghost = ghost;
    const drawn = [...columns, ...(ghost?.columns ?? [])].filter((column) => column !== undefined);
    this.#yRange = padded(extent(drawn), Y_MARGIN);
    const scaled = (value: number): number | null => (Number.isNaN(value) ? null : fractionOf(this.#yRange, value));
    this.#uplot.setData([
      times.map((t) => fractionOf(xRange, t)),
      ...columns.map((column) => (column ? Array.from(column, scaled) : Array.from(times, () => null))),
    ]);
    this.#uplot.redraw(false, true);
    return this.#yRange;
  }

  /** The ghost has times of its own, which a uPlot series cannot have. One that chatters is left out. */
  #drawGhost({ ctx, bbox }: uPlot): void {
    const { times, columns } = this.#ghost ?? { times: [], columns: [] };
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    Object.assign(ctx, { globalAlpha: GHOST_OPACITY, lineWidth: 1.5 * devicePixelRatio, lineJoin: "round" });
    columns.forEach((column, series) => {
      const heights = Array.from(column ?? [], (value) => fractionOf(this.#yRange, value));
      if (envelope(heights, bbox.width / devicePixelRatio)) return;
      ctx.strokeStyle = this.#color(colorVariable(series))();
      ctx.beginPath();
      heights.forEach((height, row) => {
        ctx.lineTo(
          bbox.left + bbox.width * fractionOf(this.#xRange, times[row]!),
          bbox.top + bbox.height * (1 - height),
        );
      });
      ctx.stroke();
    });
    ctx.restore();
  }

  #size(): { width: number; height: number } {
    return { width: this.#host.clientWidth, height: this.#host.clientHeight };
  }

  /** A canvas cannot use CSS variables, so they are read at each draw. */
  #color(variable: string): () => string {
    return () => getComputedStyle(this.#host).getPropertyValue(variable).trim();
  }

  #axis(currentTicks: () => Tick[]): uPlot.Axis {
    return {
      font: FONT,
      labelFont: FONT,
      labelSize: 18,
      gap: 6,
      space: 1,
      stroke: this.#color("--lw-muted"),
      grid: { stroke: this.#color("--lw-grid"), width: 1 },
      ticks: { show: false },
      splits: () => currentTicks().map((tick) => tick.fraction),
      values: () => currentTicks().map((tick) => tick.label),
    };
  }

  #series(series: number): uPlot.Series {
    const color = this.#color(colorVariable(series));
    const line = uPlot.paths.linear!();
    return {
      width: 1.5,
      pxAlign: 0,
      dash: dashPattern(series).map((length) => length * devicePixelRatio),
      stroke: color,
      fill: () => color() + BAND_OPACITY,
      points: { size: 5, space: 16, fill: color },
      paths: (u, index, from, to) => band(u, index) ?? { ...line(u, index, from, to), fill: null },
    };
  }
}

/** A chattering signal as a pale band between its extremes, where a line would paint the plot solid. */
function band(u: uPlot, index: number): uPlot.Series.Paths | undefined {
  const trace = u.data[index]!;
  const outline = envelope(trace, u.bbox.width / devicePixelRatio);
  if (!outline) return undefined;
  const through = (rows: readonly number[]): Path2D => {
    const path = new Path2D();
    for (const row of rows) path.lineTo(u.valToPos(u.data[0][row]!, "x", true), u.valToPos(trace[row]!, "y", true));
    return path;
  };
  const stroke = through(outline.upper);
  stroke.addPath(through(outline.lower));
  return { stroke, fill: through([...outline.upper, ...outline.lower.toReversed()]) };
}
