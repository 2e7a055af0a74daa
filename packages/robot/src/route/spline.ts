/** From the constant term up. */
export type Polynomial = readonly number[];

export const valueOf = (polynomial: Polynomial, x: number): number =>
  polynomial.reduceRight((sum, term) => sum * x + term, 0);
export const slopeOf = (polynomial: Polynomial): number[] => polynomial.slice(1).map((term, i) => (i + 1) * term);

/** No entry is further than this from the diagonal. */
const BAND = 3;

/**
 * The quintic through `values` at `knots` with four continuous derivatives, as q4d needs. The unknowns are its second and fourth
 * derivatives, M and Q, which are 0 at the ends. Each piece is in the distance from its own first knot.
 */
export function quinticSpline(knots: readonly number[], values: readonly number[]): Polynomial[] {
  const lengths = knots.slice(1).map((knot, i) => knot - knots[i]!);
  const chords = lengths.map((h, i) => (values[i + 1]! - values[i]!) / h);
  const size = 2 * (knots.length - 2);
  // Row i is kept from column i − BAND. At each inner knot, the first derivative and then the third are continuous.
  const rows: number[][] = [];
  const sides: number[] = [];
  for (let i = 1; i < knots.length - 1; i++) {
    const [g, h] = [lengths[i - 1]!, lengths[i]!];
    rows.push([0, g / 6, (-7 * g ** 3) / 360, (g + h) / 3, (-8 * (g ** 3 + h ** 3)) / 360, h / 6, (-7 * h ** 3) / 360]);
    rows.push([-1 / g, g / 6, 1 / g + 1 / h, (g + h) / 3, -1 / h, h / 6, 0]);
    sides.push(chords[i]! - chords[i - 1]!, 0);
  }
  for (let i = 0; i < size; i++) {
    for (let below = 1; below <= BAND && i + below < size; below++) {
      const factor = rows[i + below]![BAND - below]! / rows[i]![BAND]!;
      for (let k = 0; k <= BAND; k++) rows[i + below]![BAND - below + k]! -= factor * rows[i]![BAND + k]!;
      sides[i + below]! -= factor * sides[i]!;
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = 1; k <= BAND; k++) sides[i]! -= rows[i]![BAND + k]! * (sides[i + k] ?? 0);
    sides[i]! /= rows[i]![BAND]!;
  }

  return lengths.map((h, i) => {
    const [M0 = 0, Q0 = 0, M1 = 0, Q1 = 0] = [-2, -1, 0, 1].map((k) => sides[2 * i + k]);
    const first = chords[i]! - (h * (2 * M0 + M1)) / 6 + (h ** 3 * (8 * Q0 + 7 * Q1)) / 360;
    const third = (M1 - M0) / h - (h * (2 * Q0 + Q1)) / 6;
    return [values[i]!, first, M0 / 2, third / 6, Q0 / 24, (Q1 - Q0) / (120 * h)];
  });
}
