// Brings any table of jobs to the plain form: a unique name and a duration for each job, and a column for each resource.
import { type Entry, isNumeric, keyOf, quote, type Table } from "@loopwire/core";
import { spreadAssignments } from "./assignments.ts";
import { columnsOf, isAvailable } from "./csv-columns.ts";
import type { ReadOptions } from "./csv.ts";
import { cellAt, type Draft, type DraftRow, isExport, listed, rowNumberOf } from "./draft.ts";
import { REMARK, UNUSED } from "./headers.ts";
import { takeDates } from "./job-dates.ts";
import { isBlank } from "./links.ts";
import { flattenOutline } from "./outline.ts";
import { predecessorsOf } from "./precedence.ts";
import { refuse } from "./refuse.ts";
import { splitOffResources } from "./resource-table.ts";

export interface PlainColumns {
  readonly job: number;
  readonly duration: number;
  readonly earliest?: number;
  readonly deadline?: number;
  readonly resources: readonly number[];
  readonly remarks: readonly number[];
}

export interface PlainTable {
  /** Its body has `available` and the `entries`. They keep the numbers of their rows in the file. */
  readonly table: Table;
  readonly columns: PlainColumns;
  /** The amount of each resource. */
  readonly available?: Entry;
  /** The jobs. */
  readonly entries: readonly Entry[];
  /** Of each job, by name. */
  readonly predecessors: readonly (readonly string[])[];
}

/** Jobs that share a name are told apart by their IDs, as "Test (4)". With no IDs, the name is refused later. */
function nameUniquely(draft: Draft): void {
  const { jobs, columns, warn } = draft;
  const byRow = (job: DraftRow): string => (isExport(draft) ? rowNumberOf(draft, job) : "");
  const idOf = (job: DraftRow): string => cellAt(job, columns.id ?? columns.outline) || byRow(job);
  const groups = new Map<string, DraftRow[]>();
  for (const job of jobs) {
    const name = cellAt(job, columns.job);
    (groups.get(name) ?? groups.set(name, []).get(name)!).push(job);
  }
  const shared = [...groups].filter(
    ([name, group]) => name && group.length > 1 && new Set(group.map(idOf).filter(Boolean)).size === group.length,
  );
  for (const [name, group] of shared) for (const job of group) job.row[columns.job] = `${name} (${idOf(job)})`;
  if (shared.length > 0)
    warn(`jobs that share a name have their IDs added to it, as in ${quote(shared[0]![1][0]!.row[columns.job]!)}.`);
}

/** Tells of the columns that are left out. Returns the others, which are resources. */
function sortOutColumns(draft: Draft, hasAmounts: boolean, areDatesUsed: boolean): number[] {
  const { header, columns, jobs, warn } = draft;
  const cellsIn = (column: number): string[] => jobs.map((job) => cellAt(job, column)).filter((cell) => !isBlank(cell));
  const isUnused = (column: number): boolean =>
    !columns.stocked.has(column) &&
    (UNUSED.has(keyOf(header[column]!)) || isExport(draft) || (!hasAmounts && !cellsIn(column).some(isNumeric)));
  const unused = new Set(columns.others.filter(isUnused));
  const dates = areDatesUsed ? [] : [columns.start, columns.finish].filter((column) => column !== undefined);
  const namesOf = (all: readonly number[]): string[] =>
    all.filter((column) => cellsIn(column).some((cell) => cell !== "0")).map((column) => header[column]!);
  if (namesOf(dates).length > 0)
    warn(
      `not read: ${listed(namesOf(dates))}. Each job starts as soon as it can, unless "earliest" or "deadline" says otherwise.`,
    );
  const names = namesOf([...unused]);
  if (names.length > 0)
    warn(`not read: ${listed(names)}. A column is a resource only if a row named "available" gives its amount.`);
  return columns.others.filter((column) => !unused.has(column));
}

export function plainTableOf(whole: Table, options: ReadOptions = {}): PlainTable {
  const { warn = () => undefined } = options;
  const [source, resourceTable] = splitOffResources(whole, warn);
  const columns = columnsOf(source, new Set(resourceTable?.map(({ name }) => name)));
  const rows = source.body.map((entry): DraftRow => ({ ...entry, row: [...entry.row], values: entry.values?.slice() }));
  const [stated, again] = rows.filter((entry) => isAvailable(cellAt(entry, columns.job)));
  if (again) refuse(again.line, `row ${stated!.line} already says what is available.`);
  // Columns are added after those that any row has, so that a cell with no header is still noticed.
  const width = rows.reduce((most, { row }) => Math.max(most, row.findLastIndex(Boolean) + 1), source.header.length);
  const header = Array.from({ length: width }, (_, i) => source.header[i] ?? "");
  // MS Project numbers its empty rows too.
  const isJob = (entry: DraftRow): boolean => entry !== stated && entry.row.some((cell, i) => cell && i !== columns.id);
  const draft: Draft = {
    header,
    units: [...source.units],
    line: source.line,
    availableLine: stated?.line,
    columns,
    jobs: rows.filter(isJob),
    warn,
  };

  const before = predecessorsOf(draft);
  const links = flattenOutline(draft, before);
  nameUniquely(draft);
  const predecessors = links.map((all) =>
    all.map((each) => (typeof each === "string" ? each : cellAt(each, columns.job))),
  );
  for (const column of columns.others) {
    const alike = resourceTable?.find(({ name }) => keyOf(name) === keyOf(header[column]!));
    if (alike && !columns.stocked.has(column))
      refuse(
        source.line,
        `${quote(header[column]!)} is ${quote(alike.name)} in the table of resources. Spell them alike.`,
      );
  }
  const areDatesUsed = takeDates(draft, source, options);
  const own = sortOutColumns(draft, stated !== undefined, areDatesUsed);
  const amounts = stated ?? { row: [], line: source.line };
  amounts.row[columns.job] = "available";
  const added = spreadAssignments(draft, amounts, resourceTable);
  const unstocked = own.find((column) => !cellAt(amounts, column));
  if (resourceTable && unstocked !== undefined)
    refuse(
      source.line,
      `${quote(header[unstocked]!)} is not in the table of resources. Add it there, or delete the column.`,
    );

  const available = stated ?? (resourceTable || (added.length > 0 && own.length === 0) ? amounts : undefined);
  const { job, duration, earliest, deadline } = draft.columns;
  const remarks = [...source.header.keys()].filter((i) => i !== job && REMARK.test(keyOf(header[i]!)));
  return {
    table: { ...source, header, units: draft.units, body: [...(available ? [available] : []), ...draft.jobs] },
    columns: { job, duration: duration!, earliest, deadline, resources: [...own, ...added], remarks },
    available,
    entries: draft.jobs,
    predecessors,
  };
}
