import type { Vector } from "./vectors.ts";

const MOST_LEVELS = 2000;
const LEAST_GAPS = 3;
/** The closest two levels may be this many steps apart. */
const MOST_DIVISOR = 6;
/** In steps: how far the printed digits may move a level. */
const SLACK = 0.2;

/** The first `most` distinct values of a series, to 11 digits, in ascending order. */
export function levelsOf(values: Vector, most: number): number[] {
  const seen = new Set<number>();
  for (let i = 0; i < values.length && seen.size < most; i++) if (values[i] !== values[i - 1]) seen.add(values[i]!);
  return [...new Set([...seen].map((value) => Number(value.toPrecision(11))))].sort((a, b) => a - b);
}

function findQuantum(values: Vector): number | undefined {
  const levels = levelsOf(values, MOST_LEVELS);
  const gaps = levels.slice(1).map((level, i) => level - levels[i]!);
  gaps.sort((a, b) => a - b);
  for (let divisor = 1; divisor <= MOST_DIVISOR && gaps.length >= LEAST_GAPS; divisor++) {
    // Each gap sharpens the step for the larger ones.
    let [length, steps] = [gaps[0]!, divisor];
    const isOnGrid = gaps.every((gap) => {
      const multiple = (gap * steps) / length;
      [length, steps] = [length + gap, steps + Math.round(multiple)];
      return Math.abs(multiple - Math.round(multiple)) < SLACK * Math.max(1, (4 * multiple) / steps);
    });
    if (isOnGrid) return length / steps;
  }
  return undefined;
}

const quanta = new WeakMap<Vector, number | undefined>();

/** The spacing of the grid that all the values lie on, if there is one. */
export function quantumOf(values: Vector): number | undefined {
  if (!quanta.has(values)) quanta.set(values, findQuantum(values));
  return quanta.get(values);
}
