import { html, onResize, svg } from "./dom.ts";
import { Floor, type Pixel } from "./floor.ts";
import { formatNumber } from "./format.ts";
import { around, extent, halfSpan, middle, rowAt, type Range } from "./range.ts";
import { reach, robotShape, type RobotSize } from "./robot-shape.ts";
import { singlePass } from "./single-pass.ts";
import { poseAt, type Pose, type Track } from "./track.ts";

export interface RobotData extends RobotSize {
  readonly title: string;
  /** At least one row. */
  readonly track: Track;
  /** An earlier run, drawn faintly behind. */
  readonly ghost?: Pick<Track, "x" | "y">;
}

/** A robot on its path, seen from above. `parent` must be in the document, inside a `.lw` element. */
export class RobotView {
  #data: RobotData;
  readonly #element: HTMLElement;
  readonly #picture = svg("svg", { role: "img", "aria-label": "The robot and its path, seen from above" });
  readonly #host = html("div", { class: "lw-floor" }, this.#picture);
  readonly #readout = html("dl", { class: "lw-readout" });
  readonly #trail = svg("polyline", { class: "lw-trail" });
  readonly #target = svg("circle", { class: "lw-target", r: 5 });
  readonly #robot = svg("g", { class: "lw-robot" });
  readonly #life = new AbortController();
  #others: SVGElement[] = [];
  #floor: Floor;
  /** Each row's place on the floor. */
  #driven: string[] = [];
  #time: number;

  constructor(parent: HTMLElement, data: RobotData) {
    this.#data = data;
    this.#time = data.track.times[0]!;
    const heading = html("div", { class: "lw-heading" }, html("h2", {}, data.title), key(data.track));
    this.#element = parent.appendChild(html("section", { class: "lw-robot-view" }, heading, this.#host, this.#readout));
    this.#floor = this.#fitFloor();
    this.#drawScene();
    onResize(this.#host, this.#life.signal, () => {
      this.#floor = this.#fitFloor();
      this.#drawScene();
    });
  }

  /** Takes new rows, and shows the robot at the last. */
  setData(data: RobotData): void {
    this.#data = data;
    this.#time = data.track.times.at(-1)!;
    this.#floor = this.#fitFloor();
    this.#drawScene();
  }

  setTime(t: number): void {
    this.#time = t;
    const { track } = this.#data;
    const pose = poseAt(track, t);
    const place = this.#put(this.#robot, pose);
    track.others?.forEach((other, i) => this.#put(this.#others[i]!, poseAt({ times: track.times, ...other }, t)));
    this.#trail.setAttribute("points", [...this.#driven.slice(0, rowAt(track.times, t) + 1), place].join(" "));
    if (pose.target) this.#target.setAttribute("transform", `translate(${this.#floor.locate(pose.target)})`);
    this.#readout.replaceChildren(...readings(pose, track));
  }

  destroy(): void {
    this.#life.abort();
    this.#element.remove();
  }

  #put(robot: SVGElement, pose: Pose): Pixel {
    const place = this.#floor.locate(pose);
    // The screen's y axis points down, so its angles run clockwise.
    const degrees = ((-pose.theta % (2 * Math.PI)) * 180) / Math.PI;
    robot.setAttribute("transform", `translate(${place}) rotate(${degrees.toFixed(2)})`);
    return place;
  }

  #fitFloor(): Floor {
    const { track, ghost } = this.#data;
    const drawn = [track, track.target, ghost, ...(track.others ?? [])].filter((points) => points !== undefined);
    const withRoom = (range: Range): Range => around(middle(range), 1.04 * (halfSpan(range) + reach(this.#data)));
    return new Floor(
      withRoom(extent(drawn.map(({ x }) => x))),
      withRoom(extent(drawn.map(({ y }) => y))),
      this.#host.clientWidth,
      this.#host.clientHeight,
    );
  }

  #drawScene(): void {
    const { track, ghost } = this.#data;
    const placesOf = ({ x, y }: { x: Float64Array; y: Float64Array }): Pixel[] =>
      Array.from(x, (_, row) => this.#floor.locate({ x: x[row]!, y: y[row]! }));
    this.#driven = placesOf(track).map(String);
    this.#robot.replaceChildren(...robotShape(this.#data, this.#floor.pixelsPerMeter));
    const route = svg("polyline", { class: "lw-route", points: (ghost ? placesOf(ghost) : this.#driven).join(" ") });
    const { others = [] } = track;
    const routes = others.map((other) =>
      svg("polyline", { class: "lw-other-route", points: placesOf(other).join(" ") }),
    );
    this.#others = others.map(() =>
      svg("g", { class: "lw-other" }, ...robotShape(this.#data, this.#floor.pixelsPerMeter)),
    );
    this.#picture.replaceChildren(this.#floor.axes(), ...routes, route, this.#trail, ...this.#others);
    if (track.target) {
      const wanted = svg("path", { class: "lw-wanted", d: singlePass(placesOf(track.target)) });
      this.#picture.append(wanted, this.#robot, this.#target);
    } else {
      this.#picture.append(this.#robot);
    }
    this.setTime(this.#time);
  }
}

function key(track: Track): HTMLElement {
  const entry = (name: string, mark: SVGElement): HTMLElement =>
    html("span", {}, svg("svg", { width: 20, height: 12, "aria-hidden": "true" }, mark), name);
  const line = (style: string): SVGElement => svg("path", { class: style, d: "M1 6h18" });
  const element = html("div", { class: "lw-key" }, entry("driven", line("lw-trail")));
  if (track.target) {
    const ring = svg("circle", { class: "lw-target", cx: 14, cy: 6, r: 4.5 });
    element.append(entry("wanted path", line("lw-wanted")), entry("target", ring));
  }
  return element;
}

function readings({ x, y, theta, target }: Pose, { worst }: Track): HTMLElement[] {
  const reading = (name: string, value: string): HTMLElement =>
    html("div", {}, html("dt", {}, name), html("dd", {}, value));
  const found = [
    reading("x", `${formatNumber(x, 4)} m`),
    reading("y", `${formatNumber(y, 4)} m`),
    reading("Heading", `${formatNumber(theta, 4)} rad`),
  ];
  if (target && worst) {
    found.push(
      reading("Off target by", `${formatNumber(Math.hypot(x - target.x, y - target.y), 3)} m`),
      reading("Worst distance", `${formatNumber(worst.distance, 3)} m at t = ${formatNumber(worst.t)} s`),
    );
  }
  return found;
}
