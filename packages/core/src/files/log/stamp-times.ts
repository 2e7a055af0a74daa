// Seconds from the first row, for a column of dates and times of day.
import { ModelError, quote } from "../../errors.ts";
import { type Context, ownValue } from "./options.ts";
import { type Clock, clockIn, daysOf, isDate } from "./stamps.ts";

const [HOUR, DAY] = [3600, 86_400];
/** A clock that falls back by more than this share of its period has wrapped around. */
const WRAP = 0.75;

/** The first row of a run of rows with the same date. */
interface DateChange {
  readonly date: string;
  readonly row: number;
  readonly line: number;
}

export const backwards = (from: string | number, to: string | number, line: number): ModelError =>
  new ModelError(`time runs backwards, from ${from} to ${to}.`, { line });

/** `read` gives each row its time of day. `finish` adds the days, once all the dates have shown their order. */
export class StampTimes {
  readonly #context: Context;
  /** "mm:ss" or "hh:mm", if the header or the user says so. */
  readonly #form: string | undefined;
  readonly #changes: DateChange[] = [];
  #last = -Infinity;
  #lastCell = "";
  #wrapped = 0;

  constructor(unit: string | undefined, context: Context) {
    this.#context = context;
    this.#form = (ownValue(context.units, "t") ?? unit)?.toLowerCase();
    if (ownValue(context.units, "t") !== undefined && !/^(h+:m+(:s+)?|m+:s+)$/.test(this.#form!))
      throw new ModelError(`the time is in stamps, so its unit can be hh:mm or mm:ss, but not ${this.#form}.`);
  }

  #secondsOf({ seconds, form }: Clock, cell: string, line: number): number {
    if (form !== "either" || /^m+:s+$/.test(this.#form ?? "")) return seconds;
    if (/^h+:m+$/.test(this.#form ?? "")) return 60 * seconds;
    const { unit } = this.#context.advice;
    throw new ModelError(
      `${quote(cell)} could be hours and minutes, or minutes and seconds. Say which with ${unit("t", "hh:mm")} or ${unit("t", "mm:ss")}.`,
      { line },
    );
  }

  read(cell: string, row: number, line: number): number {
    const { date, clock } = clockIn(cell) ?? { date: cell, clock: undefined };
    const earlier = this.#changes.at(-1)?.date;
    if (!cell || (date !== earlier && ((date && !isDate(date)) || (earlier !== undefined && !earlier !== !date))))
      throw new ModelError(`the time needs a stamp like the others, but has ${cell ? quote(cell) : "none"}.`, { line });
    const seconds = clock ? this.#secondsOf(clock, cell, line) : 0;
    if (date !== earlier) this.#changes.push({ date, row, line });
    else if (seconds < this.#last) {
      const period = clock?.form === "hh:mm:ss" || seconds !== clock?.seconds || this.#last >= HOUR ? DAY : HOUR;
      if (date || this.#last >= period || this.#last - seconds < WRAP * period)
        throw backwards(this.#lastCell, cell, line);
      if (this.#wrapped === 0)
        this.#context.note(`The clock passes ${period === DAY ? "midnight" : "the hour"} at row ${line}.`);
      this.#wrapped += period;
    }
    this.#last = seconds;
    this.#lastCell = cell;
    return seconds + this.#wrapped;
  }

  /** The days from the first date to each. */
  #days(changes: readonly DateChange[]): number[] {
    const { dateOrder, advice } = this.#context;
    if (changes[0]!.date === "") return [0];
    const readings = changes.map(({ date }) => daysOf(date));
    const orders = dateOrder ? [dateOrder] : (["dmy", "mdy"] as const);
    const [days, other] = orders
      .filter((order) => readings.every((reading) => reading[order] !== undefined))
      .map((order) => readings.map((reading) => reading[order]! - readings[0]![order]!));
    if (!days) {
      const { date, line } = changes[readings.findIndex((reading) => reading[orders[0]] === undefined)]!;
      throw new ModelError(`${quote(date)} is no date in the order ${dateOrder ?? "of the others"}.`, { line });
    }
    const doubtful = changes.find((_, i) => other && other[i] !== days[i]);
    if (!doubtful) return days;
    throw new ModelError(
      `${quote(doubtful.date)} could have the day or the month first. Say which with ${advice.dateOrder}.`,
      { line: doubtful.line },
    );
  }

  finish(t: Float64Array): void {
    const changes = this.#changes.filter(({ row }) => row < t.length);
    const days = this.#days(changes);
    const start = t[0]!;
    changes.forEach(({ row, line, date }, i) => {
      // Rounding to a nanosecond removes the error of the subtraction.
      for (let k = row; k < (changes[i + 1]?.row ?? t.length); k++)
        t[k] = Math.round(1e9 * (t[k]! - start + DAY * days[i]!)) / 1e9;
      if (row > 0 && t[row]! < t[row - 1]!) throw backwards(changes[i - 1]!.date, date, line);
    });
  }
}
