import { count } from "@loopwire/core";
import { alignColumns } from "./align.ts";
import type { Column } from "@loopwire/report";
import type { Sink, Write } from "./sink.ts";

const MAX_LINES = 30;

const brief = (value: number): string => String(Number(value.toPrecision(7)));

/** Each column's last value and its range. */
export function summarySink(title: string, columns: readonly Column[], write: Write): Sink {
  const shown = columns.slice(0, MAX_LINES).map((column) => ({ ...column, last: 0, min: Infinity, max: -Infinity }));
  let rows = 0;
  let end = 0;
  return {
    add(t, row) {
      rows++;
      end = t;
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
    },
  };
}
