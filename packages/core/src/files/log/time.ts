// A log's time in seconds: from a column of numbers or of time stamps, or from a sample period.
import { ModelError, quote, readable } from "../../errors.ts";
import { keyOf } from "../headers.ts";
import { factorBetween, scaled } from "../units.ts";
import { applyScale, describeScale } from "./conversion.ts";
import type { FoundLog } from "./find-log.ts";
import { unitWithinName } from "./name-units.ts";
import { type Context, ownValue } from "./options.ts";
import type { Picked } from "./signal.ts";
import type { TimeOf } from "./scan.ts";
import { backwards, StampTimes } from "./stamp-times.ts";
import { isStamp } from "./stamps.ts";
import { dateColumnOf, hasLineStamps, LINE_STAMPS, sampleOf, TIME_NAMES, timeUnitInName } from "./time-column.ts";

export interface TimeReader {
  readonly timeOf: TimeOf;
  /** The column that it reads as numbers. */
  readonly timeColumn?: number;
  /** Turns what `timeOf` gave into seconds, in place. */
  readonly finish: (t: Float64Array) => void;
}

/** Unix times from the year 2001 to 2100, in s. */
const isUnixTime = (seconds: number): boolean => seconds >= 1e9 && seconds < 4.1e9;
/** A spreadsheet's dates from the year 2000 to 2100, in days. */
const isSerialDate = (days: number): boolean => days >= 36_526 && days < 73_051;
const DAY = 86_400;
/** In s. A Unix time is recognized only if the rows are no further apart, since a board's counter gets as large. */
const LONGEST_STEP = 60;
/** Fewer rows of whole numbers are likely typed by hand, in seconds. */
const LOGGED_ROWS = 15;

function fromPeriod(period: number, title: string | undefined, { note }: Context): TimeReader {
  const unread = title === undefined ? "" : ` The column ${quote(title)} is not read.`;
  note(`The rows are ${readable(period)} s apart, from t = 0.${unread}`);
  return { timeOf: (_, index) => scaled(index, period), finish: () => undefined };
}

function fromStamps(log: FoundLog, { column, scale }: Picked, context: Context): TimeReader {
  const { header, units } = log.table;
  const { advice, note, warn } = context;
  const isOfLines = column === LINE_STAMPS;
  if (isOfLines && !hasLineStamps(log)) throw new ModelError("the lines have no time stamps.");
  if (scale) throw new ModelError(`the column ${quote(header[column]!)} has time stamps, which take no factor.`);
  const dates = isOfLines ? undefined : dateColumnOf(log, column);
  const times = new StampTimes(units[column], context);
  return {
    timeOf(row, index) {
      const cell = isOfLines ? (row.stamp ?? "") : row.cell(column);
      const stamp = dates === undefined || !cell ? cell : `${row.cell(dates)} ${cell}`;
      if (index === 0) {
        const source = isOfLines ? "the stamps before the lines" : `the stamps in ${quote(header[column]!)}`;
        note(`The time is read from ${source}, with t = 0 at ${stamp}.`);
      }
      return times.read(stamp, index, row.line);
    },
    finish(t) {
      times.finish(t);
      let repeats = 0;
      for (let i = 1; i < t.length; i++) if (t[i] === t[i - 1]) repeats++;
      const remedy = `If the rows are evenly spaced, give ${advice.samplePeriod}.`;
      if (repeats > 1 && 20 * repeats > t.length)
        warn(
          `${repeats} of ${t.length} rows repeat the stamp of the row before, and only the last at each time counts. ${remedy}`,
        );
      else if (isOfLines)
        note(`Those stamps tell when the computer got each line, which may be tens of ms late. ${remedy}`);
    },
  };
}

/** Whether the numbers may end in the digits HHMMSS: none has 60 or more for its minutes or seconds, and they skip those. */
function isCompactClock(t: Float64Array): boolean {
  const skipsMinute = (value: number, i: number): boolean => i > 0 && t[i - 1]! % 100 >= 58 && value % 100 < 2;
  return t[0]! >= 100 && t.every((value) => value % 100 < 60 && value % 10_000 < 6000) && t.some(skipsMinute);
}

/** The unit of a time column that states none. */
function assumedUnit(t: Float64Array, log: FoundLog, { column, by }: Picked, { advice, note, warn }: Context): string {
  const title = log.table.header[column]!;
  const step = (t.at(-1)! - t[0]!) / Math.max(1, t.length - 1);
  const unix = ["s", "ms", "µs", "ns"].find((unit) => {
    const factor = factorBetween(unit, "s")!;
    return isUnixTime(t[0]! * factor) && step * factor <= LONGEST_STEP;
  });
  if (unix) return unix;
  const isNamedTime = TIME_NAMES.includes(keyOf(title));
  const isWhole = t.every(Number.isInteger);
  // Release 1.0 reads a column that is named as the time, or by the user, in seconds.
  function ask(doubt: string, other: string, remedy = ""): string {
    const choice = `${advice.unit("t", "s")} or ${advice.unit("t", other)}`;
    const lead = `the time in ${quote(title)} has no unit, and ${doubt}.`;
    if (!isNamedTime && (by !== "user" || !log.hasHeader))
      throw new ModelError(`${lead} Give its unit, as with ${choice}.${remedy}`);
    warn(`${lead} It is taken as seconds. Settle it with ${choice}.`);
    return "s";
  }
  if (isCompactClock(t))
    warn(
      `the time in ${quote(title)} may be a clock written as HHMMSS, which is not read: its numbers are taken as they are. If so, write it as HH:MM:SS, or give ${advice.samplePeriod}.`,
    );
  if (!isWhole && isSerialDate(t[0]!) && step < 1) return ask("may be a spreadsheet's dates, in days", "d");
  if (!isWhole || (t.length < LOGGED_ROWS && t.at(-1)! < 1e6 && (isNamedTime || step < 10))) return "s";
  if (isNamedTime && step < 2) {
    // A log at 1 Hz looks like one at 1 kHz in ms, and is too common to warn of.
    note(
      `The time in ${quote(title)} has no unit, and is assumed to be in s. If it counts ms, give ${advice.unit("t", "ms")}.`,
    );
    return "s";
  }
  const apart = readable(Number(step.toPrecision(2)));
  return ask(`only whole numbers, about ${apart} apart`, "ms", ` If it counts rows, give ${advice.samplePeriod}.`);
}

/** Two rows at one time are a step. Many runs of three or more show a clock that is coarser than the rows. */
function warnIfCoarse(t: Float64Array, { advice, warn }: Context): void {
  let thirds = 0;
  for (let i = 2; i < t.length; i++) if (t[i] === t[i - 2]) thirds++;
  if (t.length >= LOGGED_ROWS && 4 * thirds > t.length)
    warn(
      `most rows share their time with others, and only the last at each time counts. If the rows are evenly spaced, give ${advice.samplePeriod}.`,
    );
}

function fromNumbers(log: FoundLog, pick: Picked, context: Context): TimeReader {
  const { header, units, line } = log.table;
  const { column, scale, by } = pick;
  const title = header[column]!;
  const within = unitWithinName(title) ?? "";
  const written = units[column] ?? timeUnitInName(title) ?? (factorBetween(within, "s") ? within : undefined);
  const stated = ownValue(context.units, "t") ?? (scale ? "s" : written);
  const secondsIn = (unit: string): number | undefined => (/^(d|days?)$/i.test(unit) ? DAY : factorBetween(unit, "s"));
  if (stated !== undefined && secondsIn(stated) === undefined)
    throw new ModelError(
      `time must be in s, ms, µs, ns, min or h, not in ${stated}. Convert it with ${context.advice.column("t", `${title}*FACTOR`)}.`,
      { line },
    );
  if (scale && !(scale.factor > 0)) throw new ModelError("the factor of the time must be above 0.");

  let last = -Infinity;
  return {
    timeColumn: column,
    timeOf(row, _, numberAt) {
      const t = numberAt(row, column);
      if (t < last) throw backwards(last, t, row.line);
      return (last = t);
    },
    finish(t) {
      warnIfCoarse(t, context);
      const unit = stated ?? assumedUnit(t, log, pick, context);
      const worth = secondsIn(unit)!;
      const [factor, offset] = [(scale?.factor ?? 1) * worth, (scale?.offset ?? 0) * worth];
      const start = t[0]!;
      const subject = `The time is read from ${log.hasHeader ? `the column ${quote(title)}` : title}`;
      if (offset === 0 && worth <= 1 && isUnixTime(start * factor)) {
        // A double holds such a time only to about 0.2 µs.
        for (let i = 0; i < t.length; i++) t[i] = Math.round(1e6 * (t[i]! - start) * factor) / 1e6;
        const date = new Date(1000 * start * factor).toISOString();
        return context.note(`${subject} as Unix time${scale ? "" : ` in ${unit}`}, with t = 0 at ${date}.`);
      }
      if (!scale && worth === DAY && isSerialDate(start)) {
        for (let i = 0; i < t.length; i++) t[i] = Math.round(1e3 * (t[i]! - start) * DAY) / 1e3;
        return context.note(`${subject} as a spreadsheet's dates, to the millisecond, with t = 0 at the first row.`);
      }
      applyScale(t, { factor, offset });
      if (scale && written && worth === 1)
        context.note(`${subject} ${describeScale(scale)}, with no other conversion of ${written}.`);
      else if (worth !== 1) context.note(`${subject}, and converted from ${unit} to s.`);
      else if (!scale && by !== "name" && (by !== "user" || stated === undefined))
        context.note(stated === undefined ? `${subject}, and is assumed to be in s.` : `${subject}, in s.`);
    },
  };
}

export function timeReader(log: FoundLog, pick: Picked | undefined, context: Context): TimeReader {
  if (context.samplePeriod !== undefined)
    return fromPeriod(context.samplePeriod, pick && log.table.header[pick.column], context);
  const hasStamps = pick!.column === LINE_STAMPS || isStamp(sampleOf(log, pick!.column));
  return (hasStamps ? fromStamps : fromNumbers)(log, pick!, context);
}
