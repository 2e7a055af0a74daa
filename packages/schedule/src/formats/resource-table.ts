// A table of resources below the jobs, as GanttProject writes one.
import { amountReader, type Entry, isNumeric, keyOf, quote, type Row, type Table } from "@loopwire/core";
import { columnIn, findKey, isAvailable, isHeader } from "./csv-columns.ts";
import { cellAt } from "./draft.ts";
import { HEADERS, linkRoleOf, REMARK, RESOURCE_HEADERS, UNUSED } from "./headers.ts";
import { isBlank } from "./links.ts";
import { refuse } from "./refuse.ts";

export interface Resource {
  readonly name: string;
  readonly id: string;
  /** Undefined if the table does not say. */
  readonly amount?: number;
}

interface Place {
  /** The indices in the table's body of its first row, which may be a title, and of its first resource. */
  readonly top: number;
  readonly first: number;
  readonly name: number;
  readonly id?: number;
  readonly amount?: number;
}

const isTitle = (entry: Entry | undefined): boolean => {
  const [only, other] = entry?.row.filter(Boolean) ?? [];
  return only !== undefined && other === undefined && HEADERS.assigned.includes(keyOf(only));
};

/** With no header of its own, it is known by its title, and by names that the jobs use. */
function headerlessAt({ header, body }: Table, top: number): Place | undefined {
  const name = body[top]!.row.findIndex(Boolean);
  const assigned = columnIn(header, "assigned");
  const next = body[top + 1];
  const first = next ? cellAt(next, name) : "";
  const isUsed = header.includes(first) || body.slice(0, top).some((entry) => cellAt(entry, assigned).includes(first));
  const isPair = next?.row.filter(Boolean).length === 2 && isNumeric(cellAt(next, name + 1));
  const isResource = isPair && isUsed && /\p{L}/u.test(first);
  return isResource ? { top, first: top + 1, name, amount: name + 1 } : undefined;
}

const isField = (title: string): boolean =>
  linkRoleOf(title) !== undefined ||
  REMARK.test(keyOf(title)) ||
  UNUSED.has(keyOf(title)) ||
  Object.values(HEADERS).some((keys) => keys.includes(keyOf(title)));

/** With no title either, it stands apart at the end, and each of its rows is a name that the jobs use and a number. */
function untitledIn({ header, body }: Table): Place | undefined {
  const top = body.findLastIndex(({ line }, i) => i > 0 && line > body[i - 1]!.line + 1);
  const [job, assigned] = [columnIn(header, "job"), columnIn(header, "assigned")];
  if (top < 0 || body.some((entry) => isAvailable(cellAt(entry, job)))) return undefined;
  const name = body[top]!.row.findIndex(Boolean);
  const lists = body.slice(0, top).flatMap((entry) => cellAt(entry, assigned).split(/ *(?:[,;|[(]| x\d) */));
  const used = new Set([...lists, ...header.filter((cell) => !isField(cell))]);
  const isResource = ({ row }: Entry): boolean =>
    row.filter(Boolean).length === 2 && isNumeric(row[name + 1] ?? "") && used.has(row[name]!);
  return body.slice(top).every(isResource) ? { top, first: top, name, amount: name + 1 } : undefined;
}

/** A job with no duration has no number in its row either. It has only a name, links and remarks. */
const isMilestone = ({ header }: Table, row: Row): boolean =>
  row.every((cell, i) => {
    const name = header[i] ?? "";
    return !cell || linkRoleOf(name) || REMARK.test(keyOf(name)) || i === columnIn(header, "job");
  });

export function findResourceTable(table: Table): Place | undefined {
  const { body } = table;
  for (let i = 1; i < body.length; i++) {
    const { row, line } = body[i]!;
    if (row.some(isNumeric)) continue;
    const headerless = isTitle(body[i]) && headerlessAt(table, i);
    if (headerless) return headerless;
    const keys = row.map(keyOf);
    const [named, id, amount] = Object.values(RESOURCE_HEADERS).map((wanted) => findKey(keys, wanted));
    if (amount === undefined && isMilestone(table, row)) continue;
    const top = isTitle(body[i - 1]) ? i - 1 : i;
    const isApart = top < i || line > body[i - 1]!.line + 1;
    const width = row.filter(Boolean).length;
    // Beside a column of amounts, the names may have any header.
    const hasAmounts = isApart && amount === 1 && isNumeric(body[i + 1]?.row[amount] ?? "");
    const name = named ?? (hasAmounts && row[0] ? 0 : undefined);
    if (name === undefined || isHeader(row) || !((id ?? amount) !== undefined || (isApart && width > 1))) continue;
    return { top, first: i + 1, name, id, amount };
  }
  return untitledIn(table);
}

/** The table without its resources, and those if it has a table of them. */
export function splitOffResources(table: Table, warn: (message: string) => void): [Table, Resource[] | undefined] {
  const place = findResourceTable(table);
  if (!place) return [table, undefined];
  const body = table.body.slice(place.first);
  const header = table.body[place.first - 1]!.row;
  const amountAt = amountReader({ ...table, header, body }, place.amount === undefined ? [] : [place.amount]);

  const counts = new Map<string, number>();
  for (const entry of body) counts.set(cellAt(entry, place.name), (counts.get(cellAt(entry, place.name)) ?? 0) + 1);
  const resources = body.flatMap((entry): Resource | [] => {
    const [written, id, cell] = [place.name, place.id, place.amount].map((column) => cellAt(entry, column)) as [
      string,
      string,
      string,
    ];
    if (!written) {
      warn(`row ${entry.line} is in the table of resources but names none, and is left out.`);
      return [];
    }
    const isShared = counts.get(written)! > 1;
    if (isShared && !id) refuse(entry.line, `two resources are named ${quote(written)}.`);
    const name = isShared ? `${written} (${id})` : written;
    if (isBlank(cell)) return { name, id };
    const { value = NaN, unit } = amountAt(entry, place.amount!) ?? {};
    if (!(value >= 0) || (unit && unit !== "%"))
      refuse(entry.line, `the amount of ${quote(name)} must be a number, 0 or more, but is ${quote(cell)}.`);
    // A workbook holds 200% as 2.
    return { name, id, amount: unit && entry.values?.[place.amount!] === undefined ? value / 100 : value };
  });
  return [{ ...table, body: table.body.slice(0, place.top) }, resources];
}
