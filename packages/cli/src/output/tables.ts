import { type Column, csvHeader, csvRow } from "@loopwire/report";
import type { Sink, Write } from "./sink.ts";

export function csvSink(columns: readonly Column[], write: Write): Sink {
  write(`${csvHeader(columns)}\n`);
  return { add: (t, row) => write(`${csvRow(t, row, columns)}\n`), finish() {} };
}

export function jsonSink(columns: readonly Column[], write: Write): Sink {
  const names = JSON.stringify(["t", ...columns.map(({ name }) => name)]);
  const units = JSON.stringify(["s", ...columns.map(({ unit }) => unit)]);
  write(`{\n"columns": ${names},\n"units": ${units},\n"rows": [`);
  let separator = "";
  return {
    add(t, row) {
      write(`${separator}\n[${csvRow(t, row, columns)}]`);
      separator = ",";
    },
    finish: (failure) => write(`\n]${failure ? `,\n"failure": ${JSON.stringify(failure)}` : ""}\n}\n`),
  };
}
