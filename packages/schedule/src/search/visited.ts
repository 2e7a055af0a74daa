const BUCKETS = 2 ** 16;
/** In numbers of 8 bytes. When it is full, the search goes on with what it has. */
const MOST_KEPT = 2 ** 24;

/**
 * The partial schedules that the exact search has been through. One of them covers another of the same jobs if it is free to
 * go on no later, and each of its jobs ends no later, or before the other goes on.
 */
export class Visited {
  steps = 0;
  /** The jobs that are placed, a bit each. */
  readonly #words: Int32Array;
  readonly #newest = new Int32Array(BUCKETS);
  /** Entries: the one before in the bucket, the time, how many jobs run on, the words, and each such job with its end. */
  #kept = new Float64Array(2 ** 10);
  #length = 1;

  constructor(jobCount: number) {
    this.#words = new Int32Array(Math.ceil(jobCount / 32));
  }

  toggle(job: number): void {
    this.#words[job >> 5]! ^= 1 << job;
  }

  /** Whether the present one is covered. If not, it is kept. The first `count` of `running` end after `now`. */
  covers(now: number, running: Int32Array, count: number, ends: Float64Array): boolean {
    const [words, kept] = [this.#words, this.#kept];
    let hash = 0;
    for (let w = 0; w < words.length; w++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[w]!, 0x9e3779b1);
    const bucket = hash >>> 16;
    entries: for (let entry = this.#newest[bucket]!; entry > 0; entry = kept[entry]!) {
      this.steps++;
      if (kept[entry + 1]! > now) continue;
      let at = entry + 3;
      for (let w = 0; w < words.length; w++) if (kept[at++] !== words[w]) continue entries;
      for (let left = kept[entry + 2]!; left > 0; left--, at += 2)
        if (kept[at + 1]! > now && kept[at + 1]! > ends[kept[at]!]!) continue entries;
      return true;
    }
    this.#keep(bucket, now, running, count, ends);
    return false;
  }

  #keep(bucket: number, now: number, running: Int32Array, count: number, ends: Float64Array): void {
    const length = this.#length + 3 + this.#words.length + 2 * count;
    if (length > MOST_KEPT) return;
    if (length > this.#kept.length) {
      const larger = new Float64Array(Math.min(2 * length, MOST_KEPT));
      larger.set(this.#kept);
      this.#kept = larger;
    }
    const kept = this.#kept;
    let at = this.#length;
    kept[at++] = this.#newest[bucket]!;
    kept[at++] = now;
    kept[at++] = count;
    for (const word of this.#words) kept[at++] = word;
    for (let k = 0; k < count; k++) {
      kept[at++] = running[k]!;
      kept[at++] = ends[running[k]!]!;
    }
    this.#newest[bucket] = this.#length;
    this.#length = length;
  }
}
