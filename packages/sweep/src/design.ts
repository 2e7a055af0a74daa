// The points of a sweep, in order.
import { checkLimit, LIMITS, ModelError, type Part } from "@loopwire/core";
import { checkWhole, concerning } from "./check.ts";
import type { Point } from "./experiment.ts";
import { parametersOf } from "./parameters.ts";
import { parseVariation, type Variation } from "./variation.ts";

export type Varied = readonly (readonly [name: string, how: string | readonly number[]])[];

export interface Design {
  readonly axes: readonly ({ readonly name: string } & Variation)[];
  readonly size: number;
  /** The draws at each point of the grid. It is 1 if nothing is random. */
  readonly samples: number;
  readonly seed: number;
  pointAt(index: number): Point;
}

const DEFAULT_SAMPLES = 100;

/**
 * Every combination of the lists, the last changing fastest, and at each of them the same random draws.
 * A draw follows from the seed, the parameter's name and its own number, so more samples or parameters leave it as it was.
 */
export function designOf(part: Part, vary: Varied, { samples, seed = 1 }: { samples?: number; seed?: number }): Design {
  const parameters = parametersOf(part);
  const axes = vary.map(([name, how]) => ({
    name,
    ...concerning("the variation of", name, () => parseVariation(how, parameters)),
  }));
  const isRandom = axes.some((axis) => "draw" in axis);
  if (!isRandom && samples !== undefined)
    throw new ModelError("samples are drawn from uniform, normal or loguniform, and no parameter varies by one.");
  const draws = isRandom ? checkWhole("samples", samples ?? DEFAULT_SAMPLES, 1, LIMITS.sweepRuns.most) : 1;
  checkWhole("the seed", seed, 0, 2 ** 32 - 1);
  const size = axes.reduce((product, axis) => product * ("values" in axis ? axis.values.length : 1), draws);
  checkLimit("sweepRuns", size);

  function pointAt(index: number): Point {
    let stride = size;
    // Adding 0 turns -0 into 0, as JSON would on the way to another machine.
    return axes.map((axis) => {
      if ("draw" in axis) return axis.draw(seed, axis.name, index % draws) + 0;
      stride /= axis.values.length;
      return axis.values[Math.floor(index / stride) % axis.values.length]! + 0;
    });
  }
  return { axes, size, samples: draws, seed, pointAt };
}

/** A few points from all over it. */
export function someOf({ size, pointAt }: Design): Point[] {
  const shares = [0, 0.999999, 0.5, 0.38, 0.76, 0.15, 0.62, 0.27];
  return [...new Set(shares.map((share) => Math.floor(share * size)))].map(pointAt);
}
