// Where a table of jobs starts and ends.
import {
  amountReader,
  bareUnit,
  type Entry,
  isNumeric,
  isTotal,
  type Layout,
  mayBeTotal,
  type Row,
  type Table,
} from "@loopwire/core";
import { columnIn, columnsOf, isHeader } from "./csv-columns.ts";
import { findResourceTable } from "./resource-table.ts";
import { timeUnitOf } from "./times.ts";

function footerOf(table: Table): (entry: Entry, index: number) => boolean {
  const { body } = table;
  if (findResourceTable(table)) return () => false;
  const { job, duration = -1, finish = -1, links } = columnsOf(table);
  const isLinked = (row: Row): boolean => [...links.keys()].some((column) => row[column]);
  const amountAt = amountReader(table, [duration]);
  const lastWithNumber = body.findLastIndex(
    ({ row }) => row.some(isNumeric) || isLinked(row) || row[duration] || row[finish],
  );
  const gap = body.findIndex(({ line }, i) => i > Math.max(0, lastWithNumber) && line > body[i - 1]!.line + 1);

  const isTimed = (entry: Entry): boolean => amountAt(entry, duration) !== undefined;

  /** A job may be named "Total", but hardly takes as long as all the others. */
  function isSum(entry: Entry, index: number): boolean {
    const total = amountAt(entry, duration)?.value;
    if (total === undefined) return /^$|^=|:/.test(entry.row[duration] ?? "");
    const sum = body.slice(0, index).reduce((sum, above) => sum + (amountAt(above, duration)?.value ?? 0), 0);
    return Math.abs(total - sum) <= 1e-3 * sum;
  }

  return (entry, index) => {
    const { row } = entry;
    if (index === lastWithNumber) {
      const label = row[job] || row.find(Boolean)!;
      const isLabeled = isTotal(label) || (mayBeTotal(label) && isTimed(entry) && body.filter(isTimed).length > 2);
      return !isLinked(row) && isLabeled && isSum(entry, index);
    }
    // Words alone are a milestone, unless they stand outside the column of names, or apart from the table.
    return index > lastWithNumber && (!row[job] || /^(#|```)/.test(row[job]) || (gap >= 0 && index >= gap));
  };
}

export const JOB_LAYOUT: Layout = {
  isHeader,
  isUnits: (row, header) => {
    const [name = "", unit = ""] = [row[columnIn(header, "job")!], row[columnIn(header, "duration") ?? -1]];
    const isMarked = (cell: string): boolean => bareUnit(cell) !== cell;
    return (name === "" || isMarked(name)) && (isMarked(unit) || timeUnitOf(unit) !== undefined);
  },
  footerOf,
};
