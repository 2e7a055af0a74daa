/** A number counts as a fraction if it is this near one, as a share of its size. */
const ROUNDING = 1e-14;
const LARGEST_SCALE = 1e9;

export const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** By continued fractions. It is above `most` if there is none up to that. */
function denominatorOf(value: number, most: number): number {
  let [before, denominator, rest] = [0, 1, value % 1];
  const isWhole = (x: number): boolean => Math.abs(x - Math.round(x)) <= ROUNDING * x;
  while (denominator <= most && !isWhole(value * denominator))
    [before, denominator, rest] = [denominator, Math.floor(1 / rest) * denominator + before, (1 / rest) % 1];
  return denominator;
}

/** The least factor that makes every value whole, if there is one up to `limit`. */
export function scaleFor(values: readonly number[], limit: number): number | undefined {
  const most = Math.min(limit, LARGEST_SCALE);
  let scale = 1;
  for (const value of values) {
    const denominator = denominatorOf(value, most);
    scale *= denominator <= most ? denominator / gcd(scale, denominator) : Infinity;
    if (scale > most) return undefined;
  }
  return scale;
}
