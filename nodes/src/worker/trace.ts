import { randomUUID } from "node:crypto";
import { type ChannelSpec, Instruments, instrumentsOf, MinMaxThinner, pack } from "@loopwire/report";
import type { TraceHeading, TraceUpdate } from "../protocol.ts";

/** 3.2 MB for a trace, in the worker and again in the editor. */
const NUMBERS = 400_000;
const MAX_ROWS = 20_000;
const MIN_ROWS = 60;

/** A thinner of two buckets leaves at most this many rows of any stretch. */
const ROWS_OF_STRETCH = 6;

/** The rows of one run, in fixed memory. A long run is thinned by minimum and maximum; an endless one keeps its latest. */
export class Trace {
  readonly heading: TraceHeading;
  readonly instruments: Instruments;
  readonly #width: number;
  readonly #ring: Float64Array;
  readonly #stretch: number;
  #thinner: MinMaxThinner | undefined;
  #waiting = 0;
  #count = 0;

  constructor(channels: readonly ChannelSpec[], stop: number, every: number) {
    this.#width = 1 + channels.length;
    const capacity = Math.max(MIN_ROWS, Math.min(MAX_ROWS, Math.floor(NUMBERS / this.#width)));
    const rows = stop / every + 2;
    const isThinned = stop < Infinity && rows > capacity;
    this.#stretch = isThinned ? Math.ceil(rows / Math.floor(capacity / ROWS_OF_STRETCH)) : 1;
    this.#ring = new Float64Array(capacity * this.#width);
    const plain = channels.map(({ name, unit, view, digits, spectrum, logged, place }) => ({
      name,
      unit,
      view,
      digits,
      spectrum,
      logged,
      place,
    }));
    this.instruments = new Instruments(instrumentsOf(plain));
    this.heading = { id: randomUUID(), channels: plain, capacity, stop: stop < Infinity ? stop : null, isThinned };
  }

  get isEmpty(): boolean {
    return this.#count + this.#waiting < 2;
  }

  add(t: number, row: ArrayLike<number>): void {
    this.instruments.add(t, row);
    if (!this.heading.isThinned) return this.#keep(t, row);
    (this.#thinner ??= new MinMaxThinner([...this.heading.channels.keys()], 2)).add(t, row);
    if (++this.#waiting === this.#stretch) this.flush();
  }

  /** Ends the present stretch early, when no more rows are coming. */
  flush(): void {
    const { times, columns } = this.#thinner?.result() ?? { times: [], columns: [] };
    times.forEach((t: number, i: number) =>
      this.#keep(
        t,
        columns.map((column) => column[i]!),
      ),
    );
    this.#thinner = undefined;
    this.#waiting = 0;
  }

  /** What is new to a reader that has seen `count` rows of the trace `id`. */
  since(id: string | undefined, count = 0): TraceUpdate {
    const { heading } = this;
    const first = Math.max(id === heading.id ? count : 0, this.#count - heading.capacity, 0);
    const rows = new Float64Array(Math.max(0, this.#count - first) * this.#width);
    for (let row = first; row < this.#count; row++) {
      const start = (row % heading.capacity) * this.#width;
      rows.set(this.#ring.subarray(start, start + this.#width), (row - first) * this.#width);
    }
    return {
      heading: id === heading.id ? undefined : heading,
      count: this.#count,
      rows: Buffer.from(rows.buffer).toString("base64"),
      displays: this.instruments.displays(),
      spectra: id !== heading.id || rows.length > 0 ? pack(this.instruments.spectra()) : undefined,
    };
  }

  #keep(t: number, row: ArrayLike<number>): void {
    const start = (this.#count++ % this.heading.capacity) * this.#width;
    this.#ring[start] = t;
    this.#ring.set(row, start + 1);
  }
}
