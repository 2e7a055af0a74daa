import { factorBetween, keyOf, parseTable, readable, textOfRows } from "@loopwire/core";
import { planRoute, readWaypoints, samplesOf, type Waypoint, WAYPOINT_LAYOUT } from "@loopwire/flow";
import { Floor, html, svg } from "@loopwire/report/view";
import type { Control } from "./fields.ts";
import { tablePicker } from "./table-file.ts";

/** The shape of a route does not depend on its limits. These are loose, so that it has few pieces. */
const LIMITS = { speed: 10, acceleration: 10, rimSpeed: 10, halfTrack: 0.2 };
/** Round the waypoints, in m. */
const ROOM = 0.5;

type Point = Pick<Waypoint, "x" | "y">;

/** A table of waypoints as text, under a map on which they can be dragged. */
export class WaypointMap implements Control {
  readonly element: HTMLElement;
  readonly #picture = svg("svg", { role: "img", "aria-label": "The route, seen from above" });
  readonly #text = html("textarea", { rows: 8, spellcheck: "false", "aria-label": "The waypoints, as CSV" });
  readonly #original: string;
  #floor: Floor | undefined;
  #waypoints: readonly Waypoint[] = [];
  #dragged: Waypoint | undefined;
  #onChange = (): void => undefined;

  constructor(text: string) {
    this.#original = this.#text.value = text;
    const file = tablePicker(WAYPOINT_LAYOUT, '"x" and "y"', (read) => this.#write(read));
    const hint = html(
      "p",
      { class: "loopwire-hint" },
      "Drag a waypoint, or double-click to add one at the end. The robot rests at the red ones.",
    );
    this.element = html("div", { class: "lw loopwire-waypoints" }, hint, this.#text, file);
    this.element.prepend(this.#picture);

    this.#text.addEventListener("input", () => this.#draw());
    this.#picture.addEventListener(
      "pointermove",
      (event) => this.#dragged && this.#put(this.#pointOf(event), this.#dragged.line),
    );
    this.#picture.addEventListener("lostpointercapture", () => {
      this.#dragged = undefined;
      this.#draw();
      this.#onChange();
    });
    this.#picture.addEventListener("dblclick", (event) => this.#floor && this.#put(this.#pointOf(event)));
  }

  /** A text area changes line ends, which is no edit. */
  read(): string {
    return this.#text.value === this.#original.replace(/\r\n?/g, "\n") ? this.#original : this.#text.value;
  }

  open(onChange: () => void): void {
    this.#onChange = onChange;
    new ResizeObserver(() => this.#draw()).observe(this.#picture);
  }

  #pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.#picture.getBoundingClientRect();
    return this.#floor!.pointAt([clientX - left, clientY - top]);
  }

  /** Rewrites the place on a line of the table, to the centimetre, or adds a line. The other lines stay as they were typed. */
  #put(point: Point, line?: number): void {
    const table = parseTable(this.#text.value, WAYPOINT_LAYOUT);
    if (!table) return;
    const { header, units, body, delimiter = "," } = table;
    const usesCommas = delimiter !== "," && body.some(({ row }) => row.some((cell) => /^-?\d*,\d+$/.test(cell)));
    const kept = body.find((entry) => entry.line === line)?.row ?? [];
    const cells = header.map(keyOf).map((key, i) => {
      if (key !== "x" && key !== "y") return kept[i] ?? "";
      const value = Number(point[key].toFixed(2)) / (factorBetween(units[i] ?? "m", "m") ?? 1);
      return readable(value).replace(".", usesCommas ? "," : ".");
    });
    const lines = this.#text.value.trimEnd().split("\n");
    const written = textOfRows([cells], delimiter).slice(0, -1);
    if (line) lines[line - 1] = written;
    else lines.splice((body.at(-1) ?? table).line, 0, written);
    this.#write(`${lines.join("\n")}\n`);
  }

  #write(text: string): void {
    this.#text.value = text;
    this.#draw();
    if (!this.#dragged) this.#onChange();
  }

  #draw(): void {
    let samples: Point[];
    try {
      this.#waypoints = readWaypoints(this.#text.value);
      samples = [...samplesOf(planRoute(this.#waypoints, LIMITS), 8), this.#waypoints.at(-1)!];
    } catch {
      // The dialog says what is wrong, and the last good route stays in view.
      return;
    }
    const rangeOf = (axis: keyof Point): [number, number] =>
      samples.reduce<[number, number]>(
        ([low, high], point) => [Math.min(low, point[axis] - ROOM), Math.max(high, point[axis] + ROOM)],
        [Infinity, -Infinity],
      );
    const { clientWidth, clientHeight } = this.#picture;
    // The floor keeps still under a drag.
    const floor = (this.#floor = this.#dragged
      ? this.#floor!
      : new Floor(rangeOf("x"), rangeOf("y"), clientWidth, clientHeight));
    const handles = this.#waypoints.map((waypoint, i, all) => {
      const { stop, heading, wait, reverse } = waypoint;
      const isHalt = i === 0 || stop !== undefined || heading !== undefined || wait || all[i + 1]?.reverse !== reverse;
      const handle = svg(
        "g",
        { transform: `translate(${floor.locate(waypoint)})`, class: isHalt ? "loopwire-halt" : "" },
        svg("circle", { r: 9 }),
        svg("text", { y: 4, "text-anchor": "middle" }, `${i + 1}`),
      );
      handle.addEventListener("pointerdown", ({ pointerId }) => {
        this.#dragged = waypoint;
        this.#picture.setPointerCapture(pointerId);
      });
      return handle;
    });
    const route = svg("polyline", { class: "lw-trail", points: samples.map((point) => floor.locate(point)).join(" ") });
    this.#picture.replaceChildren(floor.axes(), route, ...handles);
  }
}
