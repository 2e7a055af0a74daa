// CSV as people save it from spreadsheets.
import Papa from "papaparse";
import { ModelError } from "./errors.ts";

export type Row = readonly string[];

export interface Table {
  readonly delimiter: string;
  readonly header: Row;
  /** The header's, from 1. Lines are counted as a spreadsheet counts rows, so a break inside a cell is none. */
  readonly line: number;
  /** The rows under the header that have something in them. */
  readonly body: readonly { readonly row: Row; readonly line: number }[];
}

const DELIMITERS = [",", ";", "\t"];
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** The header is looked for in this many rows. */
const HEAD = 100;

/** A header without its unit, as in "speed (rad/s)". An index, as in "u[0]", stays. */
export const withoutUnit = (header: string): string => header.replace(/\s*(\(.*\)|\[(?!\d+\]).*\])$/, "");
export const unitIn = (header: string): string | undefined =>
  header.slice(withoutUnit(header).length).trim().slice(1, -1).trim() || undefined;
export const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** The header is the first row that passes for one, under whichever delimiter cuts it into the most cells. */
export function parseTable(text: string, isHeader: (row: Row) => boolean): Table | undefined {
  const lines = text.normalize().replace(/\r\n?/g, "\n");
  const parse = (delimiter: string, preview = 0): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(lines, { delimiter, preview, newline: "\n", transform: (cell) => cell.trim() });
  const guesses = DELIMITERS.map((delimiter) => {
    const head = parse(delimiter, HEAD).data;
    const top = head.findIndex(isHeader);
    return { delimiter, top, cells: head[top]?.length ?? 0 };
  });
  const { delimiter, top } = guesses.reduce((a, b) => (b.cells > a.cells ? b : a));
  if (top < 0) return undefined;

  const { data, errors } = parse(delimiter);
  // Such a cell swallows the rows after it.
  const unclosed = errors.find(({ type, row = 0 }) => type === "Quotes" && row >= top);
  if (unclosed)
    throw new ModelError("a cell starts with a quotation mark, but does not end with one.", {
      line: (unclosed.row ?? 0) + 1,
    });
  const body = data.map((row, i) => ({ row, line: i + 1 })).filter(({ row }, i) => i > top && row.some(Boolean));
  return { delimiter, header: data[top]!, line: top + 1, body };
}

/** Reads the cells of some columns, with a decimal point or comma. What is not a finite number is undefined. */
export function numberReader({ body }: Table, columns: readonly number[]): (cell: string) => number | undefined {
  // Where any number has a point, a comma could be a thousands mark, and is refused.
  const hasPoints = body.some(({ row }) => columns.some((column) => row[column]?.includes(".")));
  return (cell) => {
    const plain = (hasPoints ? cell : cell.replace(",", ".")).replace("−", "-");
    return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
  };
}
