// A row for each job and a column for each resource. The row "available" has the capacities.
import { ModelError, numberReader, parseTable, quote, type Row, type Table } from "@loopwire/core";
import type { Job, Problem } from "../problem.ts";
import { type Columns, columnsOf, isHeader, keyOf } from "./csv-columns.ts";
import { refuse } from "./refuse.ts";

type Entry = Table["body"][number];
/** An empty cell, or a column that is not there, is undefined. */
type NumberAt = (entry: Entry, column: number | undefined) => number | undefined;

export function readCsv(text: string): Problem {
  const table = tableIn(text);
  const { header, body } = table;
  const columns = columnsOf(table);
  const numberAt = numbersOf(table, columns);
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
  const names = new Set(entries.map(nameIn));
  const jobs = entries.map((entry): Job => {
    const after = namesIn(entry.row, columns, names);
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

function numbersOf(table: Table, { duration, earliest, deadline, resources }: Columns): NumberAt {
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
    const hint = resources.includes(column!)
      ? " Any column but job, duration, after, earliest, deadline and notes is a resource."
      : /^\d+[-/.]\d+[-/.]\d+/.test(cell)
        ? " Times count from the start of the plan, in the unit of the durations."
        : "";
    return numberIn(cell) ?? refuse(line, `${name} needs a number, but has ${quote(cell)}.${hint}`);
  };
}

const isBlank = (cell: string): boolean => /^[-–—]?$/.test(cell);

/** Names are parted by "|". Commas or semicolons do too, where all the parts are jobs and the whole is none. */
function namesIn(row: Row, { after }: Columns, jobs: ReadonlySet<string>): string[] {
  const cell = after === undefined ? "" : (row[after] ?? "");
  if (cell && jobs.has(cell)) return [cell];
  const split = (text: string, separator: RegExp): string[] =>
    text
      .split(separator)
      .map((part) => part.trim())
      .filter(Boolean);
  return split(isBlank(cell) ? "" : cell, /\|/).flatMap((name) => {
    const parts = split(name, /[,;\n]/);
    return !jobs.has(name) && parts.every((part) => jobs.has(part)) ? parts : name;
  });
}

/** A spreadsheet's last row of sums would pass for one long job. */
function refuseTotal(jobs: readonly Job[]): void {
  const { name, duration, row } = jobs.at(-1)!;
  const sum = jobs.slice(0, -1).reduce((total, job) => total + job.duration, 0);
  if (/^(grand)?(totals?|sum)$/.test(keyOf(name)) && Math.abs(duration - sum) <= 1e-3 * sum)
    refuse(row!, `${quote(name)} is the sum of the rows above. Delete it or, if it is a job, rename it.`);
}
