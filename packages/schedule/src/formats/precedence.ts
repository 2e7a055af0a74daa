// The links between the rows of a job table. A column that looks like precedence is read or refused, and never dropped.
import { isNumeric, keyOf, quote } from "@loopwire/core";
import { type Draft, isExport, rowNumberOf } from "./draft.ts";
import { linkRoleOf, UNUSED } from "./headers.ts";
import { faultOfLink, isBlank, linksIn } from "./links.ts";
import { refuse } from "./refuse.ts";

/** The rows that a name or an ID may mean, by their index. */
export type Index = (key: string) => readonly number[] | undefined;

/** A row by its index, or a key that names none. That is reported later, with a guess at what was meant. */
export type Target = number | string;

const RENAME = 'Head it "predecessors" or "successors", or delete it if it is neither.';

export function indexOf({ jobs, columns }: Draft, ids: readonly (string | undefined)[]): Index {
  const rows = new Map<string, number[]>();
  jobs.forEach(({ row }, j) => {
    for (const key of new Set([row[columns.job], ids[j]]))
      if (key) (rows.get(key) ?? rows.set(key, []).get(key)!).push(j);
  });
  // pandas writes 1.0 for 1 in any column that has an empty cell.
  return (key) =>
    rows.get(key) ??
    (/^\d+(\.0)?$/.test(key) ? rows.get(key.endsWith(".0") ? key.slice(0, -2) : `${key}.0`) : undefined);
}

const cellsIn = ({ jobs }: Draft, column: number): string[] => jobs.map(({ row }) => row[column] ?? "");

/** Whether the cells of a column name other jobs, and leave one job free to start. */
function namesJobs(draft: Draft, column: number, index: Index): boolean {
  const cells = cellsIn(draft, column);
  const filled = [...cells.keys()].filter((j) => !isBlank(cells[j]!));
  const isJob = (key: string): boolean => index(key) !== undefined;
  const isNumber = (j: number): boolean => /^\d+([.,]\d+)?$/.test(cells[j]!);
  const namesOthers = (j: number): boolean =>
    linksIn(cells[j]!, isJob).every(({ key }) => index(key)?.some((other) => other !== j));
  // Small numbers are IDs by chance, so all of them must be. Some jobs are free, with no link or with a 0.
  const linked = filled.filter((j) => cells[j] !== "0" || isJob("0"));
  if (linked.every(isNumber)) return linked.length > 0 && linked.length < cells.length && linked.every(namesOthers);
  const sample = filled.slice(0, 200);
  return 2 * sample.filter(namesOthers).length >= sample.length;
}

/** Refuses a column that would otherwise be left out or taken for a resource, though it seems to hold links. */
function checkOtherColumns(draft: Draft, index: Index): void {
  const { header, columns, line, warn } = draft;
  const { job, id, duration, earliest, deadline, outline, level, parent, loads } = columns;
  const read = new Set([job, id, duration, earliest, deadline, outline, level, parent, loads]);
  const fields = new Set(Object.values(columns));
  header.forEach((name, column) => {
    if (read.has(column) || columns.links.has(column)) return;
    if (fields.has(column) && cellsIn(draft, column).some(isNumeric)) return;
    if (columns.stocked.has(column)) {
      if (linkRoleOf(name))
        warn(
          `${quote(name)} is taken as a resource, since an amount of it is available, and not as links between jobs.`,
        );
      return;
    }
    if (!namesJobs(draft, column, index)) return;
    const what = `${name ? `the column ${quote(name)}` : `column ${column + 1}, which has no header,`} seems to name other jobs`;
    const isUnread = !columns.others.includes(column) || UNUSED.has(keyOf(name));
    if (isUnread) return warn(`${what}, but is not read. If it holds links, head it "predecessors" or "successors".`);
    const stock = ' If it is a resource, give its amount in a row named "available".';
    const isNumbers = cellsIn(draft, column).every((cell) => isBlank(cell) || /^\d+$/.test(cell));
    refuse(line, `${what}. ${RENAME}${isNumbers ? stock : ""}`);
  });
}

/** A type or a lag in a column of its own is harmless only if it is finish-to-start, or 0. */
function checkDetails({ jobs, header }: Draft, column: number): void {
  for (const { row, line } of jobs)
    for (const cell of (row[column] ?? "").split(/ *[,;|] */).filter((part) => !isBlank(part))) {
      const fault = /\d/.test(cell) ? faultOfLink(cell, undefined, cell) : faultOfLink(cell, cell);
      if (fault) refuse(line, `in ${quote(header[column]!)}, ${fault}`);
    }
}

/** What the numbers in a column of links refer to. MS Project has such columns for its unique IDs and its WBS codes too. */
function idsFor(draft: Draft, column: number): readonly (string | undefined)[] {
  const { header, columns, jobs, line, warn } = draft;
  const [kind] = /uniqueid|wbs/.exec(keyOf(header[column]!)) ?? [];
  const source = kind ? header.findIndex((name) => keyOf(name) === kind) : columns.id;
  if (source === -1)
    refuse(line, `${quote(header[column]!)} needs the column that it refers to. Add that, or delete it.`);
  if (source !== undefined) return cellsIn(draft, source);
  const isNumbered = cellsIn(draft, column).some((cell) => /^\d/.test(cell));
  if (!isExport(draft) || !isNumbered || jobs.some(({ row }) => /^\d+$/.test(row[columns.job] ?? ""))) return [];
  warn(`there is no ID column, so the numbers in ${quote(header[column]!)} count the rows under the header, from 1.`);
  return jobs.map((job) => rowNumberOf(draft, job));
}

/** The predecessors of each row, from every column of predecessors or successors. */
export function predecessorsOf(draft: Draft): Target[][] {
  const { jobs, header, columns } = draft;
  const ids = columns.id === undefined ? [] : cellsIn(draft, columns.id);
  checkOtherColumns(draft, indexOf(draft, ids));
  const before = jobs.map((): Target[] => []);
  for (const [column, role] of columns.links) {
    const name = quote(header[column]!);
    if (cellsIn(draft, column).every((cell) => cell === "")) continue;
    if (role === "unclear")
      refuse(draft.line, `${name} seems to link jobs, but does not say which comes first. ${RENAME}`);
    if (role === "detail") {
      checkDetails(draft, column);
      continue;
    }
    const index = indexOf(draft, idsFor(draft, column));
    // Textbooks write 0 for no link. Beside empty cells, it may be a number that counts from 0.
    const isZeroNone = !index("0") && !cellsIn(draft, column).some(isBlank);
    const noun = role === "successors" ? "successor" : "predecessor";
    jobs.forEach(({ row, line }, j) => {
      for (const { key, fault } of linksIn(row[column] ?? "", (each) => index(each) !== undefined)) {
        if (fault) refuse(line, fault);
        if (isZeroNone && row[column] === "0") continue;
        const [found, other] = index(key) ?? [];
        if (other !== undefined) refuse(line, `the ${noun} ${quote(key)} ${ambiguity(draft, found!, other)}`);
        if (role === "predecessors") before[j]!.push(found ?? key);
        else before[found ?? refuse(line, `${name} has ${quote(key)}, which is no job's name or ID.`)]!.push(j);
      }
    });
  }
  return before;
}

function ambiguity({ jobs, columns }: Draft, first: number, second: number): string {
  const [a, b] = [first, second].map((j) => jobs[j]!.row[columns.job] ?? "");
  return a === b
    ? `could be row ${jobs[first]!.line} or row ${jobs[second]!.line}. Give each its own ID, and write that.`
    : `could be ${quote(a!)} or ${quote(b!)}. Change one's ID.`;
}
