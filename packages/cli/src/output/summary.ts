import { count } from "@loopwire/core";
import { alignColumns } from "./align.ts";
import { type ChannelSpec, describePeaks, type DisplayData, Instruments, instrumentsOf } from "@loopwire/report";
import { loggedColumns, type SpectrumRows } from "@loopwire/report";
import type { Sink, Write } from "./sink.ts";

const MAX_LINES = 30;

const brief = (value: number): string => String(Number(value.toPrecision(7)));

/** A table of what some blocks show, each block's title on its first line. */
function instrumentTable(blocks: readonly (readonly [title: string, lines: string[][]])[], toRight?: number[]): string {
  const lines = blocks.flatMap(([title, lines]) => lines.map((cells, i) => [i === 0 ? title : "", ...cells]));
  if (lines.length === 0) return "";
  const rest =
    lines.length > MAX_LINES ? `… and ${lines.length - MAX_LINES} more. An .html report has them all.\n` : "";
  return `\n${alignColumns(lines.slice(0, MAX_LINES), toRight)}${rest}`;
}

const displayTable = (displays: readonly DisplayData[]): string =>
  instrumentTable(
    displays.map(({ title, readings }) => [title, readings.map(({ name, value, unit }) => [name, value, unit])]),
    [2],
  );

const spectrumTable = (spectra: readonly SpectrumRows[]): string =>
  instrumentTable(spectra.map((rows) => [rows.spec.title, describePeaks(rows).map(({ name, text }) => [name, text])]));

/** Each column's last value and its range, what the displays show at the end, and the peaks of the spectra. */
export function summarySink(title: string, channels: readonly ChannelSpec[], write: Write): Sink {
  const columns = loggedColumns(channels);
  const instruments = new Instruments(instrumentsOf(channels));
  const shown = columns.slice(0, MAX_LINES).map((column) => ({ ...column, last: 0, min: Infinity, max: -Infinity }));
  let rows = 0;
  let end = 0;
  return {
    add(t, row) {
      rows++;
      end = t;
      instruments.add(t, row);
      for (const column of shown) {
        column.last = row[column.index]!;
        column.min = Math.min(column.min, column.last);
        column.max = Math.max(column.max, column.last);
      }
    },
    finish() {
      if (rows === 0) return;
      const lines = shown.map(({ name, unit, last, min, max }) => [name, brief(last), brief(min), brief(max), unit]);
      write(`${title}: ${count(rows, "row")}, to t = ${end} s\n`);
      if (lines.length > 0) write(`\n${alignColumns([["", "last", "min", "max", ""], ...lines], [1, 2, 3])}`);
      if (columns.length > shown.length)
        write(`… and ${columns.length - shown.length} more. Write them all with --out.\n`);
      write(displayTable(instruments.displays()) + spectrumTable(instruments.spectra()));
    },
  };
}
