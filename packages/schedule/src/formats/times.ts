// Times in a table of jobs: plain numbers, or such as "2 h", "1h 30min" and "1:30".
import { type Amount, type Entry, factorBetween, ModelError, quote, type Table } from "@loopwire/core";
import type { Calendar } from "../calendar/calendar.ts";

/** Its length in s or, for the units whose length depends on the working week, its name. */
type Unit = number | "day" | "week" | "month";

const [MINUTE, HOUR] = [60, 3600];

export function timeUnitOf(text: string): Unit | undefined {
  const word = text.toLowerCase().replace(/^(in |working |work )+|[.?]$/g, "");
  if (/^(d|days?|tage?|jours?|д|дн(и|я|ей)?|день)$/.test(word)) return "day";
  if (/^(w|wks?|weeks?|wochen?|semaines?|нед)$/.test(word)) return "week";
  if (/^(mos?|mons?|months?|мес)$/.test(word)) return "month";
  return word === "m" ? MINUTE : /^h+:mm(:ss)?$/.test(word) ? HOUR : factorBetween(word, "s");
}

/** A cell's time. A plain number has no unit. */
interface Time {
  readonly value: number;
  readonly unit?: Unit;
  /** As "1:30" is, which could also be minutes and seconds. */
  readonly isShortClock?: boolean;
}

const CLOCK = /^(\d{1,9}):([0-5]\d)(?::([0-5]\d(?:[.,]\d{1,9})?))?$/;
const HOURS_AND_MINUTES = /^(\d{1,9}) ?(?:h|hrs?|hours?|ч) ?([0-5]?\d) ?(?:m|mins?|minutes?|мин)?$/i;

function timeIn(cell: string, amountOf: () => Amount | undefined): Time | undefined {
  const [, hours, minutes, seconds] = CLOCK.exec(cell) ?? HOURS_AND_MINUTES.exec(cell) ?? [];
  if (hours) {
    const value = (HOUR * Number(hours) + MINUTE * Number(minutes) + Number(seconds?.replace(",", ".") ?? 0)) / HOUR;
    return { value, unit: HOUR, isShortClock: cell.includes(":") && seconds === undefined };
  }
  const amount = amountOf();
  const unit = amount?.unit ? timeUnitOf(amount.unit) : undefined;
  return amount && (unit || !amount.unit) ? { value: amount.value, unit } : undefined;
}

/**
 * Reads the times in some columns, all in one unit: hours with a calendar, or else that of the headers, or else the
 * longest that a cell names. The first column is that of the durations. What is no time is undefined.
 */
export function timeReader(
  { header, units, body }: Table,
  columns: readonly number[],
  amountAt: (entry: Entry, column: number) => Amount | undefined,
  calendar: Calendar | undefined,
): (entry: Entry, column: number) => number | undefined {
  const written = (entry: Entry, column: number): Time | undefined =>
    timeIn(entry.row[column] ?? "", () => amountAt(entry, column));
  const named = new Set(body.flatMap((entry) => columns.flatMap((column) => written(entry, column)?.unit ?? [])));
  const heading = columns.map((column) => units[column]).find(Boolean);
  const lengths = [...named].filter((unit) => typeof unit === "number");
  const longest = lengths.length > 0 ? Math.max(...lengths) : [...named][0];
  const stated = calendar ? HOUR : heading && (timeUnitOf(heading) ?? heading);
  const common = stated ?? longest;
  const headed = (column: number): Unit | undefined => timeUnitOf(units[column] ?? "");

  return (entry, column) => {
    const time = written(entry, column);
    if (!time || time.value === 0) return time?.value;
    const { value, isShortClock, unit = calendar && (headed(column) ?? headed(columns[0]!)) } = time;
    const refuse = (reason: string): never => {
      throw new ModelError(`${quote(header[column]!)} has ${quote(entry.row[column]!)}, ${reason}`, {
        line: entry.line,
      });
    };
    if (unit === undefined)
      return stated || named.size === 0
        ? value
        : refuse('with no unit, but other times have one. Add it, or head the column as in "duration (h)".');
    if (isShortClock && (common !== HOUR || headed(column) === MINUTE || lengths.some((length) => length < MINUTE)))
      refuse("which could be hours or minutes. Write it as h:mm:ss.");
    if (unit === common) return value;
    const length = unit === "day" && calendar ? HOUR * calendar.day.length : unit;
    if (typeof length === "number" && typeof common === "number") return (value * length) / common;
    if (calendar) refuse(`which is in ${unit}s. With --start, write the times in hours or in days.`);
    const advice = unit === "day" && common === HOUR ? ", or give the working day with --start and --hours" : "";
    return refuse(`which cannot be turned into the unit of the other times. Write them all in one${advice}.`);
  };
}
