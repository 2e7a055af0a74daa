// Reads a log's columns into typed arrays, in two passes: one to count the rows, and one to fill the arrays.
import { ModelError, quote } from "../../errors.ts";
import { spacingFault } from "../find-table.ts";
import { remarksUnder } from "../footer.ts";
import { numberReader } from "../numbers.ts";
import { type Entry, isNumeric } from "../rows.ts";
import { footerWarning, hiddenWarning } from "../table.ts";
import { type Cursor, EMPTY, KINDS, OTHER, WHOLE } from "./cursor.ts";
import type { FoundLog } from "./find-log.ts";

/** As pandas and spreadsheets save a signal that is on or off. */
const TRUTH = new Map([
  ..."true wahr vrai истина".split(" ").map((word) => [word, 1] as const),
  ..."false falsch faux ложь".split(" ").map((word) => [word, 0] as const),
]);
/** Of cells that are not plain numbers, so many forms are kept as evidence of the decimal mark. */
const MOST_FORMS = 2000;

export type NumberAt = (row: Cursor, column: number) => number;
/** The time of a row, in any unit. `index` counts the rows from 0. */
export type TimeOf = (row: Cursor, index: number, numberAt: NumberAt) => number;

/** The number of cells up to the last that passes. */
function extentOf(row: Cursor, passes: (row: Cursor, column: number) => boolean): number {
  let end = row.length;
  while (end > 0 && !passes(row, end - 1)) end--;
  return end;
}
const isFilled = (row: Cursor, column: number): boolean => row.kinds[column] !== EMPTY;
const hasNumber = (row: Cursor, column: number): boolean => row.kinds[column]! >= WHOLE || isNumeric(row.cell(column));

/** Visits the rows under the header that have something in them, and says which of them look like a footer. */
function visitBody({ table, rows, format }: FoundLog, visit: (row: Cursor, isRemark: boolean) => void): void {
  const isRemark = remarksUnder(table);
  const first = table.body[0]!.line;
  rows((row) => {
    if (row.line < first) return;
    let label = 0;
    while (label < row.length && !isFilled(row, label)) label++;
    if (label === row.length) return;
    visit(row, row.line > first && format !== "plotter" && !hasNumber(row, label) && isRemark(row.entry));
  });
}

/** Counts the rows, and keeps one for each way in which a column writes its numbers. Those decide the decimal marks. */
function survey(log: FoundLog, columns: readonly number[]): { rows: number; examples: Entry[] } {
  const width = log.table.header.length;
  const isSeen = new Uint8Array(width * KINDS);
  const isRead = new Uint8Array(width);
  for (const column of columns) isRead[column] = 1;
  const forms = new Set<string>();
  const examples: Entry[] = [];
  const remarks: Entry[] = [];
  let rows = 0;
  visitBody(log, (row, isRemark) => {
    rows++;
    // Such a row is data if more data follow it.
    if (isRemark) return void (remarks.length < MOST_FORMS && remarks.push(row.entry));
    if (remarks.length > 0) examples.push(...remarks.splice(0).slice(0, Math.max(0, 2 * MOST_FORMS - examples.length)));
    let isNew = false;
    for (let column = 0; column < Math.min(width, row.length); column++) {
      const kind = row.kinds[column]!;
      if (kind > WHOLE) {
        isNew ||= isSeen[column * KINDS + kind] === 0;
        isSeen[column * KINDS + kind] = 1;
      } else if (kind === OTHER && forms.size < MOST_FORMS && (isRead[column] || rows < MOST_FORMS / 4)) {
        const form = `${column} ${row.cell(column).replace(/(?<=\d)\d|[1-9]/g, "9")}`;
        isNew ||= !forms.has(form);
        forms.add(form);
      }
    }
    if (isNew) examples.push(row.entry);
  });
  return { rows, examples };
}

function numberReaderOf({ table }: FoundLog, examples: readonly Entry[]): NumberAt {
  const { header } = table;
  const numberIn = numberReader({ ...table, body: examples }, [...header.keys()]);
  // How a plain number is read depends only on its column and its kind, so the full reader is asked once for each.
  const isTrusted = new Uint8Array(header.length * KINDS);
  return (row, column) => {
    const kind = column < row.length ? row.kinds[column]! : EMPTY;
    if (isTrusted[column * KINDS + kind]) return row.numbers[column]!;
    const cell = row.cell(column);
    const value = numberIn(row.entry, column) ?? TRUTH.get(cell.toLowerCase());
    if (value === undefined)
      throw new ModelError(`${quote(header[column]!)} needs a number, but has ${cell ? quote(cell) : "none"}.`, {
        line: row.line,
      });
    if (kind >= WHOLE && value === row.numbers[column]) isTrusted[column * KINDS + kind] = 1;
    return value;
  };
}

function checkShape({ table: { header, delimiter }, format, hasHeader }: FoundLog): (row: Cursor) => void {
  // Empty cells at the end of a header name nothing, and would hide a number that a comma has cut in two.
  const width = delimiter === "," ? header.findLastIndex(Boolean) + 1 : header.length;
  const uneven = `the other rows have ${width} cells, but this one has not.`;
  return (row) => {
    const { line } = row;
    if (row.given?.fault) throw new ModelError(row.given.fault, { line });
    if (format === "spaced" && row.length !== width)
      throw new ModelError(hasHeader ? spacingFault(width) : uneven, { line });
    if (delimiter && row.length > width && extentOf(row, isFilled) > width)
      throw new ModelError(hasHeader ? "this row has more cells than the header." : uneven, { line });
  };
}

/**
 * The time, and then the given columns. `timeColumn` is the one that `timeOf` reads as numbers, if any.
 * Each row is first read as data. An error is held back until it is clear that the row is not in a footer or cut short.
 */
export function scan(
  log: FoundLog,
  columns: readonly number[],
  { timeOf, timeColumn }: { readonly timeOf: TimeOf; readonly timeColumn?: number },
  warn: (message: string) => void,
): Float64Array[] {
  const { table, format, hasHeader } = log;
  const { rows, examples } = survey(log, timeColumn === undefined ? columns : [timeColumn, ...columns]);
  const numberAt = numberReaderOf(log, examples);
  const check = checkShape(log);
  const t = new Float64Array(rows);
  const series = columns.map(() => new Float64Array(rows));
  const width = table.header.length;
  const isPartial = (row: Cursor): boolean =>
    format === "plotter" ? row.entry.row.includes("") : extentOf(row, isFilled) < width;

  let [seen, length, shortest] = [0, 0, Infinity];
  let footer: { readonly entry: Entry; readonly start: number } | undefined;
  let failure: ModelError | undefined;
  let hidden: number | undefined;
  visitBody(log, (row, isRemark) => {
    if (++seen > rows) throw new ModelError("the file has grown while it was read. Stop the logging first.");
    // A capture may start and end in the middle of a line, and so have lost a part of a number too.
    const isCut =
      format === "plotter" || (!hasHeader && seen === 1)
        ? format !== "workbook" && rows > 2 && (seen === 1 || seen === rows) && isPartial(row)
        : seen === rows && rows > 3 && table.isFile && format !== "workbook" && row.length < shortest;
    if (isCut && extentOf(row, hasNumber) > 0) return warn(`row ${row.line} is cut short, and is left out.`);
    shortest = Math.min(shortest, extentOf(row, hasNumber));

    if (isRemark) footer ??= { entry: row.entry, start: length };
    else if (failure) throw failure;
    else footer = undefined;
    if (row.given?.isHidden && !isRemark) hidden ??= row.line;
    try {
      check(row);
      t[length] = timeOf(row, length, numberAt);
      for (let i = 0; i < columns.length; i++) series[i]![length] = numberAt(row, columns[i]!);
    } catch (error) {
      if (!isRemark || !(error instanceof ModelError)) throw error;
      failure ??= error;
    }
    length++;
  });

  if (footer) warn(footerWarning(footer.entry, footer.start + 1 === length));
  if (hidden !== undefined) warn(hiddenWarning(hidden));
  const skipped = log.skipped?.();
  if (skipped) warn(skipped);
  return [t, ...series].map((column) => column.subarray(0, footer?.start ?? length));
}
