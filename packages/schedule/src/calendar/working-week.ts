// Working hours and days, from text such as "9-12,13-17" and "mon-fri".
import { ModelError, quote, tidy, withPlainSigns } from "@loopwire/core";

/** In minutes from midnight. */
export type Period = readonly [opens: number, closes: number];

export const MINUTES_A_DAY = 24 * 60;
const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

const rangesIn = (text: string): string[][] =>
  withPlainSigns(text)
    .split(",")
    .map((range) => range.split("-").map(tidy));

/** "9" or "9:30", in minutes from midnight. Anything else is NaN. */
export function minutesOf(clock: string): number {
  const [, hours, minutes = 0] = /^(\d\d?)(?::([0-5]\d))?$/.exec(clock) ?? [];
  const total = 60 * Number(hours) + Number(minutes);
  return total <= MINUTES_A_DAY ? total : NaN;
}

/** In the order of the day. */
export function periodsOf(hours: string): Period[] {
  const periods = rangesIn(hours).map((ends): Period => {
    const [opens = NaN, closes = NaN] = ends.map(minutesOf);
    if (ends.length !== 2 || Number.isNaN(opens + closes))
      throw new ModelError(`hours must be ranges from 0 to 24, such as "9-12,13:30-17", but are ${quote(hours)}.`);
    if (closes <= opens)
      throw new ModelError(
        `the hours ${quote(ends.join("-"))} must end after they start. Use the 24-hour clock, and write a night as "0-6,22-24".`,
      );
    return [opens, closes];
  });
  periods.sort(([a], [b]) => a - b);
  if (periods.some(([opens], i) => i > 0 && opens < periods[i - 1]![1]))
    throw new ModelError(`the hours ${quote(hours)} overlap.`);
  return periods;
}

/** Monday is 0. A range may go round the weekend, as "sun-thu" does. */
export function weekdaysOf(days: string): Set<number> {
  const weekdays = rangesIn(days.toLowerCase()).flatMap((ends) => {
    const numbers = ends.map((end) => WEEKDAYS.findIndex((day) => end.length > 1 && day.startsWith(end)));
    if (numbers.length > 2 || numbers.includes(-1))
      throw new ModelError(`days must be names or ranges, such as "mon-fri" or "mon,wed-sat", but are ${quote(days)}.`);
    const [first, last] = [numbers[0]!, numbers.at(-1)!];
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, i) => (first + i) % 7);
  });
  return new Set(weekdays);
}
