import type { RobotSpec } from "./spec.ts";
import { othersOf, type Track } from "./view/track.ts";

/** Keeps every nth pose and the last, in fixed memory. Minima and maxima would mix rows, and so leave the path. */
export class RobotRecorder {
  readonly #spec: RobotSpec;
  readonly #maxRows: number;
  readonly #channels: readonly number[];
  /** A row is t, x, y, theta, then the target's x and y if there is one, then the others' poses. */
  readonly #last: Float64Array;
  #kept: Float64Array[] = [];
  #stride = 1;
  #rowsSinceKept = 0;
  #worst = { distance: -1, t: 0 };

  /** `maxRows` is rounded up to an even number. */
  constructor(spec: RobotSpec, maxRows: number) {
    this.#spec = spec;
    this.#maxRows = maxRows + (maxRows % 2);
    this.#channels = [...spec.pose, ...(spec.target ?? []), ...(spec.others ?? [])];
    this.#last = new Float64Array(1 + this.#channels.length);
  }

  add(t: number, values: ArrayLike<number>): void {
    const row = this.#last;
    row[0] = t;
    for (let i = 0; i < this.#channels.length; i++) row[i + 1] = values[this.#channels[i]!]!;

    if (this.#spec.target) {
      const distance = Math.min(Math.hypot(row[1]! - row[4]!, row[2]! - row[5]!), Number.MAX_VALUE);
      if (distance > this.#worst.distance) this.#worst = { distance, t };
    }

    if (this.#kept.length > 0 && ++this.#rowsSinceKept < this.#stride) return;
    if (this.#kept.length === this.#maxRows) {
      this.#kept = this.#kept.filter((_, i) => i % 2 === 0);
      this.#stride *= 2;
    }
    this.#kept.push(row.slice());
    this.#rowsSinceKept = 0;
  }

  result(): Track {
    const all = this.#rowsSinceKept > 0 ? [...this.#kept, this.#last] : this.#kept;
    const rows = all.filter((row) => row.every(Number.isFinite));
    const { others } = this.#spec;
    const column = (offset: number): Float64Array => Float64Array.from(rows, (row) => row[offset]!);
    return {
      times: column(0),
      x: column(1),
      y: column(2),
      theta: column(3),
      target: this.#spec.target && { x: column(4), y: column(5) },
      ...(others && { others: othersOf(others.map((_, i) => column(this.#last.length - others.length + i))) }),
      worst: this.#worst.distance >= 0 ? this.#worst : undefined,
    };
  }
}
