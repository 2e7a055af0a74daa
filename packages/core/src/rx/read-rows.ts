// Signals against time, from a table as people save it.
import { ModelError, quote } from "../errors.ts";
import { remarksUnder } from "../files/footer.ts";
import { matchColumns } from "../files/headers.ts";
import { numberReader } from "../files/numbers.ts";
import type { FileContent, TableOptions } from "../files/options.ts";
import type { Row } from "../files/rows.ts";
import { bareUnit, type Layout, parseTable, type Table } from "../files/table.ts";

export const TIME_NAMES = ["t", "time"];

/** As pandas and spreadsheets save a signal that is on or off. */
const TRUTH = new Map([
  ..."true wahr vrai истина".split(" ").map((word) => [word, 1] as const),
  ..."false falsch faux ложь".split(" ").map((word) => [word, 0] as const),
]);

/** That of a table of numbers, whose header is known by its column of times. */
export const signalLayout = (timeIn = (row: Row) => matchColumns(row, [TIME_NAMES])[0]): Layout => ({
  isHeader: (row) => timeIn(row) !== undefined,
  isUnits: (row, header) => /^\p{L}*$/u.test(bareUnit(row[timeIn(header)!] ?? "")),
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
