// Dates as spreadsheets show them, put into ISO's order.
import { type Entry, ModelError, quote, type Table, withPlainSigns } from "@loopwire/core";

export type DateOrder = "dmy" | "mdy";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(\d{1,4}|[a-z]{3,9})(\. ?|[-/ ])(\d\d?|[a-z]{3,9})(?:[.,] ?|[-/ ])(\d{1,4})(?:,?[t ](\d\d?)(:\d\d)(?::00(?:\.0+)?)? ?([ap]m)?)?$/;

/** As a spreadsheet counts days, those from 1995 to 2077. As working hours they would be over 16 years away. */
export const SERIAL_DATES = [35_000, 65_000] as const;

/** "15.01" and "20270115". */
export const SHORT_DATE = /^([0-3]\d\.(0[1-9]|1[0-2])|20\d\d[01]\d[0-3]\d)$/;

/** Without a weekday in any language, the last dot of "2027. 01. 11.", or the signs of "2027年1月11日". */
const plain = (cell: string): string =>
  withPlainSigns(cell)
    .toLowerCase()
    .replace(/^\p{L}{2,4}\.?,? (?=\d\d?[./]\d\d?[./])/u, "")
    .replace(/^(\d{4})年(\d\d?)月(\d\d?)日/, "$1-$2-$3")
    .replace(/(?<=\d)\.$/, "");

const partsOf = (cell: string): string[] | undefined => DATE.exec(plain(cell))?.slice(1);
const monthIn = (word: string): number => MONTHS.findIndex((month) => month.startsWith(word)) + 1;

export const isDate = (cell: string): boolean => partsOf(cell) !== undefined || /^\d{4}-\d\d-\d\d/.test(cell);

/** The order that a date shows by a number above 12, or by its dots, which only go with the day first. */
function orderOf(cell: string): DateOrder | undefined {
  const [first, mark, second, year] = partsOf(cell) ?? [];
  if (!/^\d\d?$/.test(first ?? "") || !/^\d/.test(second!)) return undefined;
  if (mark![0] === "." && Number(second) <= 12) return "dmy";
  // "27/01/11" could start with its year.
  return Number(second) > 12 ? "mdy" : Number(first) > 12 && year!.length === 4 ? "dmy" : undefined;
}

/** Gives a date in some columns as "2027-01-11" or "2027-01-11 14:00". Whether there is such a day is not checked. */
export function dateReader(
  { header, body }: Table,
  columns: readonly number[],
  given: DateOrder | undefined,
): (entry: Entry, column: number) => string {
  const shown = new Set(body.flatMap(({ row }) => columns.flatMap((column) => orderOf(row[column] ?? "") ?? [])));
  const usual = shown.size === 1 ? [...shown][0] : undefined;

  return ({ row, line }, column) => {
    const cell = row[column]!;
    const [first, , second = "", last = "", hour, minutes, half] = partsOf(cell) ?? [];
    if (!first) return cell;
    const [isMonthFirst, isMonthSecond] = [first, second].map((part) => /^[a-z]/.test(part));
    const isYearFirst = /^\d{4}/.test(first);
    const isEither = isYearFirst || (Number(first) === Number(second) && last.length === 4);
    const order = isMonthFirst ? "mdy" : isMonthSecond || isEither ? "dmy" : (given ?? orderOf(cell) ?? usual);
    if (!order)
      throw new ModelError(
        `${quote(header[column]!)} has ${quote(cell)}, in which the day or the month could be first. Say which with --date-order dmy or --date-order mdy.`,
        { line },
      );
    const [year, month, day] = isYearFirst
      ? [first, second, last]
      : order === "dmy"
        ? [last, second, first]
        : [last, first, second];
    const date = [year.length === 2 ? `20${year}` : year, /^\d/.test(month) ? month : String(monthIn(month)), day]
      .map((part) => part.padStart(2, "0"))
      .join("-");
    return hour ? `${date} ${half ? (Number(hour) % 12) + (half === "pm" ? 12 : 0) : hour}${minutes}` : date;
  };
}
