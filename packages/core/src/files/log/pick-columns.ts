// Which column of a log holds each signal.
import { count, ModelError, quote, unknown } from "../../errors.ts";
import { matchColumns } from "../headers.ts";
import type { FoundLog } from "./find-log.ts";
import { type Context, ownValue } from "./options.ts";
import { pickByPosition } from "./pick-by-position.ts";
import { pickByUnit, warnOfUnread } from "./pick-by-unit.ts";
import { columnsIn, type LogSignal, type Picks } from "./signal.ts";
import { isPosition, sourceIn } from "./source.ts";
import { findTime, LINE_STAMPS, rivalWarning, TIME_NAMES } from "./time-column.ts";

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

export function pickColumns(log: FoundLog, signals: readonly LogSignal[], context: Context): Picks {
  const { header, line } = log.table;
  const { advice, samplePeriod } = context;
  const picks = pickedByUser(log, ["t", ...signals.map(({ name }) => name)], context);
  const isOpen = (name: string): boolean => !picks.has(name) && ownValue(context.columns, name) === undefined;
  const open = (): LogSignal[] => signals.filter(({ name }) => isOpen(name));
  if (samplePeriod !== undefined && (picks.has("t") || ownValue(context.units, "t") !== undefined))
    throw new ModelError("the time comes either from a sample period or from a column. Give only one.");

  if (log.hasHeader) {
    const taken = columnsIn(picks);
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

  const taken = columnsIn(picks);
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
