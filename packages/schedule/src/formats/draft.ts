import { type Entry, quote } from "@loopwire/core";
import type { Columns } from "./csv-columns.ts";

export interface DraftRow extends Entry {
  readonly row: string[];
  values?: (number | undefined)[];
}

/** A job table while it is brought to the plain form: a duration, and a column for each resource. */
export interface Draft {
  readonly header: string[];
  readonly units: (string | undefined)[];
  /** The header's. */
  readonly line: number;
  /** That of the row "available", if there is one. */
  readonly availableLine?: number;
  columns: Columns;
  jobs: DraftRow[];
  /** Is told of what is assumed or left out. */
  readonly warn: (message: string) => void;
}

/** Whether it seems to come from a planning tool, whose tables have many columns that a plan does not depend on. */
export const isExport = ({ columns: { start, finish, outline, id, level, loads } }: Draft): boolean =>
  (start !== undefined && finish !== undefined) ||
  (outline !== undefined && outline !== id) ||
  (level ?? loads) !== undefined;

export const cellAt = ({ row }: Entry, column: number | undefined): string => row[column ?? -1] ?? "";

/** The number that a planning tool gives a row: from 1, under the header. */
export const rowNumberOf = ({ line, availableLine = Infinity }: Draft, job: Entry): string =>
  String(job.line - line - Number(availableLine < job.line));

/** Whether a cell says yes, in one of the languages of the headers. */
export const isYes = (cell: string): boolean => /^(y|yes|true|1|x|ja|oui|s[ií]|sim|да)$/i.test(cell);

/** Writes a number that no decimal mark can be mistaken in. */
export function setNumber(entry: DraftRow, column: number, value: number): void {
  entry.row[column] = String(value);
  (entry.values ??= [])[column] = value;
}

/** Returns its index. */
export function addColumn(draft: Draft, name: string): number {
  draft.units[draft.header.length] = undefined;
  return draft.header.push(name) - 1;
}

/** For a message: the first few, in quotes. */
export function listed(names: readonly string[]): string {
  const shown = names
    .slice(0, 12)
    .map((name) => quote(name))
    .join(", ");
  return names.length > 12 ? `${shown} and ${names.length - 12} more` : shown;
}
