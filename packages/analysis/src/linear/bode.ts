import { ModelError } from "@loopwire/core";
import { gridAround } from "./frequency-grid.ts";
import { responder } from "./frequency-response.ts";
import { type LinearModel, magnitudeOf } from "./linear-model.ts";
import { follow, type Point, pointNear } from "./phase.ts";

export interface Bode {
  /** In rad/s. */
  readonly frequencies: readonly number[];
  /** As ratios. */
  readonly gains: readonly number[];
  /** In degrees, followed up from the lowest frequencies without jumps of 360. */
  readonly phases: readonly number[];
}

/** The frequency response of a model with one input and one output. */
export function bode(model: LinearModel, frequencies?: readonly number[]): Bode {
  if (frequencies && !frequencies.some) throw new ModelError("bode takes a list of frequencies, and no options.");
  if (frequencies?.some((omega) => !(omega >= 0 && omega < Infinity)))
    throw new ModelError("each frequency must be a finite number, 0 or more.");
  const grid = gridAround(model, 2);
  frequencies ??= grid;
  const at = responder(model);
  // Each integrator starts the phase 90° lower, which the slope of the gain shows.
  const [first, second] = [grid[0]!, 1.04 * grid[0]!];
  const slope = Math.log(magnitudeOf(at(second)) / magnitudeOf(at(first))) / Math.log(second / first);
  const start = pointNear(at, first, 90 * Math.round(Number.isFinite(slope) ? slope : 0) - 1);
  // The phase is followed along the grid, so that its whole turns do not depend on which frequencies are wanted.
  const highest = frequencies.reduce((most, omega) => Math.max(most, omega), 0);
  const way = [...new Set([...grid.filter((omega) => omega < highest), ...frequencies])].sort((a, b) => a - b);
  const points = new Map<number, Point>();
  for (const leg of [way.filter((omega) => omega >= first), way.filter((omega) => omega < first).reverse()]) {
    let last = start;
    for (const omega of leg) {
      const point = follow(at, last, omega);
      points.set(omega, point);
      // On a pole or a zero there is no phase to follow.
      if (point.gain > 0 && point.gain < Infinity) last = point;
    }
  }
  const found = frequencies.map((omega) => points.get(omega)!);
  return { frequencies, gains: found.map(({ gain }) => gain), phases: found.map(({ phase }) => phase) };
}
