import { type DisplayData, type SpectrumRows, unpack } from "@loopwire/report";
import type { TraceHeading, TraceUpdate } from "../../protocol.ts";

/** The editor's copy of a trace, by column. It keeps no more rows than the worker does. */
export class Rows {
  readonly heading: TraceHeading;
  /** How many rows the trace has ever had. */
  count = 0;
  times = new Float64Array(0);
  columns: Float64Array[];
  displays: readonly DisplayData[] = [];
  spectra: readonly SpectrumRows[] = [];

  constructor(heading: TraceHeading) {
    this.heading = heading;
    this.columns = heading.channels.map(() => new Float64Array(0));
  }

  /** The rows so far with an update, which may start a new trace. */
  static updated(rows: Rows | undefined, { heading, count, rows: encoded, displays, spectra }: TraceUpdate): Rows {
    const target = heading ? new Rows(heading) : rows!;
    const binary = atob(encoded);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
    if (bytes.length > 0) target.#append(new Float64Array(bytes.buffer));
    target.count = count;
    target.displays = displays;
    if (spectra) target.spectra = unpack(spectra);
    return target;
  }

  row(index: number): number[] {
    return this.columns.map((column) => column[index]!);
  }

  #append(numbers: Float64Array): void {
    const width = 1 + this.columns.length;
    const added = numbers.length / width;
    const kept = Math.min(this.times.length, this.heading.capacity - added);
    const extend = (old: Float64Array, offset: number): Float64Array<ArrayBuffer> => {
      const column = new Float64Array(kept + added);
      column.set(old.subarray(old.length - kept));
      for (let row = 0; row < added; row++) column[kept + row] = numbers[row * width + offset]!;
      return column;
    };
    this.times = extend(this.times, 0);
    this.columns = this.columns.map((column, i) => extend(column, i + 1));
  }
}
