// A row for each job and a column for each resource. The row "available" has the capacities.
import {
  amountReader,
  isTotal,
  type Entry,
  type FileContent,
  isZip,
  ModelError,
  parseTable,
  quote,
} from "@loopwire/core";
import type { Table, TableOptions } from "@loopwire/core";
import type { Calendar } from "../calendar/calendar.ts";
import type { Job, Problem } from "../problem.ts";
import { JOB_LAYOUT } from "./csv-layout.ts";
import { type DateOrder, dateReader, isDate, SERIAL_DATES, SHORT_DATE } from "./dates.ts";
import { isBlank } from "./links.ts";
import { type PlainColumns, plainTableOf } from "./plain-table.ts";
import { refuse } from "./refuse.ts";
import { timeReader, timeUnitOf } from "./times.ts";

export interface ReadOptions extends TableOptions {
  /** With it, a table may give earliest starts and deadlines as dates. */
  readonly calendar?: Calendar;
  /** Of a date such as 01/02/2027, in a table whose other dates do not show it. */
  readonly dateOrder?: DateOrder;
}

/** An empty cell, or a column that is not there, is undefined. */
type NumberAt = (entry: Entry, column: number | undefined) => number | undefined;

const RESOURCES = "Any column but job, id, duration, after, earliest, deadline and notes is a resource.";

export function readCsv(content: FileContent, options: ReadOptions): Problem {
  try {
    const table = parseTable(content, JOB_LAYOUT, options);
    if (table) return problemOf(table, options);
  } catch (error) {
    if (error instanceof ModelError && error.place.line) refuse(error.place.line, error.reason);
    throw error;
  }
  const where = typeof content !== "string" && isZip(content) ? "" : ", separated by a comma, a semicolon or a tab";
  throw new ModelError(
    `no header has the columns "job" and "duration"${where}. "start" and "end" may stand for "duration".`,
  );
}

function problemOf(source: Table, options: ReadOptions): Problem {
  const { table, columns, available, entries, predecessors } = plainTableOf(source, options);
  const { header, units, body } = table;
  const { calendar, warn } = options;
  const numberAt = numbersOf(table, columns, options);
  const nameIn = ({ row }: Entry): string => row[columns.job] ?? "";
  const isResource = new Set(columns.resources);
  const amountsIn = (entry: Entry, among: readonly number[]): [string, number][] =>
    among.map((column) => [header[column]!, numberAt(entry, column) ?? 0]);

  for (const { row, line } of body) {
    // To the left of the names, a column with no header only numbers the rows.
    const stray = row.find((cell, i) => cell && !header[i] && i > columns.job);
    if (stray) refuse(line, `${quote(stray)} is in a column that has no header.`);
  }
  if (available && numberAt(available, columns.duration))
    refuse(available.line, 'the row "available" gives the amount of each resource, and takes no duration.');
  if (!available && columns.resources.length > 0)
    throw new ModelError(
      `no row is named "available". Add one that says how much there is of ${quote(header[columns.resources[0]!]!)} and of any other resource, or delete the columns that are none. ${RESOURCES}`,
    );

  const jobs = entries.map((entry, j): Job => {
    const after = predecessors[j]!;
    const [earliest, deadline] = [numberAt(entry, columns.earliest), numberAt(entry, columns.deadline)];
    const needed = [...entry.row.keys()].filter((column) => isResource.has(column));
    return {
      name: nameIn(entry),
      duration: numberAt(entry, columns.duration) ?? 0,
      needs: Object.fromEntries(amountsIn(entry, needed).filter(([, need]) => need !== 0)),
      ...(after.length > 0 && { after }),
      ...(earliest !== undefined && { earliest }),
      ...(deadline !== undefined && { deadline }),
      row: entry.line,
    };
  });
  if (jobs.length === 0) throw new ModelError("there are no jobs under the header.");
  checkForTotals(jobs, warn);
  const capacities = available ? amountsIn(available, columns.resources) : [];
  for (const [name, amount] of capacities)
    if (amount < 0) refuse(available!.line, `the amount of ${quote(name)} must be 0 or more, but is ${amount}.`);
  // It may be a heading or a footnote, or its duration was forgotten.
  jobs.forEach(({ name, needs = {}, row }, i) => {
    if (numberAt(entries[i]!, columns.duration) !== undefined) return;
    if (Object.keys(needs).length > 0)
      refuse(row!, `${quote(name)} needs resources, but has no duration. Give one, or 0.`);
    warn?.(`row ${row}: ${quote(name)} has no duration, and is taken as a milestone.`);
  });
  const unit = units[columns.duration];
  if (calendar && unit && timeUnitOf(unit) === undefined)
    warn?.(`the durations are headed ${quote(unit)}, but --start takes them as hours.`);
  return { resources: Object.fromEntries(capacities), jobs };
}

/** A row of sums among the jobs would pass for one long job. */
function checkForTotals(jobs: readonly Job[], warn: ReadOptions["warn"]): void {
  let sum = 0;
  for (const { name, duration, after, row } of jobs) {
    if (isTotal(name) && !after) {
      if (sum > 0 && Math.abs(duration - sum) <= 1e-3 * sum)
        refuse(row!, `${quote(name)} is the sum of the rows above. Delete it or, if it is a job, rename it.`);
      warn?.(`row ${row}: ${quote(name)} is not the sum of the rows above, and is taken as a job.`);
    }
    sum += duration;
  }
}

function numbersOf(table: Table, columns: PlainColumns, { calendar, dateOrder }: ReadOptions): NumberAt {
  const { duration, earliest, deadline, resources } = columns;
  const moments = [earliest, deadline].filter((column) => column !== undefined);
  const times = [duration, ...moments];
  const amountAt = amountReader(table, [...times, ...resources]);
  const timeAt = timeReader(table, times, amountAt, calendar);
  const dateAt = dateReader(table, moments, dateOrder);

  return (entry, column) => {
    const { row, line } = entry;
    const cell = row[column ?? -1] ?? "";
    if (column === undefined || isBlank(cell)) return undefined;
    const has = (): string => `${quote(table.header[column]!)} has ${quote(cell)}`;
    if (moments.includes(column) && isDate(cell)) {
      if (!calendar)
        refuse(
          line,
          `${has()}, which is a date. Give the plan a start date with --start, or count from its start in the unit of the durations.`,
        );
      const time =
        calendar.timeOf(dateAt(entry, column), column === deadline ? "end" : "start") ??
        refuse(line, `${has()}. Write a real date, as "2027-01-11" or "2027-01-11 14:00".`);
      if (time < 0 && column === deadline) refuse(line, `the deadline ${quote(cell)} is before the start of the plan.`);
      return Math.max(0, time);
    }
    const notANumber = (hint = ""): never =>
      refuse(line, `${quote(table.header[column]!)} needs a number, but has ${quote(cell)}.${hint}`);
    if (!times.includes(column)) {
      const { value, unit } = amountAt(entry, column) ?? {};
      if (unit === "" || (unit && unit === table.units[column]) || entry.values?.[column] !== undefined) return value;
      return notANumber(` ${RESOURCES}`);
    }
    const time = timeAt(entry, column) ?? notANumber();
    if (moments.includes(column) && cell.includes(":"))
      refuse(
        line,
        `${has()}, which could be a time of day. Give a date with it, or a number from the start of the plan.`,
      );
    if (!moments.includes(column) || !calendar) return time;
    const { value = 0, unit } = amountAt(entry, column) ?? {};
    if (!unit && value > SERIAL_DATES[0] && value < SERIAL_DATES[1])
      refuse(line, `${has()}, which looks like a date that has lost its format. Write it as "2027-01-11".`);
    if (SHORT_DATE.test(cell) && entry.values?.[column] === undefined)
      refuse(line, `${has()}, which could be a date. Write it as "2027-01-11", or with its unit, as "${value} h".`);
    return time;
  };
}
