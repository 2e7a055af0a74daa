// Dates are those on the wall, counted in whole days and minutes. No time zone or change of the clocks comes into them.
import { checkOptionNames, ModelError, quote } from "@loopwire/core";
import { MINUTES_A_DAY, minutesOf, type Period, periodsOf, weekdaysOf } from "./working-week.ts";

export interface CalendarOptions {
  /** "2027-01-11" or "2027-01-11 14:00". The plan starts at the first working minute from then on. */
  readonly start: string;
  /** Such as "9-12,13:30-17". The default is "9-17". */
  readonly hours?: string;
  /** Such as "mon,wed-sat". The default is "mon-fri". */
  readonly days?: string;
}

export interface Calendar {
  /**
   * The date after some working hours, to the nearest minute, as "2027-01-11 09:00".
   * At closing time an end stays on that day, while a start waits for the next opening.
   */
  readonly dateOf: (time: number, edge: "start" | "end") => string;
  /**
   * The working hours up to a date, which are negative before the start. It is undefined for what is not a date.
   * With no time of day, a start is at the day's beginning and an end at its end.
   */
  readonly timeOf: (date: string, edge: "start" | "end") => number | undefined;
  /** The working hours in a day, and how many of the first day's had gone at time 0. */
  readonly day: { readonly length: number; readonly gone: number };
}

const MS_A_DAY = 60_000 * MINUTES_A_DAY;
// Days count from 1970-01-01, a Thursday.
const LAST_DAY = Date.UTC(9999, 11, 31) / MS_A_DAY;
const weekdayOf = (day: number): number => (((day + 3) % 7) + 7) % 7;
const dateText = (day: number): string => new Date(day * MS_A_DAY).toISOString().slice(0, 10);
const clockText = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");

function momentOf(text: string, usualClock: string): { day: number; minute: number } | undefined {
  // Spreadsheets add the seconds.
  const [, date, clock = usualClock] = /^(\d{4}-\d\d-\d\d)(?:[T ](\d+(?::\d+)?)(?::00)?)?$/.exec(text.trim()) ?? [];
  const [day, minute] = [Date.parse(`${date}T00:00Z`) / MS_A_DAY, minutesOf(clock)];
  return Number.isNaN(day + minute) || dateText(day) !== date ? undefined : { day, minute };
}

const workBefore = (periods: readonly Period[], minute: number): number =>
  periods.reduce((sum, [opens, closes]) => sum + Math.max(0, Math.min(closes, minute) - opens), 0);

/** The minute of the day at which the working minute of this index begins. */
function minuteAt([period, ...later]: readonly Period[], index: number): number {
  const [opens, closes] = period!;
  return opens + index < closes ? opens + index : minuteAt(later, index - (closes - opens));
}

/** Turns a plan's times, taken as working hours, into dates. */
export function calendar({ start, hours, days }: CalendarOptions): Calendar;
export function calendar(options: CalendarOptions): Calendar {
  checkOptionNames(options, ["start", "hours", "days"]);
  const { start, hours = "9-17", days = "mon-fri" } = options;
  const [from, periods, weekdays] = [momentOf(start, "0"), periodsOf(hours), weekdaysOf(days)];
  if (!from)
    throw new ModelError(
      `start must be a real date, such as "2027-01-11" or "2027-01-11 14:00", but is ${quote(start)}.`,
    );
  const length = workBefore(periods, MINUTES_A_DAY);
  const week = Array.from({ length: 7 }, (_, i) => from.day + i).filter((day) => weekdays.has(weekdayOf(day)));
  const gone = week[0] === from.day ? workBefore(periods, from.minute) : 0;
  return {
    day: { length: length / 60, gone: (gone % length) / 60 },
    timeOf(date, edge) {
      const to = momentOf(date, edge === "end" ? "24" : "0");
      if (!to) return undefined;
      const wholeDays = week.reduce((sum, day) => sum + Math.ceil((to.day - day) / 7), 0);
      const rest = weekdays.has(weekdayOf(to.day)) ? workBefore(periods, to.minute) : 0;
      return (wholeDays * length + rest - gone) / 60;
    },
    dateOf(time, edge) {
      const minutes = Math.max(0, Math.round(60 * time));
      // An end belongs to the minute before it.
      const back = edge === "end" && minutes > 0 ? 1 : 0;
      const index = gone + minutes - back;
      const nth = Math.floor(index / length);
      const day = week[nth % week.length]! + 7 * Math.floor(nth / week.length);
      return day <= LAST_DAY ? `${dateText(day)} ${clockText(minuteAt(periods, index % length) + back)}` : "after 9999";
    },
  };
}
