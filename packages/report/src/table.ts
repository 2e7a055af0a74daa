import Papa from "papaparse";
import type { ChannelSpec } from "./layout.ts";

export interface Column extends Pick<ChannelSpec, "name" | "unit"> {
  /** Its place in a row. */
  readonly index: number;
}

export const loggedColumns = (channels: readonly ChannelSpec[]): Column[] =>
  channels.flatMap(({ name, unit, logged }, index) => (logged ? [{ name, unit, index }] : []));

/** A name such as "=A1" gets an apostrophe, so that a spreadsheet does not run it. */
export const csvHeader = (columns: readonly Column[]): string =>
  Papa.unparse([["t", ...columns.map(({ name }) => name)]], { escapeFormulae: /^[=+\-@\t\r]/ });

/** A number prints as the shortest text that reads back to the same bits. */
export const csvRow = (t: number, row: ArrayLike<number>, columns: readonly Column[]): string =>
  columns.reduce((line, { index }) => `${line},${row[index]}`, `${t}`);
