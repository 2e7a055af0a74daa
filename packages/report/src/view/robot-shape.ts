import { svg } from "./dom.ts";

/** In m. */
export interface RobotSize {
  readonly halfTrack: number;
  readonly wheelRadius: number;
}

/** How far the drawing reaches from the middle of the axle, in m. */
export function reach({ halfTrack, wheelRadius }: RobotSize): number {
  return Math.hypot(1.15 * halfTrack, wheelRadius);
}

/** The robot in px, facing along x from the middle of its axle. The wheels are to scale; the rest is in proportion. */
export function robotShape({ halfTrack, wheelRadius }: RobotSize, pixelsPerMeter: number): SVGElement[] {
  const track = Math.abs(halfTrack) * pixelsPerMeter;
  const radius = Math.abs(wheelRadius) * pixelsPerMeter;
  const tire = 0.24 * track;
  const wheel = (y: number): SVGElement =>
    svg("rect", { class: "lw-wheel", x: -radius, y: y - tire / 2, width: 2 * radius, height: tire, rx: tire / 3 });
  const arrow = `M${0.72 * track} 0L${0.3 * track} ${0.24 * track}V${-0.24 * track}Z`;
  return [
    svg("circle", { class: "lw-body", r: 0.88 * track }),
    svg("path", { class: "lw-axle", d: `M0 ${-track}V${track}` }),
    wheel(-track),
    wheel(track),
    svg("circle", { class: "lw-wheel", cx: -0.6 * track, r: 0.12 * track }),
    svg("path", { class: "lw-nose", d: arrow }),
    // Of fixed size, so that the robot can be found on a path of any length.
    svg("circle", { class: "lw-nose", r: 2.5 }),
  ];
}
