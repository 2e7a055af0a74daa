export type Vector = Float64Array;

/** For a few numbers, one for each unknown. */
export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** The dot product of two series, over the rows from `from` up to `to`. Four partial sums keep the processor busy. */
export function inner(a: Vector, b: Vector, from = 0, to = a.length): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let i = from;
  for (; i + 3 < to; i += 4) {
    s0 += a[i]! * b[i]!;
    s1 += a[i + 1]! * b[i + 1]!;
    s2 += a[i + 2]! * b[i + 2]!;
    s3 += a[i + 3]! * b[i + 3]!;
  }
  for (; i < to; i++) s0 += a[i]! * b[i]!;
  return s0 + s1 + s2 + s3;
}

/** factor (a − b). */
export function difference(a: Vector, b: Vector, factor = 1): Vector {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = factor * (a[i]! - b[i]!);
  return result;
}

/** Each value less the one before it. */
export const increments = (values: Vector): Vector => difference(values.subarray(1), values);

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const rms = (values: Vector): number => Math.sqrt(inner(values, values) / values.length);

export function deviation(values: Vector): number {
  const mean = values.reduce((a, b) => a + b, 0) / values.length;
  return Math.sqrt(values.reduce((total, x) => total + (x - mean) ** 2, 0) / values.length);
}

const MOST_SORTED = 100_003;

/** Of a long series, it is that of a sample. The golden ratio spreads the sample, so no period of the series is favored. */
export function quantile(values: Vector, share: number): number {
  const at = (i: number): number => values[Math.floor(((i * 0.6180339887498949) % 1) * values.length)]!;
  const sample = values.length > MOST_SORTED ? new Float64Array(MOST_SORTED).map((_, i) => at(i)) : values.slice();
  return sample.sort()[Math.floor(share * sample.length)]!;
}

/** The values at the rows that pass. Unlike `filter`, it makes no copy on the JavaScript heap. */
export function keep(values: Vector, passes: (row: number) => boolean): Vector {
  const kept = new Float64Array(values.length);
  let length = 0;
  for (let row = 0; row < values.length; row++) if (passes(row)) kept[length++] = values[row]!;
  return kept.slice(0, length);
}

/** Unlike `Array.from`, it does not box each number on the way. */
export function toArray(values: Vector): number[] {
  const array = [0.5];
  array.length = values.length;
  for (let i = 0; i < values.length; i++) array[i] = values[i]!;
  return array;
}

/** So many rows of every series fit in the processor's cache. */
const CACHED_ROWS = 2048;

/** Every series' dot product with every other. */
export function gram(series: readonly Vector[]): number[][] {
  const products = series.map(() => series.map(() => 0));
  const rows = series[0]?.length ?? 0;
  for (let from = 0; from < rows; from += CACHED_ROWS)
    for (let i = 0; i < series.length; i++)
      for (let j = 0; j <= i; j++)
        products[j]![i] = products[i]![j]! += inner(series[i]!, series[j]!, from, Math.min(rows, from + CACHED_ROWS));
  return products;
}

/** An orthonormal basis of their span, by Gram and Schmidt. What adds no more than `tolerance` to it is left out. */
export function orthonormal(vectors: readonly (readonly number[])[], tolerance = 0): number[][] {
  const basis: number[][] = [];
  const lengthOf = (vector: readonly number[]): number => Math.sqrt(dot(vector, vector));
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
