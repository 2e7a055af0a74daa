// Lists of resources in one cell, as "Ann;Bob[50%]" or GanttProject's "0:100.00;1:50.00", turned into a column for each.
import { checkLimit, quote, unknown } from "@loopwire/core";
import { addColumn, cellAt, type Draft, type DraftRow, listed, setNumber } from "./draft.ts";
import { isBlank } from "./links.ts";
import { refuse } from "./refuse.ts";
import type { Resource } from "./resource-table.ts";

type Need = readonly [name: string, amount: number];

const NUMBER = String.raw`(\d{1,9}(?:[.,]\d{1,9})?)`;
const LOAD = new RegExp(`^([^:]+):${NUMBER}$`);
/** "Bob[50%]", "welder (2)", "welder: 2" and "welder x2". */
const AMOUNT_AFTER = new RegExp(String.raw`(?:[[(:*×]| x) ?${NUMBER} ?(%?)[\])]?$`);
const AMOUNT_BEFORE = new RegExp(`^${NUMBER}(?: ?[x×*])? (.+)$`);

const numberIn = (text: string): number => Number(text.replace(",", "."));

function needsReader(draft: Draft, table: readonly Resource[] | undefined): (job: DraftRow) => Need[] {
  const { columns, header } = draft;
  const names = new Set([...(table ?? []).map(({ name }) => name), ...[...columns.stocked].map((i) => header[i]!)]);
  const byId = new Map(table?.map(({ id, name }) => [id, name]));

  function needIn(text: string, line: number): Need {
    if (names.has(text)) return [text, 1];
    if (byId.has(text)) return [byId.get(text)!, 1];
    const after = AMOUNT_AFTER.exec(text);
    const [, count, rest] = AMOUNT_BEFORE.exec(text) ?? [];
    const need: Need = after
      ? [text.slice(0, after.index).trim(), numberIn(after[1]!) / (after[2] ? 100 : 1)]
      : [rest ?? text, numberIn(count ?? "1")];
    if (table && !names.has(need[0])) refuse(line, `the job needs an ${unknown("resource", need[0], names)}`);
    if (!/\p{L}/u.test(need[0]) || need[0].includes("["))
      refuse(
        line,
        `${quote(header[columns.assigned ?? columns.loads!]!)} has ${quote(text)}, which is not a resource's name. If the column holds amounts, say how much there is in a row named "available".`,
      );
    return need;
  }

  function namedIn(cell: string, line: number): Need[] {
    if (isBlank(cell)) return [];
    // A comma within brackets is a decimal mark.
    const parts = cell
      .split(/[;|\n]/)
      .flatMap((part) => (names.has(part.trim()) ? part : part.split(/,(?!\d{1,9} ?%?[\])])/)));
    return parts.flatMap((part) => (part.trim() ? [needIn(part.trim(), line)] : []));
  }

  return (job) => {
    const [cell, loadCell] = [cellAt(job, columns.assigned), cellAt(job, columns.loads)];
    const loads = loadCell.split(";").map((part) => LOAD.exec(part.trim()));
    if (!loads.every((load) => load !== null) || !/^\d/.test(loadCell)) return namedIn(cell || loadCell, job.line);
    // Without the table of resources, the names are in the other column, in the same order.
    const inOrder = table ? [] : cell.split(cell.includes(";") || loads.length === 1 ? ";" : ",");
    return loads.map(([, id, percent], k): Need => {
      const name = table ? byId.get(id!) : (inOrder.length === loads.length && inOrder[k]!.trim()) || `resource ${id}`;
      return [
        name ?? refuse(job.line, `no resource in the table below has the ID ${quote(id!)}.`),
        numberIn(percent!) / 100,
      ];
    });
  };
}

/** Gives each resource that is assigned or listed a column, and its amount in `available`. Returns those columns. */
export function spreadAssignments(draft: Draft, available: DraftRow, table: readonly Resource[] | undefined): number[] {
  const { jobs, header, columns, warn } = draft;
  const columnOf = new Map([...columns.stocked].map((i) => [header[i]!, i]));
  const added: number[] = [];
  function columnFor(name: string): number {
    if (!columnOf.has(name)) {
      checkLimit("resources", columnOf.size + 1);
      checkLimit("needs", (columnOf.size + 1) * jobs.length);
      columnOf.set(name, addColumn(draft, name));
      added.push(columnOf.get(name)!);
    }
    return columnOf.get(name)!;
  }
  for (const { name, amount } of table ?? []) {
    const column = columnFor(name);
    if (amount === undefined) continue;
    if (cellAt(available, column) && numberIn(cellAt(available, column)) !== amount)
      refuse(available.line, `the amount of ${quote(name)} is another than in the table of resources.`);
    setNumber(available, column, amount);
  }

  const largest = new Map<number, number>();
  const needsIn = needsReader(draft, table);
  for (const job of jobs)
    for (const [name, amount] of needsIn(job)) {
      const column = columnFor(name);
      const total = amount + (job.values?.[column] ?? numberIn(cellAt(job, column)));
      setNumber(job, column, total);
      largest.set(column, Math.max(total, largest.get(column) ?? 1));
    }
  const assumed = [...columnOf.values()].filter((column) => !cellAt(available, column));
  for (const column of assumed) setNumber(available, column, largest.get(column) ?? 1);
  const [single, several] = [true, false].map((isOne) =>
    assumed.filter((column) => ((largest.get(column) ?? 1) === 1) === isOne).map((column) => header[column]!),
  );
  if (single!.length > 0) warn(`one of each resource is assumed, working up to 100% at a time: ${listed(single!)}.`);
  if (several!.length > 0) warn(`of ${listed(several!)}, as much is assumed as the job that needs the most.`);
  return added;
}
