// Samples of several signals over a short interval, and the polynomials through them.

const INNER = Math.sqrt(3 / 7);
/** The Gauss-Lobatto nodes on [-1, 1]. The three of Simpson's rule come first, so that the other two can be added later. */
export const NODES = [-1, 1, 0, -INNER, INNER] as const;
export const [START, END, MIDDLE] = [0, 1, 2];
export const [SIMPSON, LOBATTO] = [3, 5];

const IN_TIME_ORDER: Readonly<Record<number, readonly number[]>> = { [SIMPSON]: [0, 2, 1], [LOBATTO]: [0, 3, 2, 4, 1] };

export class Piece {
  /** How many nodes have been sampled. */
  count = 0;
  readonly times = new Float64Array(LOBATTO);
  /** The Chebyshev coefficients of the signal that was last fitted. */
  readonly c = new Float64Array(LOBATTO);
  readonly #values: Float64Array;

  constructor(signals: number) {
    this.#values = new Float64Array(signals * LOBATTO);
  }

  get length(): number {
    return this.times[END]! - this.times[START]!;
  }

  get order(): readonly number[] {
    return IN_TIME_ORDER[this.count]!;
  }

  /** Begins a piece with the three nodes of Simpson's rule. */
  span(start: number, end: number): void {
    this.count = SIMPSON;
    this.times[START] = start;
    this.times[END] = end;
    this.times[MIDDLE] = start + (end - start) / 2;
  }

  /** The time at a position in [-1, 1]. */
  timeAt(x: number): number {
    return Math.min(this.times[START]! + ((x + 1) / 2) * this.length, this.times[END]!);
  }

  store(node: number, values: Float64Array): void {
    for (let i = 0; i < values.length; i++) this.#values[i * LOBATTO + node] = values[i]!;
  }

  value(signal: number, node: number): number {
    return this.#values[signal * LOBATTO + node]!;
  }

  /** The mean of the signal, or of its square. The quadrature is exact up to degree 3 on three nodes, and 7 on five. */
  mean(signal: number, isSquared: boolean): number {
    const middle = this.#term(signal, 2, isSquared);
    // As differences from the middle, so that a held value is exact.
    const ends = this.#term(signal, 0, isSquared) - middle + (this.#term(signal, 1, isSquared) - middle);
    if (this.count === SIMPSON) return middle + ends / 6;
    const inner = this.#term(signal, 3, isSquared) - middle + (this.#term(signal, 4, isSquared) - middle);
    return middle + ends / 20 + (49 / 180) * inner;
  }

  /** Interpolates the signal, into {@link c}. */
  fit(signal: number): Float64Array {
    const { c } = this;
    const v = this.#values;
    const at = signal * LOBATTO;
    const middle = v[at + 2]!;
    const even = (v[at]! - middle + (v[at + 1]! - middle)) / 2;
    const odd = (v[at + 1]! - v[at]!) / 2;
    // The coefficients of x³ and x⁴.
    let cubic = 0;
    let quartic = 0;
    if (this.count === LOBATTO) {
      cubic = (7 / 4) * (odd - (v[at + 4]! - v[at + 3]!) / (2 * INNER));
      quartic = (7 / 4) * (even - (7 / 6) * (v[at + 3]! - middle + (v[at + 4]! - middle)));
    }
    c[0] = middle + even / 2 - quartic / 8;
    c[1] = odd - cubic / 4;
    c[2] = even / 2;
    c[3] = cubic / 4;
    c[4] = quartic / 8;
    return c;
  }

  /** Whether the last fit has no turning point, since |T'ₖ| ≤ k². */
  get isMonotonic(): boolean {
    const { c } = this;
    return Math.abs(c[1]!) >= 4 * Math.abs(c[2]!) + 9 * Math.abs(c[3]!) + 16 * Math.abs(c[4]!);
  }

  /** How far the signal can be from c₀. The two highest terms count twice, for those that the fit lacks. */
  get radius(): number {
    const { c } = this;
    const tail = this.count === SIMPSON ? Math.abs(c[2]!) : 2 * (Math.abs(c[3]!) + Math.abs(c[4]!));
    return Math.abs(c[1]!) + Math.abs(c[2]!) + tail;
  }

  /** The positions of the local maxima of `sign` times the last fit. */
  peaks(sign: number): number[] {
    const [, c1, c2, c3, c4] = this.c as unknown as [number, number, number, number, number];
    const slope = (x: number): number => sign * (c1 - 3 * c3 + x * (4 * c2 - 16 * c4 + x * (12 * c3 + 32 * c4 * x)));
    const found: number[] = [];
    for (let left = -1; left < 1; left += 1 / 8) {
      if (!(slope(left) > 0 && slope(left + 1 / 8) <= 0)) continue;
      let x = left;
      for (let half = 1 / 16; half > 1e-9; half /= 2) if (slope(x + half) >= 0) x += half;
      found.push(x);
    }
    return found;
  }

  #term(signal: number, node: number, isSquared: boolean): number {
    const x = this.value(signal, node);
    return isSquared ? x * x : x;
  }
}
