// Summary tasks. One only groups other rows, so it is no job: its links and its dates pass to the jobs in it.
import { checkLimit, count, quote } from "@loopwire/core";
import { cellAt, type Draft, type DraftRow, isExport, isYes, listed } from "./draft.ts";
import { isBlank } from "./links.ts";
import { indexOf, type Target } from "./precedence.ts";
import { refuse } from "./refuse.ts";

type Parents = (number | undefined)[];

/** Deeper than any plan, so a chain of parents this long is a cycle. */
const MAX_DEPTH = 100;

function byNumber({ jobs }: Draft, column: number): Parents {
  const codes = jobs.map((job) => cellAt(job, column).replace(/(\.0+)?\.?$/, ""));
  const rows = new Map(codes.map((code, j) => [code, j]));
  return codes.map((code) => (code.includes(".") ? rows.get(code.slice(0, code.lastIndexOf("."))) : undefined));
}

function byLevel({ jobs, header }: Draft, column: number): Parents {
  const open: { level: number; row: number }[] = [];
  return jobs.map((job, row) => {
    const cell = cellAt(job, column);
    if (!/^\d+$/.test(cell))
      refuse(job.line, `${quote(header[column]!)} needs a whole number, but has ${quote(cell)}.`);
    while (open.length > 0 && open.at(-1)!.level >= Number(cell)) open.pop();
    open.push({ level: Number(cell), row });
    return open.at(-2)?.row;
  });
}

function byParent(draft: Draft, column: number): Parents {
  const { jobs, header, columns } = draft;
  const index = indexOf(
    draft,
    jobs.map((job) => cellAt(job, columns.id)),
  );
  return jobs.map((job, j) => {
    const cell = cellAt(job, column);
    if (isBlank(cell)) return undefined;
    const rows =
      index(cell) ?? refuse(job.line, `${quote(header[column]!)} has ${quote(cell)}, which is no job's name or ID.`);
    // Of several with that name, it is the last one above.
    return rows.findLast((row) => row < j) ?? rows[0];
  });
}

function parentsOf(draft: Draft): Parents {
  const { header, columns, jobs, warn } = draft;
  const { outline, level, parent, id } = columns;
  if (level !== undefined) return byLevel(draft, level);
  if (parent !== undefined) {
    // In a table made by hand, a parent is as likely to be a predecessor.
    if (!isExport(draft) && jobs.some((job) => !isBlank(cellAt(job, parent))))
      refuse(
        draft.line,
        `${quote(header[parent]!)} could name the job that comes before, or a summary task. Head it "predecessors", or group the jobs by an "outline number".`,
      );
    return byParent(draft, parent);
  }
  const parents = outline === undefined ? [] : byNumber(draft, outline);
  if (outline !== id || isExport(draft)) return parents;
  const first = parents.find((row) => row !== undefined);
  if (first !== undefined)
    warn(
      `row ${jobs[first]!.line} is planned as a job. If it only sums up the rows under it, add a column "outline number" with the same codes.`,
    );
  return [];
}

/** Takes summary tasks and inactive tasks out of the draft. Returns the predecessors of the jobs that remain. */
export function flattenOutline(draft: Draft, before: readonly Target[][]): (DraftRow | string)[][] {
  const { jobs, columns, warn } = draft;
  const parents = parentsOf(draft);
  const nameOf = (j: number): string => cellAt(jobs[j]!, columns.job);
  const summaries = new Set(parents.filter((row) => row !== undefined));
  const stray = jobs.find((job, j) => isYes(cellAt(job, columns.isSummary)) && !summaries.has(j));
  if (stray)
    refuse(
      stray.line,
      'this is a summary task, but nothing says which jobs are in it. Export the "Outline Level" too.',
    );
  const isInactive = (j: number): boolean => /^(no|false|nein|non)$/i.test(cellAt(jobs[j]!, columns.isActive));
  const inactive = [...jobs.keys()].filter(isInactive);
  const kept = [...jobs.keys()].filter((j) => !summaries.has(j) && !isInactive(j));

  function lineageOf(j: number): number[] {
    const lineage = [j];
    for (let row = parents[j]; row !== undefined; row = parents[row])
      if (lineage.push(row) > MAX_DEPTH)
        refuse(jobs[j]!.line, `its summary tasks contain each other, or are over ${MAX_DEPTH} deep.`);
    return lineage;
  }
  for (const j of summaries) lineageOf(j);
  const members = jobs.map((): DraftRow[] => []);
  for (const j of kept) for (const row of lineageOf(j)) members[row]!.push(jobs[j]!);

  let links = 0;
  const after = kept.map((j) => {
    const lineage = lineageOf(j);
    const found = lineage
      .flatMap((row) => before[row]!)
      .flatMap((each): (DraftRow | string)[] => (typeof each === "string" ? [each] : members[each]!));
    checkLimit("precedences", (links += found.length));
    for (const column of [columns.earliest, columns.deadline]) inherit(draft, lineage, column);
    return [...new Set(found)];
  });

  if (summaries.size > 0)
    warn(
      `${count(summaries.size, "summary task")} left out: ${listed([...summaries].map(nameOf))}. A link to or from one holds for every job in it.`,
    );
  const staffed = [...summaries].filter((j) => cellAt(jobs[j]!, columns.loads) || cellAt(jobs[j]!, columns.assigned));
  if (staffed.length > 0) warn(`the resources of summary tasks are not planned: ${listed(staffed.map(nameOf))}.`);
  if (inactive.length > 0)
    warn(`${count(inactive.length, "inactive task")} left out, with their links: ${listed(inactive.map(nameOf))}.`);
  draft.jobs = kept.map((j) => jobs[j]!);
  return after;
}

/** Gives a job the earliest start or the deadline of its summary tasks. */
function inherit({ jobs, header }: Draft, lineage: readonly number[], column: number | undefined): void {
  if (column === undefined || lineage.length === 1) return;
  const [job, ...above] = lineage.map((row) => jobs[row]!);
  for (const summary of above) {
    const [own, cell] = [cellAt(job!, column), cellAt(summary, column)];
    if (isBlank(cell) || cell === own) continue;
    if (!isBlank(own))
      refuse(
        job!.line,
        `both it and its summary task in row ${summary.line} have ${quote(header[column]!)}. Keep the stricter one.`,
      );
    job!.row[column] = cell;
    (job!.values ??= [])[column] = summary.values?.[column];
  }
}
