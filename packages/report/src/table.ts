import Papa from "papaparse";
import type { ChannelSpec } from "./layout.ts";

export interface Column extends Pick<ChannelSpec, "name" | "unit"> {
  /** Its place in a row. */
  readonly index: number;
}

export const loggedColumns = (channels: readonly ChannelSpec[]): Column[] =>
  channels.flatMap(({ name, unit, logged }, index) => (logged ? [{ name, unit, index }] : []));

/** A name such as "=A1" gets an apostrophe, so that a spreadsheet does not run it. */
export const csvText = (rows: (string | number)[][]): string =>
  Papa.unparse(rows, {
    newline: "\n",
    escapeFormulae: /^\s*[=+\-@＝＋－＠\t\r]/,
    // Some spreadsheets start a new cell at these.
    quotes: (cell: unknown) => /[;\t]/.test(String(cell)),
  });

export const csvHeader = (columns: readonly Column[]): string => csvText([["t", ...columns.map(({ name }) => name)]]);

/** A number prints as the shortest text that reads back to the same bits. */
export const csvRow = (t: number, row: ArrayLike<number>, columns: readonly Column[]): string =>
  columns.reduce((line, { index }) => `${line},${row[index]}`, `${t}`);
