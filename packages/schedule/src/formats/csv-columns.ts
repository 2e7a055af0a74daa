// What each column of a table of jobs means.
import { keyOf, quote, type Row, type Table } from "@loopwire/core";
import { refuse } from "./refuse.ts";
import { timeUnitOf } from "./times.ts";

/** The headers of each field, as `keyOf` gives them. The first that is there counts. */
const HEADERS = {
  job: ["job", "jobs", "jobname", "task", "taskname", "activity", "name"],
  duration: ["duration"],
  after: ["after", "predecessors", "predecessor", "dependson", "immediatepredecessors", "immediatepredecessor"],
  earliest: ["earliest", "earlieststart"],
  deadline: ["deadline", "due", "duedate"],
  id: ["id", "taskid", "jobid", "activityid", "#", "no", "no.", "nr", "nr.", "№", "wbs"],
};
/** pandas gives the last to the row numbers of a table that it has read and saved again. */
const REMARK = /^(notes?|comments?|remarks?|description|unnamed:0)$/;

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

function find(header: Row, names: readonly string[]): number | undefined {
  const keys = header.map(keyOf);
  return names.map((name) => keys.indexOf(name)).find((column) => column >= 0);
}

export const jobIn = (header: Row): number | undefined => find(header, HEADERS.job);
export const durationIn = (header: Row): number | undefined => find(header, HEADERS.duration);

export const isHeader = (row: Row): boolean => jobIn(row) !== undefined && durationIn(row) !== undefined;

export function columnsOf({ header, units, line }: Table): Columns {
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

  const unitOf = (i: number): unknown => timeUnitOf(units[i]!) ?? keyOf(units[i]!);
  // A date's column may be headed with its form, as in "due (dd.mm.yyyy)".
  const [first, ...others] = [duration, earliest, deadline].filter(
    (i): i is number => i !== undefined && units[i] !== undefined && !/date|yy/i.test(units[i]),
  );
  const other = others.find((i) => unitOf(i) !== unitOf(first!));
  if (other !== undefined)
    refuse(line, `${quote(header[first!]!)} and ${quote(header[other]!)} must be in the same unit.`);
  return { job: job!, duration: duration!, after, earliest, deadline, id, resources };
}
