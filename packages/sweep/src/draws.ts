// Random numbers that depend on a seed, a name and an index, and on nothing else.
import { constant, evaluator, hashOf, random } from "@loopwire/core";

/** Between 0 and 1, ends excluded. */
export const uniformDraw = (seed: number, stream: string, index: number): number =>
  evaluator(() => NaN)(random(constant(seed), constant(hashOf(stream)), constant(index)));

/** Of mean 0 and variance 1, by Box and Muller. */
export const normalDraw = (seed: number, stream: string, index: number): number =>
  Math.sqrt(-2 * Math.log(uniformDraw(seed, stream, 2 * index))) *
  Math.cos(2 * Math.PI * uniformDraw(seed, stream, 2 * index + 1));
