// What each column of a table of jobs means.
import { loosely, parseTable, quote, type Row, type Table, withoutUnit } from "@loopwire/core";
import { refuse } from "./refuse.ts";

/** The headers of each field, as `keyOf` gives them. The first that is there counts. */
const HEADERS = {
  job: ["job", "jobs", "jobname", "task", "taskname", "activity", "name"],
  duration: ["duration"],
  after: ["after", "predecessors", "predecessor", "dependson"],
  earliest: ["earliest", "earlieststart"],
  deadline: ["deadline", "due", "duedate"],
  id: ["id", "taskid", "jobid", "activityid", "#", "no", "no.", "nr", "nr.", "№", "wbs"],
};
const REMARK = /^(notes?|comments?|remarks?|description)$/;

export interface Columns {
  readonly job: number;
  readonly duration: number;
  readonly after?: number;
  readonly earliest?: number;
  readonly deadline?: number;
  /** A second name for each job, for use in `after`. */
  readonly id?: number;
  readonly resources: readonly number[];
}

export const keyOf = (cell: string): string => loosely(withoutUnit(cell)).replace(/[:*]$/, "");

const unitOf = (cell: string): string | undefined => /[([]\s*(?:in |working )*(\p{L}+)/u.exec(cell.toLowerCase())?.[1];

function find(header: Row, names: readonly string[]): number | undefined {
  const keys = header.map(keyOf);
  return names.map((name) => keys.indexOf(name)).find((column) => column >= 0);
}

export const isHeader = (row: Row): boolean =>
  find(row, HEADERS.job) !== undefined && find(row, HEADERS.duration) !== undefined;

export function columnsOf({ header, line }: Table): Columns {
  const fields = Object.values(HEADERS).map((names) => find(header, names));
  const [job, duration, after, earliest, deadline, id] = fields;
  const resources = [...header.keys()].filter(
    (i) => header[i] && !fields.includes(i) && !REMARK.test(keyOf(header[i]!)),
  );
  const fieldKeys = fields.flatMap((i) => (i === undefined ? [] : keyOf(header[i]!)));
  const seen = new Set<string>();
  for (const name of resources.map((i) => header[i]!)) {
    if (seen.has(name) || fieldKeys.includes(keyOf(name))) refuse(line, `two columns are named ${quote(name)}.`);
    seen.add(name);
  }

  const withUnits = [duration, earliest, deadline].flatMap((i) =>
    i !== undefined && unitOf(header[i]!) ? header[i]! : [],
  );
  // By the first letter, so that "h" agrees with "hours".
  const other = withUnits.find((name) => unitOf(name)![0] !== unitOf(withUnits[0]!)![0]);
  if (other) refuse(line, `${quote(withUnits[0]!)} and ${quote(other)} must be in the same unit.`);
  return { job: job!, duration: duration!, after, earliest, deadline, id, resources };
}

/** The unit in the header of the durations, if the text is such a table and has one. */
export function timeUnitIn(text: string): string | undefined {
  const table = parseTable(text, isHeader);
  return table && unitOf(table.header[columnsOf(table).duration]!);
}
