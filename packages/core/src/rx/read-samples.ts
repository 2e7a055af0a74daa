// Signals against time, from a table as people save it.
import type { Port } from "../block/part.ts";
import { ModelError, quote, unknown } from "../errors.ts";
import { remarksUnder } from "../files/footer.ts";
import { keyOf, matchColumns } from "../files/headers.ts";
import { numberReader } from "../files/numbers.ts";
import type { FileContent, TableOptions } from "../files/options.ts";
import type { Row } from "../files/rows.ts";
import { bareUnit, type Layout, parseTable, type Table } from "../files/table.ts";
import { factorBetween, scaled } from "../files/units.ts";
import type { Sample, Value } from "./sample.ts";

export const TIME_NAMES = ["t", "time"];

/** As pandas and spreadsheets save a signal that is on or off. */
const TRUTH = new Map([
  ..."true wahr vrai истина".split(" ").map((word) => [word, 1] as const),
  ..."false falsch faux ложь".split(" ").map((word) => [word, 0] as const),
]);

/** That of a table of numbers, whose header is known by its column of times. */
export const signalLayout = (timeIn = (row: Row) => matchColumns(row, [TIME_NAMES])[0]): Layout => ({
  isLog: true,
  isHeader: (row) => timeIn(row) !== undefined,
  isUnits: (row, header) => /^\p{L}*$/u.test(bareUnit(row[timeIn(header)!] ?? "")),
  // MATLAB's timetables have "0.1 sec".
  unitInCell: (cell, column, header) => {
    const unit = /\d (sec|min|hr|m?s)$/.exec(cell)?.[1];
    return unit && column === timeIn(header) ? unit : undefined;
  },
  footerOf: remarksUnder,
});

function tableIn(content: FileContent, options?: TableOptions): Table {
  const table = parseTable(content, signalLayout(), options);
  if (!table) throw new ModelError('no header has a column "t", for the time in s.');
  return table;
}

/** The names in the header, but for that of the time. */
export function columnsIn(text: string): string[] {
  const { header } = tableIn(text);
  return header.toSpliced(matchColumns(header, [TIME_NAMES])[0]!, 1).filter(Boolean);
}

/** The samples for some inputs, from the columns of the same names. A vector's are "u[0]", "u[1]" and so on. */
export function readSamples(
  content: FileContent,
  ports: readonly Port[],
  options?: TableOptions,
): Sample<Record<string, Value>>[] {
  if (ports.length === 0) throw new ModelError("the model has no inputs to feed.");
  const table = tableIn(content, options);
  const { header, units, line } = table;
  const widths = new Map<string, number>();
  for (const key of header.map(keyOf)) {
    const bracket = key.search(/\[\d+\]$/);
    if (bracket > 0) widths.set(key.slice(0, bracket), (widths.get(key.slice(0, bracket)) ?? 0) + 1);
  }
  const wanted = ports.map(({ name }) => {
    const length = widths.get(keyOf(name));
    return length ? Array.from({ length }, (_, i) => `${name}[${i}]`) : [name];
  });
  const [timeColumn, ...found] = matchColumns(header, [TIME_NAMES, ...wanted.flat().map((name) => [name])], line);
  if (timeColumn === undefined) throw new ModelError('no column is left for the time. Name it "t".', { line });
  const timeFactor = factorBetween(units[timeColumn] ?? "s", "s");
  if (!timeFactor)
    throw new ModelError(`time must be in s, ms, µs, ns, min or h, not in ${units[timeColumn]}.`, { line });

  function factorOf(column: number, { name, unit }: Port): number {
    const written = units[column];
    const factor = unit && written ? factorBetween(written, unit) : 1;
    if (!factor) options?.warn?.(`${quote(name)} is in ${unit}, but its column is in ${written}. It is not converted.`);
    return factor ?? 1;
  }
  let next = 0;
  const feeds = ports.flatMap((port, i) => {
    const { name, optional } = port;
    const columns = found.slice(next, (next += wanted[i]!.length)) as number[];
    const missing = wanted[i]!.find((_, k) => columns[k] === undefined);
    if (missing === undefined) return [{ name, columns, factors: columns.map((column) => factorOf(column, port)) }];
    if (optional && missing === name) return [];
    throw new ModelError(unknown("column", missing, header.toSpliced(timeColumn, 1)), { line });
  });
  if (feeds.length === 0) throw new ModelError("no column is named as an input of the model.", { line });

  return readRows(table, timeColumn, (t, numberAt) => ({
    t: scaled(t, timeFactor),
    value: Object.fromEntries(
      feeds.map(({ name, columns, factors }) => [name, columns.map((at, k) => scaled(numberAt(at), factors[k]!))]),
    ),
  }));
}

/** Makes something of each row, from its time and its other numbers. */
export function readRows<T>(
  table: Table,
  timeColumn: number,
  make: (t: number, numberAt: (column: number) => number) => T,
): T[] {
  const { header, body } = table;
  if (body.length === 0) throw new ModelError("there are no rows under the header.");
  const numberIn = numberReader(table, [...header.keys()]);
  // Empty cells at the end of a header name nothing, and would hide a number that a comma has cut in two.
  const width = table.delimiter === "," ? header.findLastIndex(Boolean) + 1 : header.length;

  let lastTime = -Infinity;
  return body.map((entry) => {
    const { row, line } = entry;
    if (table.delimiter && row.slice(width).some(Boolean))
      throw new ModelError("this row has more cells than the header.", { line });
    const numberAt = (column: number): number => {
      const value = numberIn(entry, column) ?? TRUTH.get(row[column]?.toLowerCase() ?? "");
      if (value !== undefined) return value;
      const found = row[column] ? quote(row[column]) : "none";
      throw new ModelError(`${quote(header[column]!)} needs a number, but has ${found}.`, { line });
    };
    const t = numberAt(timeColumn);
    if (t < lastTime) throw new ModelError(`time runs backwards, from ${lastTime} to ${t}.`, { line });
    lastTime = t;
    return make(t, numberAt);
  });
}
