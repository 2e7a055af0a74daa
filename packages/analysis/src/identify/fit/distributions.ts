import { sum } from "./vectors.ts";

/** The 97.5% point of the normal distribution. */
export const NORMAL_POINT = 1.959964;

/** The chance that a standard normal variable exceeds x, to within 1e-7 (Abramowitz and Stegun, 26.2.17). */
export function normalTail(x: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(x));
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = (series * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
  return x >= 0 ? tail : 1 - tail;
}

/** For 1 to 3 degrees of freedom, where the series is poor. */
const FIRST_STUDENT_POINTS = [12.706, 4.303, 3.182];

/** The 97.5% point of Student's t, by the Cornish-Fisher series. */
export function studentPoint(freedom: number): number {
  if (freedom < 4) return FIRST_STUDENT_POINTS[Math.max(0, Math.floor(freedom) - 1)]!;
  const z = NORMAL_POINT;
  const terms = [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
  ];
  return sum(terms.map((term, power) => term / freedom ** power));
}

/** One normal distribution of a mixture. The weights sum to 1. */
export interface Component {
  readonly weight: number;
  readonly mean: number;
  readonly deviation: number;
}

const BISECTIONS = 20;

/** The half-width of the interval about 0 that holds 95% of a mixture. */
export function mixtureMargin(components: readonly Component[]): number {
  const margins = components.map(({ mean, deviation }) => Math.abs(mean) + NORMAL_POINT * deviation);
  let high = Math.max(...margins);
  let low = NORMAL_POINT * Math.min(...components.map(({ deviation }) => deviation));
  if (!(low > 0)) return high;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = Math.sqrt(low * high);
    let outside = 0;
    for (const { weight, mean, deviation } of components)
      outside += weight * (normalTail((middle - mean) / deviation) + normalTail((middle + mean) / deviation));
    if (outside > 0.05) low = middle;
    else high = middle;
  }
  return high;
}
