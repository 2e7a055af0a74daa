import { sum, type Vector } from "./vectors.ts";

const MOST_LEVELS = 2000;
const LEAST_GAPS = 3;
/** The closest two levels may be this many steps apart. */
const MOST_DIVISOR = 6;
/** In steps: how far the printed digits may move a level. */
const SLACK = 0.25;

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
  if (gaps.length < LEAST_GAPS) return undefined;
  const closest = gaps.filter((gap) => gap < 1.4 * gaps[0]!);
  // A few gaps could be near a grid by chance, so they must be on it.
  const slack = gaps.length < 10 ? SLACK / 10 : SLACK;
  for (let divisor = 1; divisor <= MOST_DIVISOR; divisor++) {
    // Each gap sharpens the step for the larger ones.
    let [length, steps] = [sum(closest), divisor * closest.length];
    for (const gap of gaps.slice(closest.length))
      [length, steps] = [length + gap, steps + Math.round((gap * steps) / length)];
    const step = length / steps;
    if (gaps.every((gap) => Math.abs(gap / step - Math.round(gap / step)) < slack)) return step;
  }
  return undefined;
}

const quanta = new WeakMap<Vector, number | undefined>();

/** The spacing of the grid that all the values lie on, if there is one. */
export function quantumOf(values: Vector): number | undefined {
  if (!quanta.has(values)) quanta.set(values, findQuantum(values));
  return quanta.get(values);
}
