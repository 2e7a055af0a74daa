import { svg } from "./dom.ts";
import { around, fractionOf, halfSpan, middle, type Range, valueAt } from "./range.ts";
import { labelWidth, ticks } from "./ticks.ts";
import type { Point } from "./track.ts";

/** As a string it is "left,top", which is how SVG writes a point. */
export type Pixel = readonly [left: number, top: number];

/** In px. */
const MARGIN = { left: 58, right: 12, top: 8, bottom: 42 };

/** Axes in metres, at one scale for x and y, that fit the given ranges into `width` by `height` px. */
export class Floor {
  readonly pixelsPerMeter: number;
  readonly #width: number;
  readonly #height: number;
  readonly #x: Range;
  readonly #y: Range;

  constructor(x: Range, y: Range, width: number, height: number) {
    this.#width = Math.max(1, width - MARGIN.left - MARGIN.right);
    this.#height = Math.max(1, height - MARGIN.top - MARGIN.bottom);
    // Far from the origin, a narrower view would be finer than a double.
    const least = 1e-9 * Math.max(1e-3, Math.abs(middle(x)), Math.abs(middle(y)));
    const scale = (pixels: number, range: Range): number => pixels / 2 / Math.max(least, halfSpan(range));
    this.pixelsPerMeter = Math.min(scale(this.#width, x), scale(this.#height, y));
    this.#x = around(middle(x), this.#width / 2 / this.pixelsPerMeter);
    this.#y = around(middle(y), this.#height / 2 / this.pixelsPerMeter);
  }

  locate({ x, y }: Point): Pixel {
    const rounded = (pixels: number): number => Math.round(100 * pixels) / 100;
    return [rounded(this.#left(fractionOf(this.#x, x))), rounded(this.#top(fractionOf(this.#y, y)))];
  }

  pointAt([left, top]: Pixel): Point {
    return {
      x: valueAt(this.#x, (left - MARGIN.left) / this.#width),
      y: valueAt(this.#y, 1 - (top - MARGIN.top) / this.#height),
    };
  }

  axes(): SVGElement {
    const [left, right, top, bottom] = [this.#left(0), this.#left(1), this.#top(1), this.#top(0)];
    // One spacing for both axes makes the grid square.
    const spacing = Math.max(40, labelWidth(ticks(this.#x, this.#width / 40)) + 14);
    const text = (label: string, x: number, y: number, anchor: string): SVGElement =>
      svg("text", { x, y, "text-anchor": anchor }, label);
    const vertical = ticks(this.#x, this.#width / spacing).flatMap(({ fraction, label }) => [
      svg("path", { d: `M${this.#left(fraction)} ${top}V${bottom}` }),
      text(label, this.#left(fraction), bottom + 17, "middle"),
    ]);
    const horizontal = ticks(this.#y, this.#height / spacing).flatMap(({ fraction, label }) => [
      svg("path", { d: `M${left} ${this.#top(fraction)}H${right}` }),
      text(label, left - 6, this.#top(fraction) + 4, "end"),
    ]);
    return svg(
      "g",
      { class: "lw-axes" },
      svg("path", { d: `M${left} ${top}H${right}V${bottom}H${left}Z` }),
      ...vertical,
      ...horizontal,
      text("x (m)", this.#left(0.5), bottom + 35, "middle"),
      svg("g", { transform: `translate(11 ${this.#top(0.5)}) rotate(-90)` }, text("y (m)", 0, 0, "middle")),
    );
  }

  #left(fraction: number): number {
    return MARGIN.left + fraction * this.#width;
  }

  #top(fraction: number): number {
    return MARGIN.top + (1 - fraction) * this.#height;
  }
}
