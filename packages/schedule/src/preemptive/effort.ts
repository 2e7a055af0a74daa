/** What the parts of one search share. Work is counted, and not timed, so that a seed always gives the same answers. */
export class Effort {
  /** In steps of an inner loop. */
  spent = 0;
  private state: number;

  constructor(seed: number) {
    this.state = (seed | 0) ^ Math.imul(Math.floor(seed / 2 ** 32), 0x2c1b3c6d);
  }

  /** Uniform in [0, 1): a counter, scrambled. */
  random(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  shuffle<T>(items: T[]): T[] {
    for (let k = items.length - 1; k > 0; k--) {
      const other = this.below(k + 1);
      const item = items[k]!;
      items[k] = items[other]!;
      items[other] = item;
    }
    return items;
  }
}

/** About a second's work. */
export const SECOND = 2e8;
/** The work between two pauses. */
export const SLICE = SECOND / 100;

/** A computation that pauses now and then, with nothing to report until its end. */
export type Pausing<Result> = Generator<Record<string, never>, Result>;
