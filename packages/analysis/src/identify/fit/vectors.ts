export type Vector = ArrayLike<number>;

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** factor (a − b). */
export function difference(a: Vector, b: Vector, factor = 1): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = factor * (a[i]! - b[i]!);
  return result;
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const rms = (values: Vector): number => Math.sqrt(dot(values, values) / values.length);

export function deviation(values: readonly number[]): number {
  const mean = sum(values) / values.length;
  return rms(values.map((value) => value - mean));
}

/** Every vector's dot product with every other. */
export function gram(vectors: readonly Vector[]): number[][] {
  const lower = vectors.map((a, i) => vectors.slice(0, i + 1).map((b) => dot(a, b)));
  return lower.map((row, i) => lower.map((other, j) => row[j] ?? other[i]!));
}

/** An orthonormal basis of their span, by Gram and Schmidt. What adds no more than `tolerance` to it is left out. */
export function orthonormal(vectors: readonly (readonly number[])[], tolerance = 0): number[][] {
  const basis: number[][] = [];
  const lengthOf = (vector: Vector): number => Math.sqrt(dot(vector, vector));
  for (let left = [...vectors]; left.length > 0;) {
    const [longest, ...others] = left.sort((a, b) => lengthOf(b) - lengthOf(a));
    const length = lengthOf(longest!);
    if (!(length > tolerance)) break;
    const unit = longest!.map((x) => x / length);
    basis.push(unit);
    left = others.map((vector) => vector.map((x, i) => x - dot(vector, unit) * unit[i]!));
  }
  return basis;
}

export const leastBy = <T>(items: readonly T[], cost: (item: T) => number): T =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
