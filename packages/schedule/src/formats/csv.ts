// A row for each job and a column for each resource. The row "available" has the capacities.
import { ModelError, numberReader, parseTable, quote, type Table } from "@loopwire/core";
import type { Calendar } from "../calendar/calendar.ts";
import type { Job, Problem } from "../problem.ts";
import { type Columns, columnsOf, isHeader, keyOf } from "./csv-columns.ts";
import { isBlank, predecessorReader } from "./predecessors.ts";
import { refuse } from "./refuse.ts";

export interface ReadOptions {
  /** With it, a table may give earliest starts and deadlines as dates. */
  readonly calendar?: Calendar;
  /** Is told of what was read, but may be a mistake. */
  readonly warn?: (message: string) => void;
}

type Entry = Table["body"][number];
/** An empty cell, or a column that is not there, is undefined. */
type NumberAt = (entry: Entry, column: number | undefined) => number | undefined;

export function readCsv(text: string, { calendar, warn }: ReadOptions): Problem {
  const table = tableIn(text);
  const { header, body } = table;
  const columns = columnsOf(table);
  const numberAt = numbersOf(table, columns, calendar);
  const nameIn = ({ row }: Entry): string => row[columns.job] ?? "";
  const amountsIn = (entry: Entry): [string, number][] =>
    columns.resources.map((column) => [header[column]!, numberAt(entry, column) ?? 0]);

  for (const { row, line } of body) {
    // To the left of the names, a column with no header only numbers the rows.
    const stray = row.find((cell, i) => cell && !header[i] && i > columns.job);
    if (stray) refuse(line, `${quote(stray)} is in a column that has no header.`);
  }
  const [available, again] = body.filter((entry) => keyOf(nameIn(entry)) === "available");
  if (again) refuse(again.line, `row ${available!.line} already says what is available.`);
  if (available && numberAt(available, columns.duration))
    refuse(available.line, 'the row "available" gives the amount of each resource, and takes no duration.');
  if (!available && columns.resources.length > 0)
    throw new ModelError(
      `no row is named "available". Add one that says how much there is of ${quote(header[columns.resources[0]!]!)} and of any other resource.`,
    );

  const entries = body.filter((entry) => entry !== available);
  const predecessorsIn = predecessorReader(entries, columns);
  const jobs = entries.map((entry): Job => {
    const after = predecessorsIn(entry.row, entry.line);
    const [earliest, deadline] = [numberAt(entry, columns.earliest), numberAt(entry, columns.deadline)];
    return {
      name: nameIn(entry),
      duration: numberAt(entry, columns.duration) ?? 0,
      needs: Object.fromEntries(amountsIn(entry).filter(([, need]) => need !== 0)),
      ...(after.length > 0 && { after }),
      ...(earliest !== undefined && { earliest }),
      ...(deadline !== undefined && { deadline }),
      row: entry.line,
    };
  });
  if (jobs.length === 0) throw new ModelError("there are no jobs under the header.");
  refuseTotal(jobs);
  const capacities = available ? amountsIn(available) : [];
  for (const [name, amount] of capacities)
    if (amount < 0) refuse(available!.line, `the amount of ${quote(name)} must be 0 or more, but is ${amount}.`);
  // It may be a heading or a footnote, or its duration was forgotten.
  for (const entry of entries)
    if (numberAt(entry, columns.duration) === undefined)
      warn?.(`row ${entry.line}: ${quote(nameIn(entry))} has no duration, and is taken as a milestone.`);
  return { resources: Object.fromEntries(capacities), jobs };
}

function tableIn(text: string): Table {
  let table: Table | undefined;
  try {
    table = parseTable(text, isHeader);
  } catch (error) {
    if (error instanceof ModelError && error.place.line) refuse(error.place.line, error.reason);
    throw error;
  }
  if (!table)
    throw new ModelError('no header has the columns "job" and "duration", parted by a comma, a semicolon or a tab.');
  return table;
}

function numbersOf(table: Table, { duration, earliest, deadline, resources }: Columns, calendar?: Calendar): NumberAt {
  const columns = [duration, earliest, deadline, ...resources].filter((column) => column !== undefined);
  const numberIn = numberReader(table, columns);
  // The mark that is not the usual decimal one for the delimiter may part thousands, unless some cell shows otherwise.
  const mark = table.delimiter === ";" ? "." : ",";
  const marked = table.body.flatMap(({ row }) => columns.map((i) => row[i] ?? "").filter((c) => c.includes(mark)));
  const isDoubtful = marked.every((cell) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell));

  return ({ row, line }, column) => {
    const cell = column === undefined ? "" : (row[column] ?? "");
    if (isBlank(cell)) return undefined;
    const name = quote(table.header[column!]!);
    if (isDoubtful && cell.includes(mark))
      refuse(
        line,
        `${name} has ${quote(cell)}, which could be a fraction or thousands. Write ${cell.replace(mark, mark === "." ? "," : ".")} or ${cell.replace(mark, "")}.`,
      );
    if ((column === earliest || column === deadline) && /^\d+[-/.]\d+[-/.]\d+/.test(cell)) {
      if (!calendar)
        refuse(
          line,
          `${name} has the date ${quote(cell)}. Give the plan a start date, or count from its start in the unit of the durations.`,
        );
      const time =
        calendar.timeOf(cell, column === deadline ? "end" : "start") ??
        refuse(line, `${name} has ${quote(cell)}. Write a real date, as "2027-01-11" or "2027-01-11 14:00".`);
      if (time < 0 && column === deadline) refuse(line, `the deadline ${quote(cell)} is before the start of the plan.`);
      return Math.max(0, time);
    }
    const hint = resources.includes(column!)
      ? " Any column but job, id, duration, after, earliest, deadline and notes is a resource."
      : "";
    return numberIn(cell) ?? refuse(line, `${name} needs a number, but has ${quote(cell)}.${hint}`);
  };
}

/** A spreadsheet's last row of sums would pass for one long job. */
function refuseTotal(jobs: readonly Job[]): void {
  const { name, duration, row } = jobs.at(-1)!;
  const sum = jobs.slice(0, -1).reduce((total, job) => total + job.duration, 0);
  if (/^(grand)?(totals?|sum)$/.test(keyOf(name)) && Math.abs(duration - sum) <= 1e-3 * sum)
    refuse(row!, `${quote(name)} is the sum of the rows above. Delete it or, if it is a job, rename it.`);
}
