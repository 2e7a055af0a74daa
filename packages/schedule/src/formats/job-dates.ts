// The start and finish dates of a planning tool's table. They give durations, and are no constraints on the plan.
import { type Amount, amountReader, ModelError, quote, readable, type Table } from "@loopwire/core";
import { calendar as calendarOf } from "../calendar/calendar.ts";
import type { ReadOptions } from "./csv.ts";
import { type DateOrder, dateReader, isDate, SERIAL_DATES, SHORT_DATE } from "./dates.ts";
import { addColumn, cellAt, type Draft, type DraftRow, isExport, isYes, setNumber } from "./draft.ts";
import { isBlank } from "./links.ts";
import { refuse } from "./refuse.ts";
import { timeUnitOf } from "./times.ts";

type DateOptions = Pick<ReadOptions, "calendar" | "dateOrder">;

type AmountAt = (job: DraftRow, column: number) => Amount | undefined;

/** The working days from time 0 of the calendar to the start or the end of a date. */
type DayAt = (job: DraftRow, column: number, edge: "start" | "end") => number;

const WEEKDAYS = calendarOf({ start: "2000-01-03" });
/** MS Project's defaults, in working days. */
const DAYS_IN = { week: 5, month: 20 };
const WORKING_DAY = 8 * 3600;

function dayReader(table: Table, columns: readonly number[], { calendar, dateOrder }: DateOptions): DayAt {
  const dateAt = dateReader(table, columns, dateOrder);
  const { timeOf, day } = calendar ?? WEEKDAYS;
  return (job, column, edge) => {
    const has = (): string => `${quote(table.header[column]!)} has ${quote(cellAt(job, column))}`;
    // Spreadsheets give a plain date the time 00:00.
    const date = dateAt(job, column).replace(/[T ]0?0:00(:00(\.0+)?)?Z?$/, "");
    if (!calendar && date.includes(":"))
      refuse(
        job.line,
        `${has()}, with a time of day. Give the working hours with --start and --hours, or add durations.`,
      );
    return (timeOf(date, edge) ?? refuse(job.line, `${has()}. Write a real date, as "2027-01-11".`)) / day.length;
  };
}

const isDated = (job: DraftRow, { columns }: Draft): boolean =>
  isDate(cellAt(job, columns.start)) && isDate(cellAt(job, columns.finish));

const spanOf = (job: DraftRow, { columns }: Draft, dayAt: DayAt): number =>
  Number((dayAt(job, columns.finish!, "end") - dayAt(job, columns.start!, "start")).toFixed(9));

/** The orders of day and month in which the dates show that durations with no unit are days. */
function agreement(draft: Draft, table: Table, amountAt: AmountAt, options: DateOptions): DateOrder[] {
  const { start, finish, duration } = draft.columns;
  const sample = draft.jobs.filter((job) => isDated(job, draft) && amountAt(job, duration!)?.value).slice(0, 100);
  const orders = options.dateOrder ? [options.dateOrder] : (["dmy", "mdy"] as const);
  const scores = orders.map((dateOrder) => {
    const readers = [WEEKDAYS, calendarOf({ start: "2000-01-03", days: "mon-sun" })].map((calendar) =>
      dayReader({ ...table, body: sample }, [start!, finish!], { calendar, dateOrder }),
    );
    const agrees = (job: DraftRow, dayAt: DayAt): boolean => {
      try {
        return spanOf(job, draft, dayAt) === amountAt(job, duration!)!.value;
      } catch (error) {
        if (error instanceof ModelError) return false;
        throw error;
      }
    };
    return sample.filter((job) => readers.some((dayAt) => agrees(job, dayAt))).length;
  });
  return orders.filter((_, i) => scores[i] === Math.max(...scores) && 2 * scores[i]! > sample.length);
}

/** Planning tools mix hours, days and weeks. Returns whether the durations name days or weeks, and are now all days. */
function convertToDays(draft: Draft, amountAt: AmountAt, { calendar }: DateOptions): boolean {
  const column = draft.columns.duration!;
  const amounts = draft.jobs.map((job) => amountAt(job, column));
  const units = amounts.map((amount) => (amount?.unit ? timeUnitOf(amount.unit) : undefined));
  const kinds = new Set(units.filter(Boolean));
  if (!kinds.has("day") && !kinds.has("week") && !kinds.has("month")) return false;
  const day = calendar ? 3600 * calendar.day.length : WORKING_DAY;
  draft.jobs.forEach((job, j) => {
    const unit = units[j];
    if (unit === undefined || unit === "day") return;
    const { value } = amounts[j]!;
    setNumber(job, column, typeof unit === "number" ? (value * unit) / day : value * DAYS_IN[unit]);
  });
  if (kinds.size > 1 || !kinds.has("day"))
    draft.warn(
      `the durations are turned into days, of ${readable(day / 3600)} hours, with 5 in a week and 20 in a month.`,
    );
  return true;
}

function fillFromDates(draft: Draft, jobs: readonly DraftRow[], dayAt: DayAt, { calendar }: DateOptions): void {
  const { header, columns, warn } = draft;
  const [start, finish] = [columns.start!, columns.finish!];
  const week = calendar ? "the calendar's working days" : "Monday to Friday";
  const otherDays = "Give the working days with --start and --days, or add durations.";
  let offDay: DraftRow | undefined;
  for (const job of jobs) {
    const span = spanOf(job, draft, dayAt);
    const dates = `from ${quote(cellAt(job, start))} to ${quote(cellAt(job, finish))}`;
    const isOff = (column: number): boolean =>
      !/[1-9]0?:\d\d|:\d?[1-9]/.test(cellAt(job, column)) && dayAt(job, column, "start") === dayAt(job, column, "end");
    const hasOffDay = isOff(start) || isOff(finish);
    if (span < 0 || (span === 0 && !hasOffDay && cellAt(job, start) !== cellAt(job, finish)))
      refuse(job.line, `the job ends before it starts, or has no working time: it runs ${dates}.`);
    if (span === 0 && hasOffDay) refuse(job.line, `there is no working day ${dates}. ${otherDays}`);
    if (hasOffDay) offDay ??= job;
    setNumber(job, columns.duration!, span);
  }
  warn(
    `durations are counted from ${quote(header[start]!)} to ${quote(header[finish]!)} in working days, ${week}, with both ends and no holidays. ` +
      "The dates themselves are not kept: each job starts as soon as it can.",
  );
  if (offDay) warn(`row ${offDay.line} starts or ends on a day off, which is not counted. ${otherDays}`);
}

function fillFromNumbers(draft: Draft, jobs: readonly DraftRow[], amountAt: AmountAt): void {
  const { header, units, columns, warn } = draft;
  const [start, finish] = [columns.start!, columns.finish!];
  for (const job of jobs) {
    if ([start, finish].every((column) => SHORT_DATE.test(cellAt(job, column)) && job.values?.[column] === undefined))
      refuse(
        job.line,
        `${quote(cellAt(job, start))} and ${quote(cellAt(job, finish))} could be dates. Write them as "2027-01-11", or give a duration.`,
      );
    const [from, to] = [start, finish].map((column) => {
      const { value = NaN, unit } = amountAt(job, column) ?? {};
      if (unit === "" && value < SERIAL_DATES[0]) return value;
      const has = `${quote(header[column]!)} has ${quote(cellAt(job, column))}`;
      return refuse(job.line, `${has}, and the job has no duration. Give one, or two dates such as "2027-01-11".`);
    }) as [number, number];
    if (to < from) refuse(job.line, "the job ends before it starts.");
    setNumber(job, columns.duration!, Number((to - from).toPrecision(12)));
  }
  units[columns.duration!] ??= units[start];
  warn(
    `each duration is ${quote(header[finish]!)} minus ${quote(header[start]!)}. The times themselves are not kept: each job starts as soon as it can.`,
  );
}

/** With no calendar, dates of earliest starts and deadlines count in working days from the first start. */
function countFromFirstStart(draft: Draft, dayAt: DayAt): void {
  const { jobs, columns, warn } = draft;
  const edges = [[columns.earliest, "start"] as const, [columns.deadline, "end"] as const];
  const dated = edges.flatMap(([column, edge]) =>
    jobs.filter((job) => isDate(cellAt(job, column))).map((job) => ({ job, column: column!, edge })),
  );
  const starts = dated.length > 0 ? jobs.filter((job) => isDate(cellAt(job, columns.start))) : [];
  if (starts.length === 0) return;
  const dayOf = (job: DraftRow): number => dayAt(job, columns.start!, "start");
  const first = starts.reduce((a, b) => (dayOf(b) < dayOf(a) ? b : a));
  for (const { job, column, edge } of dated)
    setNumber(job, column, Math.max(0, dayAt(job, column, edge) - dayOf(first)));
  warn(
    `earliest starts and deadlines are counted in working days, Monday to Friday, from ${quote(cellAt(first, columns.start))}.`,
  );
}

/** Gives the draft a duration for each job that has dates instead. Returns whether the dates were used for that. */
export function takeDates(draft: Draft, source: Table, asked: DateOptions): boolean {
  draft.columns = { ...draft.columns, duration: draft.columns.duration ?? addColumn(draft, "duration") };
  const { jobs, columns, units, warn } = draft;
  const { start, finish, earliest, deadline } = columns;
  const duration = columns.duration!;
  const table = { ...source, header: draft.header, units, body: jobs };
  const amountAt = amountReader(table, [duration]);
  const hasDurations = jobs.some((job) => !isBlank(cellAt(job, duration)));
  const unit = units[duration];
  let isInDays = unit ? timeUnitOf(unit) === "day" : isExport(draft) && convertToDays(draft, amountAt, asked);
  const hasBoth = start !== undefined && finish !== undefined;
  const isUnitless = hasBoth && !unit && !jobs.some((job) => amountAt(job, duration)?.unit);
  const orders = isUnitless && !isInDays ? agreement(draft, table, amountAt, asked) : [];
  isInDays ||= orders.length > 0;
  if (isUnitless && hasDurations && !isInDays && asked.calendar)
    warn('the durations have no unit, and are taken as hours. If they are days, head them "duration (days)".');

  for (const job of jobs)
    if (isYes(cellAt(job, columns.isMilestone)) && isBlank(cellAt(job, duration))) setNumber(job, duration, 0);
  const hasDate = (job: DraftRow): boolean => !isBlank(cellAt(job, start)) || !isBlank(cellAt(job, finish));
  const open = hasBoth ? jobs.filter((job) => isBlank(cellAt(job, duration)) && hasDate(job)) : [];
  const options = { ...asked, dateOrder: asked.dateOrder ?? (orders.length === 1 ? orders[0] : undefined) };
  const dateColumns = [start, finish, earliest, deadline].filter((column) => column !== undefined);
  const dayAt = dayReader(table, dateColumns, options);
  if (open.some((job) => isDate(cellAt(job, start)) || isDate(cellAt(job, finish)))) {
    const undated = open.find((job) => !isDated(job, draft));
    if (undated)
      refuse(
        undated.line,
        `the job needs a duration, or dates such as "2027-01-11" in both ${quote(draft.header[start!]!)} and ${quote(draft.header[finish!]!)}.`,
      );
    if (!isInDays && (hasDurations || unit))
      refuse(open[0]!.line, "the job has dates but no duration, and the durations are not in days. Give it one.");
    fillFromDates(draft, open, dayAt, options);
    isInDays = true;
  } else if (open.length > 0) fillFromNumbers(draft, open, amountReader(table, [start!, finish!]));
  if (isInDays) units[duration] = "days";
  if (isInDays && !asked.calendar) countFromFirstStart(draft, dayAt);
  if (hasBoth && asked.calendar) {
    // The start and finish dates may be all that shows the order of day and month.
    const dateAt = dateReader(table, dateColumns, options.dateOrder);
    for (const column of [earliest, deadline])
      for (const job of jobs) if (isDate(cellAt(job, column))) job.row[column!] = dateAt(job, column!);
  }
  return open.length > 0;
}
