// Delimited text, cut into cells. It takes one pass, and allows what people type: a space before a quote, a stray quote.
import { ModelError } from "../errors.ts";
import { tidy } from "./typeset.ts";

export type Row = readonly string[];

export interface Entry {
  readonly row: Row;
  /** From 1. Lines are counted as a spreadsheet counts rows, so a break inside a cell is none. */
  readonly line: number;
  /** What a workbook holds as numbers, and not as text. */
  readonly values?: readonly (number | undefined)[];
  /** A workbook's dates to the millisecond, where `row` rounds them to the second. */
  readonly instants?: readonly (string | undefined)[];
  readonly isHidden?: boolean;
  /** Why it cannot be trusted. That is harmless in a title or a footer. */
  readonly fault?: string;
}

/** As many as a spreadsheet has. */
export const MOST_COLUMNS = 16_384;

const UNCLOSED = "a cell starts with a quotation mark, but does not end with one.";

export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The row that starts at an index of a text whose lines end in line feeds, and the index of the next row. */
export function rowAt(text: string, from: number, delimiter: string, line: number): [entry: Entry, next: number] {
  const isBreak = (at: number): boolean => at >= text.length || text[at] === delimiter || text[at] === "\n";
  function afterSpaces(at: number): number {
    while (text[at] === " ") at++;
    return at;
  }
  function closingQuote(from: number): number {
    let at = text.indexOf('"', from);
    while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    return at;
  }

  const row: string[] = [];
  let at = from;
  let isUnclosed = false;
  do {
    checkCellCount(row.length + 1, line);
    const start = (at = afterSpaces(at));
    if (text[start] === '"') {
      const close = closingQuote(start + 1);
      const inside = text.slice(start + 1, close);
      if (close >= 0 && isBreak(afterSpaces(close + 1))) {
        row.push(tidy(inside.replaceAll('""', '"')));
        at = afterSpaces(close + 1);
        continue;
      }
      // Quotes round only a part of a cell, as in `"Big" test`, are its own.
      isUnclosed ||= close < 0 || inside.includes("\n") || inside.includes(delimiter);
    }
    while (!isBreak(at)) at++;
    row.push(tidy(text.slice(start, at)));
  } while (text[at++] === delimiter);
  return [isUnclosed ? { row, line, fault: UNCLOSED } : { row, line }, at];
}

export function checkCellCount(cells: number, line: number): void {
  if (cells > MOST_COLUMNS) throw new ModelError(`a row may have at most ${MOST_COLUMNS} cells.`, { line });
}

/** Every row, empty or not. */
export function* rowsIn(source: string, delimiter: string): Generator<Entry> {
  const text = withLineFeeds(source);
  for (let at = 0, line = 1; at < text.length; line++) {
    const [entry, next] = rowAt(text, at, delimiter, line);
    at = next;
    yield entry;
  }
}

/** Text that `rowsIn` reads back. */
export function textOfRows(rows: readonly Row[], delimiter: string): string {
  const cellOf = (cell: string): string =>
    cell.includes(delimiter) || /["\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((row) => `${row.map(cellOf).join(delimiter)}\n`).join("");
}

export const isNumeric = (cell: string): boolean => /^[-+−–]?[.,]?\d/.test(cell);
