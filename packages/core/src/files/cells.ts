// A table's cells, for text that will be edited and read again.
import { unitIn } from "./headers.ts";
import { DOUBTFUL } from "./numbers.ts";
import type { Entry, Row } from "./rows.ts";
import type { Table } from "./table.ts";

/** A workbook's 1.234 is no doubt a fraction, and as 1.2340 it stays one. */
export const cellsOf = ({ row, values }: Entry): Row =>
  row.map((cell, i) =>
    values?.[i] === undefined ? cell : cell.replace(/^\S+/, (x) => (DOUBTFUL.test(x) ? `${x}0` : x)),
  );

/** Each with its unit, though that stood in a row of its own. */
export const headersOf = ({ header, units }: Table): Row =>
  header.map((cell, i) => (cell && units[i] && !unitIn(cell) ? `${cell} (${units[i]})` : cell));
