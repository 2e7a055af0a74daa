// A log as the settings of a time-table block describe it.
import { count, ModelError } from "../../errors.ts";
import { cellsOf } from "../cells.ts";
import { matchColumns } from "../headers.ts";
import type { TableOptions } from "../options.ts";
import { textOfRows } from "../rows.ts";
import { findLog } from "./find-log.ts";
import { LogReader } from "./log-reader.ts";
import type { Advice } from "./options.ts";
import { TIME_NAMES } from "./time-column.ts";

export interface TimeTableSettings {
  readonly columns: readonly string[];
  /** Of the output: none, one for all columns, or one for each. */
  readonly units: readonly string[];
  readonly time: string;
  readonly samplePeriod?: number;
}

/** A block has no flags, so a doubt is settled in its settings or in its table. */
const SETTINGS: Advice = {
  column: (signal, source) => `"${source}" in the setting "${signal === "t" ? "time" : "columns"}"`,
  unit: (_, unit) => `"(${unit})" after its name in a header`,
  signalUnit: (unit) => `"${unit}" in the setting "units"`,
  samplePeriod: 'the setting "period"',
  dateOrder: "dates in the form 2027-01-14",
};

/** The times in s, a series for each element of the output, and what the user should know of the reading. */
export function readTimeTable(
  text: string,
  { columns, units, time, samplePeriod }: TimeTableSettings,
): { t: Float64Array; series: Float64Array[]; notes: readonly string[]; warnings: readonly string[] } {
  const options = { columns: time.trim() ? { t: time } : undefined, samplePeriod };
  const reader = new LogReader(text, options, SETTINGS);
  const sources =
    columns.length > 0
      ? columns.flatMap((name) => reader.elementsOf(name))
      : reader.dataColumns().map((column) => `#${column + 1}`);
  if (sources.length === 0) throw new ModelError("the table needs a column beside t.");
  if (units.length > 1 && units.length !== sources.length)
    throw new ModelError(`there are ${units.length} units for ${count(sources.length, "column")}.`, {
      setting: "units",
    });
  const names = sources.map((_, i) => (sources.length > 1 ? `y[${i}]` : "y"));
  const { log, notes, warnings } = reader.read(
    names.map((name, i) => ({ name, unit: units[i] ?? units[0], role: "input", isNeeded: true, isStrict: true })),
    Object.fromEntries(names.map((name, i) => [name, sources[i]!])),
  );
  // A block can only warn, so it does so of a time that was detected, which the setting "time" confirms.
  const isDetected = !time.trim() && !samplePeriod && !reader.has("t") && !reader.has("time");
  const detected = isDetected ? notes.filter((note) => /^The (time|log) /.test(note)) : [];
  return { t: log.t, series: names.map((name) => log[name]!), notes, warnings: [...detected, ...warnings] };
}

/** The sheet of a workbook that holds a log, as text that reads the same. */
export function textOfWorkbookLog(bytes: Uint8Array, options: TableOptions): string {
  const lines: string[] = [];
  findLog(bytes, (row) => matchColumns(row, [TIME_NAMES])[0], options).rows(({ entry }) => {
    if (entry.fault) throw new ModelError(entry.fault, { line: entry.line });
    lines.push(textOfRows([cellsOf(entry).map((cell, i) => entry.instants?.[i] ?? cell)], "\t"));
  });
  return lines.join("");
}
