import Papa from "papaparse";
import type { Column, Sink, Write } from "./sink.ts";

/** A number prints as the shortest text that reads back to the same bits. */
const cells = (t: number, row: Float64Array, columns: readonly Column[]): string =>
  columns.reduce((line, { index }) => `${line},${row[index]}`, `${t}`);

export function csvSink(columns: readonly Column[], write: Write): Sink {
  // A name such as "=A1" gets an apostrophe, so that a spreadsheet does not run it.
  write(`${Papa.unparse([["t", ...columns.map(({ name }) => name)]], { escapeFormulae: /^[=+\-@\t\r]/ })}\n`);
  return { add: (t, row) => write(`${cells(t, row, columns)}\n`), finish() {} };
}

export function jsonSink(columns: readonly Column[], write: Write): Sink {
  const names = JSON.stringify(["t", ...columns.map(({ name }) => name)]);
  const units = JSON.stringify(["s", ...columns.map(({ unit }) => unit)]);
  write(`{\n"columns": ${names},\n"units": ${units},\n"rows": [`);
  let separator = "";
  return {
    add(t, row) {
      write(`${separator}\n[${cells(t, row, columns)}]`);
      separator = ",";
    },
    finish: (failure) => write(`\n]${failure ? `,\n"failure": ${JSON.stringify(failure)}` : ""}\n}\n`),
  };
}
