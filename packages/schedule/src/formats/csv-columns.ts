// What each column of a table of jobs means.
import { isNumeric, keyOf, quote, type Row, type Table } from "@loopwire/core";
import { HEADERS, type LinkRole, linkRoleOf, REMARK, RESERVED, UNUSED } from "./headers.ts";
import { refuse } from "./refuse.ts";
import { timeUnitOf } from "./times.ts";

export type Field = keyof typeof HEADERS;

/** The index of each field's column. `id` is a second name for each job, for use in links. */
export interface Columns extends Readonly<Partial<Record<Field, number>>> {
  readonly job: number;
  /** The columns whose headers speak of precedence. */
  readonly links: ReadonlyMap<number, LinkRole>;
  /** Those for which the row "available" gives an amount. */
  readonly stocked: ReadonlySet<number>;
  /** Those with a header that is none of the above, and no remark. */
  readonly others: readonly number[];
}

export const isAvailable = (name: string): boolean => keyOf(name) === "available";

/** The column of the first of these keys that is there. */
export function findKey(keys: Row, wanted: readonly string[]): number | undefined {
  const found = wanted.find((key) => keys.includes(key));
  return found === undefined ? undefined : keys.indexOf(found);
}

export const columnIn = (header: Row, field: Field): number | undefined => findKey(header.map(keyOf), HEADERS[field]);

export function isHeader(row: Row): boolean {
  const keys = row.map(keyOf);
  const has = (field: Field): boolean => findKey(keys, HEADERS[field]) !== undefined;
  return has("job") && (has("duration") || (has("start") && (has("finish") || has("deadline"))));
}

/** `resources` are the names in a table of resources below the jobs. */
export function columnsOf({ header, units, line, body }: Table, resources: ReadonlySet<string> = new Set()): Columns {
  const allKeys = header.map(keyOf);
  const job = findKey(allKeys, HEADERS.job)!;
  const reserved = Object.values(RESERVED).map((wanted) => findKey(allKeys, wanted));
  const amounts = body.find(({ row }) => isAvailable(row[job] ?? ""))?.row ?? [];
  const isStocked = (i: number): boolean =>
    !reserved.includes(i) &&
    !REMARK.test(allKeys[i]!) &&
    (resources.has(header[i]!) || (isNumeric(amounts[i] ?? "") && /[1-9]/.test(amounts[i]!)));
  const stocked = new Set([...header.keys()].filter((i) => header[i] && i !== job && isStocked(i)));
  const keys = allKeys.map((key, i) => (stocked.has(i) ? "" : key));
  const fields: Partial<Record<Field, number>> = Object.fromEntries(
    Object.entries(HEADERS).map(([field, wanted]) => [field, findKey(keys, wanted)]),
  );
  fields.id = findKey(keys, RESERVED.id) ?? fields.id;
  fields.duration ??= findKey(allKeys, HEADERS.duration);
  // With no duration, a due date is where the job ends.
  if (fields.duration === undefined && fields.finish === undefined)
    [fields.finish, fields.deadline] = [fields.deadline, undefined];

  const taken = new Set(Object.values(fields));
  // Under any header, such as "machine", a column of the resources' names assigns them.
  const namesResources = (i: number): boolean =>
    !taken.has(i) &&
    !UNUSED.has(allKeys[i]!) &&
    !REMARK.test(allKeys[i]!) &&
    !linkRoleOf(header[i]!) &&
    body.some(({ row }) => /\p{L}/u.test(row[i] ?? "") && resources.has(row[i]!));
  fields.assigned ??= resources.size > 0 ? [...header.keys()].find(namesResources) : undefined;
  if (fields.assigned !== undefined) taken.add(fields.assigned);
  const free = [...header.keys()].filter((i) => header[i] && !taken.has(i) && !REMARK.test(allKeys[i]!));
  const links = new Map<number, LinkRole>();
  for (const i of free) {
    const role = stocked.has(i) ? undefined : linkRoleOf(header[i]!);
    if (role) links.set(i, role);
  }
  const others = free.filter((i) => !links.has(i));
  const fieldKeys = reserved.flatMap((i) => (i === undefined ? [] : allKeys[i]!));
  const seen = new Set<string>();
  for (const i of others) {
    if (seen.has(header[i]!) || fieldKeys.includes(allKeys[i]!))
      refuse(line, `two columns are named ${quote(header[i]!)}.`);
    seen.add(header[i]!);
  }

  const unitOf = (i: number): unknown => timeUnitOf(units[i]!) ?? keyOf(units[i]!);
  // A date's column may be headed with its form, as in "due (dd.mm.yyyy)".
  const [first, ...rest] = [fields.duration, fields.earliest, fields.deadline].filter(
    (i): i is number => i !== undefined && units[i] !== undefined && !/date|yy/i.test(units[i]),
  );
  const other = rest.find((i) => unitOf(i) !== unitOf(first!));
  if (other !== undefined)
    refuse(line, `${quote(header[first!]!)} and ${quote(header[other]!)} must be in the same unit.`);
  return { ...fields, job, links, stocked, others };
}
