// What a cell of the column "after" names.
import { quote, type Row, type Table } from "@loopwire/core";
import type { Columns } from "./csv-columns.ts";
import { refuse } from "./refuse.ts";

export const isBlank = (cell: string): boolean => /^([-–—]?|n\/?a|none)$/i.test(cell);

/** MS Project writes a link as an ID, its kind and a lag: "3FS", "3SS+2 days". */
const LINK = /^(\d+)(FS|SS|FF|SF)( ?[+-].*)?$/;

const split = (text: string, separator: RegExp): string[] =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

/**
 * Gives a row's predecessors by name, though the cell may have their IDs. They are parted by "|".
 * Commas or semicolons do too, where all the parts are jobs and the whole is none.
 */
export function predecessorReader(
  body: Table["body"],
  { job, after, id }: Columns,
): (row: Row, line: number) => string[] {
  const meanings = new Map<string, Set<string>>();
  for (const { row } of body) {
    const name = row[job] ?? "";
    for (const key of [name, row[id ?? -1]]) if (key) meanings.set(key, (meanings.get(key) ?? new Set()).add(name));
  }
  function keysIn(cell: string): string[] {
    if (meanings.has(cell)) return [cell];
    return split(isBlank(cell) ? "" : cell, /\|/).flatMap((key) => {
      const parts = split(key, /[,;\n，、]/);
      return !meanings.has(key) && parts.every((part) => meanings.has(part) || LINK.test(part)) ? parts : key;
    });
  }
  // pandas writes 1.0 for 1 in any column that has an empty cell.
  const meaningsOf = (key: string): Iterable<string> =>
    meanings.get(key) ??
    ((/^\d+(\.0)?$/.test(key) && meanings.get(key.endsWith(".0") ? key.slice(0, -2) : `${key}.0`)) || []);
  return (row, line) =>
    keysIn(row[after ?? -1] ?? "").map((written) => {
      const [, linked, kind, lag] = (!meanings.has(written) && LINK.exec(written)) || [];
      if (linked && (kind !== "FS" || lag))
        refuse(
          line,
          `${quote(written)} cannot be planned: a job only waits for the end of another. For a lag, add a job.`,
        );
      const key = linked ?? written;
      const [name = key, other] = meaningsOf(key);
      if (other !== undefined)
        refuse(line, `the predecessor ${quote(key)} could be ${quote(name)} or ${quote(other)}. Change one's ID.`);
      return name;
    });
}
