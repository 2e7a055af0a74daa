export interface ThinnedRows {
  readonly times: Float64Array;
  /** One for each channel, in the order they were asked for. */
  readonly columns: readonly Float64Array[];
  /** How many rows each pair of points stands for. At 2, every row is kept as it came. */
  readonly bucketRows: number;
}

/**
 * Thins any number of rows in fixed memory, and loses no spike.
 *
 * A bucket of consecutive rows is kept as two points, at its first and last times, which hold each channel's minimum
 * and maximum in the order they came. When the buckets run out, neighbours merge. The first and last rows belong to no
 * bucket, so they stay exact. A value that is not finite becomes NaN, which any number displaces.
 */
export class MinMaxThinner {
  readonly #channels: readonly number[];
  readonly #maxBuckets: number;
  /** A point is a time, then a value for each channel. */
  readonly #width: number;
  /** Bucket `b` is points `2b` and `2b + 1`. */
  readonly #points: Float64Array;
  readonly #first: Float64Array;
  readonly #last: Float64Array;
  #rows = 0;
  #bucketRows = 2;
  #fullBuckets = 0;
  #rowsInOpenBucket = 0;

  /** `maxBuckets` is rounded up to an even number. */
  constructor(channels: readonly number[], maxBuckets: number) {
    this.#channels = channels;
    this.#maxBuckets = maxBuckets + (maxBuckets % 2);
    this.#width = 1 + channels.length;
    this.#points = new Float64Array(2 * this.#maxBuckets * this.#width);
    this.#first = new Float64Array(this.#width);
    this.#last = new Float64Array(this.#width);
  }

  add(t: number, values: ArrayLike<number>): void {
    if (this.#rows >= 2) this.#addToBucket(this.#last);
    const point = this.#rows === 0 ? this.#first : this.#last;
    const channels = this.#channels;
    point[0] = t;
    for (let i = 0; i < channels.length; i++) {
      const value = values[channels[i]!]!;
      point[i + 1] = Number.isFinite(value) ? value : NaN;
    }
    this.#rows++;
  }

  result(): ThinnedRows {
    const inner = 2 * this.#fullBuckets + Math.min(this.#rowsInOpenBucket, 2);
    const column = (offset: number): Float64Array => {
      const kept = new Float64Array(inner + Math.min(this.#rows, 2));
      if (this.#rows >= 1) kept[0] = this.#first[offset]!;
      for (let i = 0; i < inner; i++) kept[i + 1] = this.#points[i * this.#width + offset]!;
      if (this.#rows >= 2) kept[inner + 1] = this.#last[offset]!;
      return kept;
    };
    return { times: column(0), columns: this.#channels.map((_, i) => column(i + 1)), bucketRows: this.#bucketRows };
  }

  #addToBucket(point: Float64Array): void {
    if (this.#fullBuckets === this.#maxBuckets) this.#mergeNeighbors();
    const bucket = this.#fullBuckets;
    if (this.#rowsInOpenBucket < 2) this.#points.set(point, (2 * bucket + this.#rowsInOpenBucket) * this.#width);
    else this.#extend(bucket, point, 0);
    if (++this.#rowsInOpenBucket === this.#bucketRows) {
      this.#fullBuckets++;
      this.#rowsInOpenBucket = 0;
    }
  }

  #mergeNeighbors(): void {
    const width = this.#width;
    this.#fullBuckets /= 2;
    this.#bucketRows *= 2;
    for (let bucket = 0; bucket < this.#fullBuckets; bucket++) {
      const from = 4 * bucket * width;
      this.#points.copyWithin(2 * bucket * width, from, from + 2 * width);
      this.#extend(bucket, this.#points, from + 2 * width);
      this.#extend(bucket, this.#points, from + 3 * width);
    }
  }

  /** Takes a later point into a bucket that has both of its own. A new extreme goes second, after the one it leaves. */
  #extend(bucket: number, source: Float64Array, offset: number): void {
    const points = this.#points;
    const width = this.#width;
    const early = 2 * bucket * width;
    const late = early + width;
    points[late] = source[offset]!;
    for (let i = 1; i < width; i++) {
      const value = source[offset + i]!;
      const a = points[early + i]!;
      const b = points[late + i]!;
      if ((a <= value && value <= b) || (b <= value && value <= a) || Number.isNaN(value)) continue;
      if (Number.isNaN(a) || (value > a ? b < a : b > a)) points[early + i] = b;
      points[late + i] = value;
    }
  }
}
