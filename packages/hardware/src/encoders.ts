import type { DriveSpec } from "@loopwire/blocks";
import type { Reading } from "./board.ts";

interface Fix {
  readonly time: number;
  readonly counts: readonly number[];
}

/** Turns a board's counters into counts from the start of the run, and into their rates. Each list is by motor. */
export class Encoders {
  counts: readonly number[];
  /** In counts a second. */
  rates: readonly number[];
  readonly #spec: DriveSpec;
  #last: Reading & { readonly hostTime: number };
  #fix: Fix;
  #fixBefore: Fix;

  constructor(spec: DriveSpec, first: Reading, hostTime: number) {
    [this.#spec, this.#last] = [spec, { ...first, hostTime }];
    this.counts = this.rates = spec.motors.map(() => 0);
    this.#fix = this.#fixBefore = { time: 0, counts: this.counts };
  }

  /** When the counts were taken, by the host's clock. */
  get takenAt(): number {
    return this.#last.hostTime;
  }

  /** The counts at a time of the host, if the speeds have held. */
  guessAt(hostTime: number): number[] {
    return this.counts.map((count, i) => count + this.rates[i]! * (hostTime - this.#last.hostTime));
  }

  take(reading: Reading, askedAt: number, answeredAt: number): void {
    const { motors, counterBits, rate } = this.#spec;
    const [last, fix, wrap] = [this.#last, this.#fix, 2 ** counterBits];
    const byBoard = (reading.time ?? NaN) - (last.time ?? NaN);
    // Only the board's clock can say when in a long wait the counts were taken.
    const isDatable = answeredAt - askedAt > 0.5 / rate && byBoard > 0;
    const hostTime = isDatable
      ? Math.max(askedAt, Math.min(answeredAt, last.hostTime + byBoard))
      : (askedAt + answeredAt) / 2;
    const byHost = hostTime - last.hostTime;
    // A clock that has wrapped round, or counts in another unit, is not believed.
    const elapsed = byBoard > 0 && Math.abs(byBoard - byHost) < 2 / rate ? byBoard : byHost;
    this.counts = motors.map(({ channel }, i) => {
      const step = reading.counts[channel]! - last.counts[channel]!;
      return fix.counts[i]! + (step - wrap * Math.round(step / wrap));
    });

    // Over a short time, one count would be a large speed.
    const [from, time] = [elapsed < 0.5 / rate ? this.#fixBefore : fix, fix.time + elapsed];
    if (time > from.time) this.rates = this.counts.map((count, i) => (count - from.counts[i]!) / (time - from.time));
    [this.#fixBefore, this.#fix, this.#last] = [from, { time, counts: this.counts }, { ...reading, hostTime }];
  }
}
