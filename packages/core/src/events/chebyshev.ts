/** A polynomial through values at Chebyshev points. Its last coefficients tell how well it fits. */
export class Chebyshev {
  /** Where to sample, rising from 0 to 1. */
  readonly points: readonly number[];
  readonly #weights: Float64Array;

  constructor(degree: number) {
    const angle = (j: number): number => Math.PI * (1 - j / degree);
    const halved = (j: number): number => (j % degree === 0 ? 0.5 : 1);
    const indices = Array.from({ length: degree + 1 }, (_, j) => j);
    this.points = indices.map((j) => (1 + Math.cos(angle(j))) / 2);
    this.#weights = Float64Array.from(
      indices.flatMap((k) => indices.map((j) => (2 / degree) * halved(k) * halved(j) * Math.cos(k * angle(j)))),
    );
  }

  /** Value j is at `values[first + j * stride]`. Equal values give a constant, with no rounding. */
  fit(values: Float64Array, first: number, stride: number, coefficients: Float64Array): void {
    const { length } = this.points;
    const base = values[first]!;
    for (let k = 0; k < length; k++) {
      let sum = k === 0 ? base : 0;
      for (let j = 1; j < length; j++) sum += this.#weights[k * length + j]! * (values[first + j * stride]! - base);
      coefficients[k] = sum;
    }
  }
}

/** At θ between 0 and 1: the polynomial, or its derivative in θ, whose `count` coefficients start at `first`. */
export function chebyshevAt(
  coefficients: ArrayLike<number>,
  first: number,
  count: number,
  theta: number,
  isSlope = false,
): number {
  const x = 2 * theta - 1;
  let next = 0;
  let afterNext = 0;
  for (let k = count - 1; k > 0; k--) {
    const term = (isSlope ? k : 1) * coefficients[first + k]! + 2 * x * next - afterNext;
    afterNext = next;
    next = term;
  }
  return isSlope ? 2 * next : coefficients[first]! + x * next - afterNext;
}
