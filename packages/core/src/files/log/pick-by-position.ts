// A log with no header has the time, the inputs and the outputs, in that order. Where that does not add up, the user is asked.
import { count, ModelError, quote } from "../../errors.ts";
import type { FoundLog } from "./find-log.ts";
import { type Context, ownValue } from "./options.ts";
import { columnsIn, type LogSignal, type Picks } from "./signal.ts";
import { findTime, LINE_STAMPS } from "./time-column.ts";

export function pickByPosition(
  log: FoundLog,
  signals: readonly LogSignal[],
  open: readonly LogSignal[],
  picks: Picks,
  context: Context,
): void {
  const { header, body, delimiter, isFile } = log.table;
  const taken = columnsIn(picks);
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
        (needsTime ? ` If none is the time, give ${context.advice.samplePeriod}.` : "") +
        (isFile && delimiter === "," && header.length === 2
          ? " If the comma is a decimal mark, give --decimal comma."
          : ""),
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
