// Which column of a log holds each signal.
import { count, ModelError, quote, unknown } from "../../errors.ts";
import { keyOf, matchColumns } from "../headers.ts";
import { inSi } from "../units.ts";
import type { FoundLog } from "./find-log.ts";
import { sureUnitInName, unitInName } from "./name-units.ts";
import { type Context, ownValue } from "./options.ts";
import { isPosition, type Source, sourceIn } from "./source.ts";
import { findTime, LINE_STAMPS, rivalWarning, TIME_NAMES } from "./time-column.ts";

export interface LogSignal {
  readonly name: string;
  readonly unit?: string;
  /** A log with no header has the time, the inputs and the outputs, in that order. An extra is read only if it is named. */
  readonly role: "input" | "output" | "extra";
  readonly isNeeded?: boolean;
  /** A column whose header has a unit that cannot be converted is refused, and not just warned of. */
  readonly isStrict?: boolean;
  /** So is a column of another quantity, such as rpm for a voltage. */
  readonly isFitted?: boolean;
}

export interface Picked extends Source {
  /** What picked it: the user, the signal's own name, a name that ends in a unit, or its position. */
  readonly by: "user" | "name" | "unit" | "position";
}

/** By the signal's name. The time is "t", and is absent if a sample period gives it. */
type Picks = Map<string, Picked>;

const quantityOf = (unit: string | undefined): string | undefined => (unit ? inSi(unit)?.si : undefined);
const listed = (names: readonly string[]): string => names.map(quote).join(", ");

function pickedByUser({ table, hasHeader }: FoundLog, names: readonly string[], context: Context): Picks {
  const { header, line } = table;
  const picks: Picks = new Map();
  for (const [flag, given] of [["--column", context.columns] as const, ["--unit", context.units] as const])
    for (const name of Object.keys(given ?? {}))
      if (!names.includes(name)) throw new ModelError(`${flag}: ${unknown("signal", name, names)}`);
  for (const [name, given] of Object.entries(context.columns ?? {})) {
    const text = String(given).trim();
    const source = text === "" ? undefined : sourceIn(header, text);
    if (source) picks.set(name, { ...source, by: "user" });
    else if (name === "t" && text === "stamp") picks.set(name, { column: LINE_STAMPS, by: "user" });
    else if (isPosition(text))
      throw new ModelError(
        `there is no column ${quote(text)}. The log has ${count(header.length, "column")}, counted from 1.`,
      );
    else if (text !== "" && hasHeader) throw new ModelError(unknown("column", text, header), { line });
    else if (text !== "")
      throw new ModelError(`the log has no header. Pick by position, as with ${context.advice.column(name, "2")}.`);
  }
  return picks;
}

/** "speed_rpm" is the speed. So is "rpm", if no other signal or column is a speed. */
function pickByUnit(
  { table }: FoundLog,
  signals: readonly LogSignal[],
  open: () => LogSignal[],
  picks: Picks,
  { advice }: Context,
): void {
  const taken = new Set(Array.from(picks.values(), ({ column }) => column));
  const named = table.header.flatMap((title, column) => {
    const found = taken.has(column) ? undefined : unitInName(title);
    return found ? { ...found, title, column, key: keyOf(found.stem) } : [];
  });
  if (named.length === 0) return;
  function take({ name }: LogSignal, candidates: typeof named): void {
    const [first, second] = candidates.filter(({ column }) => !taken.has(column));
    if (first && second)
      throw new ModelError(
        `${quote(name)} could be the column ${quote(first.title)} or ${quote(second.title)}. Pick one with ${advice.column(name, "HEADER")}.`,
        { line: table.line },
      );
    if (!first) return;
    picks.set(name, { column: first.column, by: "unit" });
    taken.add(first.column);
  }

  for (const signal of open()) {
    const [key, quantity] = [keyOf(signal.name), quantityOf(signal.unit)];
    // "voltage_v" is in volts, and so is "u_V". But "i_a" and "x_m" are symbols with subscripts.
    const isBorneOut = ({ stem, unit }: (typeof named)[number]): boolean =>
      quantity !== undefined && quantityOf(unit) === quantity && (stem.length > 2 || unit !== unit.toLowerCase());
    const hasStem = ({ stem, key: other }: (typeof named)[number]): boolean =>
      stem.length === 1 ? stem === signal.name : other === key;
    take(
      signal,
      named.filter((each) => hasStem(each) && (!each.isDoubtful || isBorneOut(each))),
    );
  }
  const bare = named.filter(({ stem, isDoubtful }) => stem === "" && !isDoubtful);
  for (const quantity of new Set(bare.map(({ unit }) => quantityOf(unit)))) {
    const alike = signals.filter(({ unit }) => quantity && quantityOf(unit) === quantity);
    const main = alike.filter(({ role }) => role !== "extra");
    const [signal, other] = main.length > 0 ? main : alike;
    if (signal && !other && open().includes(signal) && !alike.some(({ name }) => picks.has(name)))
      take(
        signal,
        bare.filter(({ unit }) => quantityOf(unit) === quantity),
      );
  }
}

function pickByPosition(
  log: FoundLog,
  signals: readonly LogSignal[],
  open: readonly LogSignal[],
  picks: Picks,
  context: Context,
): void {
  const { header, body } = log.table;
  const taken = new Set(Array.from(picks.values(), ({ column }) => column));
  const free = [...header.keys()].filter((column) => !taken.has(column) && body.some(({ row }) => row[column]));
  const hasOutput = signals.some(({ name, role }) => role !== "input" && picks.has(name));
  const all = open.filter(({ role }) => role === "input" || (role === "output" && !hasOutput));
  const least = all.filter(({ role, isNeeded }) => role === "output" || isNeeded);
  if (picks.size > Number(picks.has("t")) && least.length === 0) all.length = 0;
  const needsTime = !picks.has("t") && context.samplePeriod === undefined;

  const time = needsTime ? findTime(log, (column) => free.includes(column), free.length === all.length) : undefined;
  if (time !== undefined) picks.set("t", { column: time.column, by: "position" });
  const rest = free.filter((column) => column !== time?.column && column !== time?.dateColumn);
  // A log of one input often has the response to it as well.
  const hasSpare = time !== undefined && taken.size === 0 && signals.every(({ role }) => role === "input");
  const order =
    all.length === 0
      ? []
      : ([all, least].find(({ length }) => length === rest.length && length > 0) ??
        [all, least].find(({ length }) => hasSpare && length === rest.length - 1 && length > 0));
  const words = new Set(log.titles.flat().flatMap((cell) => cell.toLowerCase().split(/[^\p{L}\d_]+/u)));
  const isInTitle = order?.length && order.every(({ name }) => words.has(name.toLowerCase()));
  if (!order || isInTitle || (needsTime && !time)) {
    const names = [...(needsTime ? ["t"] : []), ...(least.length > 0 ? least : all).map(({ name }) => name)];
    const example = names.slice(0, 3).map((name, i) => context.advice.column(name, String(i + 1)));
    throw new ModelError(
      `the log has ${count(header.length, "column")} and no header that fits them, so it is not clear which is which. ` +
        `Pick them by position, as with ${example.join(" ")}.` +
        (needsTime ? ` If none is the time, give ${context.advice.samplePeriod}.` : ""),
    );
  }
  order.forEach(({ name }, i) => picks.set(name, { column: rest[i]!, by: "position" }));
  const assumed = [...picks]
    .filter(({ 1: { by, column } }) => by === "position" && column !== LINE_STAMPS)
    .map(([name, { column }]) => {
      const unit =
        name === "t" ? undefined : (ownValue(context.units, name) ?? signals.find((each) => each.name === name)!.unit);
      return `column ${column + 1} is ${name === "t" ? "the time" : quote(name)}${unit ? ` in ${unit}` : ""}`;
    });
  const spare = order.length > 0 && rest.length > order.length ? ` Column ${rest.at(-1)! + 1} is not read.` : "";
  if (assumed.length > 0)
    context.note(
      `The log has no header, so its first row is data, and it is assumed that ${assumed.join(", ")}.${spare} ` +
        `Pick others with ${context.advice.column(order[0]?.name ?? "t", "POSITION")}.`,
    );
}

/** A column that looks like an unread signal, by its unit, is not passed over in silence. */
function warnOfUnread({ table }: FoundLog, open: readonly LogSignal[], picks: Picks, { advice, warn }: Context): void {
  const taken = new Set(Array.from(picks.values(), ({ column }) => column));
  const unread = new Map<string | undefined, string>();
  table.header.forEach((title, column) => {
    if (!taken.has(column)) unread.set(quantityOf(table.units[column] ?? sureUnitInName(title)), title);
  });
  unread.delete(undefined);
  for (const { name, unit, isNeeded } of open) {
    const title = unread.get(quantityOf(unit));
    if (title === undefined || isNeeded) continue;
    unread.delete(quantityOf(unit));
    warn(`the column ${quote(title)} is not read. If it is ${quote(name)}, say so with ${advice.column(name, title)}.`);
  }
}

export function pickColumns(log: FoundLog, signals: readonly LogSignal[], context: Context): Picks {
  const { header, line } = log.table;
  const { advice, samplePeriod } = context;
  const picks = pickedByUser(log, ["t", ...signals.map(({ name }) => name)], context);
  const isOpen = (name: string): boolean => !picks.has(name) && ownValue(context.columns, name) === undefined;
  const open = (): LogSignal[] => signals.filter(({ name }) => isOpen(name));
  if (samplePeriod !== undefined && (picks.has("t") || ownValue(context.units, "t") !== undefined))
    throw new ModelError("the time comes either from a sample period or from a column. Give only one.");

  if (log.hasHeader) {
    const taken = new Set(Array.from(picks.values(), ({ column }) => column));
    const names = ["t", ...open().map(({ name }) => name)];
    const spellings = names.map((name, i) => (i > 0 ? [name] : picks.has("t") ? [] : TIME_NAMES));
    matchColumns(
      header.map((cell, i) => (taken.has(i) ? "" : cell)),
      spellings,
      line,
    ).forEach((column, i) => {
      if (column === undefined) return;
      picks.set(names[i]!, { column, by: "name" });
      taken.add(column);
    });
    const isFree = (column: number): boolean => !taken.has(column);
    const rival = picks.get("t")?.by === "name" && rivalWarning(log, picks.get("t")!.column, isFree, advice);
    if (rival && samplePeriod === undefined) context.warn(rival);
    const time = picks.has("t") ? undefined : findTime(log, isFree, true);
    if (time) picks.set("t", { column: time.column, by: "unit" });
    pickByUnit(log, signals, open, picks, context);
    if (!picks.has("t") && samplePeriod === undefined)
      throw new ModelError(
        `no header has a column "t". Name that of the time with ${advice.column("t", "HEADER")}, or give ${advice.samplePeriod}. ` +
          `The columns are ${listed(header.filter(Boolean).slice(0, 20))}.`,
        { line },
      );
    warnOfUnread(log, open(), picks, context);
  } else pickByPosition(log, signals, open(), picks, context);

  const taken = new Set(Array.from(picks.values(), ({ column }) => column));
  for (const { name, isNeeded, isFitted } of signals) {
    if (picks.has(name)) continue;
    const naming = `Name it with ${advice.column(name, "HEADER")}.`;
    if (isNeeded && !isFitted)
      throw new ModelError(
        `${unknown(
          "column",
          name,
          header.filter((cell, i) => cell && !taken.has(i)),
        )} ${naming}`,
        { line },
      );
    if (isNeeded || ownValue(context.units, name) !== undefined)
      throw new ModelError(`no column is ${quote(name)}. ${naming}`, { line });
  }
  return picks;
}
