// Signals against time, from CSV as people save it.
import type { Port } from "../block/part.ts";
import { loosely, numberReader, parseTable, type Row, type Table, unitIn, withoutUnit } from "../csv.ts";
import { ModelError, quote, unknown } from "../errors.ts";
import type { Sample, Value } from "./sample.ts";

/** From the strictest way to match a name to the loosest. */
const FORMS: readonly ((text: string) => string)[] = [String, withoutUnit, (text) => loosely(withoutUnit(text))];

/** Gives each wanted signal a column of its own. Closer matches go first, so "T" is never mistaken for "t". */
export function matchColumns(
  header: Row,
  wanted: readonly (readonly string[])[],
  line?: number,
): (number | undefined)[] {
  const columns: (number | undefined)[] = wanted.map(() => undefined);
  for (const form of FORMS) {
    wanted.forEach((names, signal) => {
      const isMatch = (cell: string, i: number): boolean =>
        !columns.includes(i) && names.some((name) => form(cell) === form(name));
      const [first, second] =
        columns[signal] === undefined ? header.flatMap((cell, i) => (isMatch(cell, i) ? [i] : [])) : [];
      if (second !== undefined && line) throw new ModelError(`several columns could be ${quote(names[0]!)}.`, { line });
      columns[signal] ??= first;
    });
  }
  return columns;
}

export const TIME_NAMES = ["t", "time"];

function tableIn(text: string): Table {
  const table = parseTable(text, (row) => matchColumns(row, [TIME_NAMES])[0] !== undefined);
  if (!table) throw new ModelError('no header has a column "t", for the time in s.');
  return table;
}

/** The names in the header, but for that of the time. */
export function columnsIn(text: string): string[] {
  const { header } = tableIn(text);
  return header.toSpliced(matchColumns(header, [TIME_NAMES])[0]!, 1).filter(Boolean);
}

/** The samples for some inputs, from the columns of the same names. A vector's are "u[0]", "u[1]" and so on. */
export function readSamples(text: string, ports: readonly Port[]): Sample<Record<string, Value>>[] {
  if (ports.length === 0) throw new ModelError("the model has no inputs to feed.");
  const table = tableIn(text);
  const { header, line } = table;
  const elementsOf = (name: string): string[] => {
    const { length } = header.filter((cell) => /\[\d+\]/.test(cell) && loosely(cell).startsWith(`${loosely(name)}[`));
    return length > 0 ? Array.from({ length }, (_, i) => `${name}[${i}]`) : [name];
  };
  const wanted = ports.map(({ name }) => elementsOf(name));
  const [timeColumn, ...found] = matchColumns(header, [TIME_NAMES, ...wanted.flat().map((name) => [name])], line);
  if (timeColumn === undefined) throw new ModelError('no column is left for the time. Name it "t".', { line });
  const timeUnit = unitIn(header[timeColumn]!) ?? "s";
  if (!/^s(ec(ond)?s?)?$/i.test(timeUnit)) throw new ModelError(`time must be in s, not in ${timeUnit}.`, { line });

  const feeds = ports.flatMap(({ name, optional }, i) => {
    const columns = found.splice(0, wanted[i]!.length);
    const missing = wanted[i]![columns.indexOf(undefined)];
    if (missing === undefined) return [{ name, columns: columns as number[] }];
    if (optional && missing === name) return [];
    throw new ModelError(unknown("column", missing, header.toSpliced(timeColumn, 1)), { line });
  });
  if (feeds.length === 0) throw new ModelError("no column is named as an input of the model.", { line });

  const used = feeds.flatMap(({ columns }) => columns);
  return readRows(table, timeColumn, used, (t, numberAt) => ({
    t,
    value: Object.fromEntries(feeds.map(({ name, columns }) => [name, columns.map(numberAt)])),
  }));
}

/** Makes something of each row, from its time and the numbers in the `used` columns. */
export function readRows<T>(
  table: Table,
  timeColumn: number,
  used: readonly number[],
  make: (t: number, numberAt: (column: number) => number) => T,
): T[] {
  const { header, body } = table;
  if (body.length === 0) throw new ModelError("there are no rows under the header.");
  const numberIn = numberReader(table, [timeColumn, ...used]);

  let lastTime = -Infinity;
  return body.map(({ row, line }) => {
    if (row.slice(header.length).some(Boolean))
      throw new ModelError("this row has more cells than the header.", { line });
    const numberAt = (column: number): number => {
      const cell = row[column] ?? "";
      const value = numberIn(cell);
      if (value !== undefined) return value;
      throw new ModelError(`${quote(header[column]!)} needs a number, but has ${cell ? quote(cell) : "none"}.`, {
        line,
      });
    };
    const t = numberAt(timeColumn);
    if (t < lastTime) throw new ModelError(`time runs backwards, from ${lastTime} to ${t}.`, { line });
    lastTime = t;
    return make(t, numberAt);
  });
}
