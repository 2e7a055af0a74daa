// Dates and times of day, as loggers, terminals and spreadsheets write them.

export interface Clock {
  /** Since midnight, less any offset from UTC. Of "14:30", whose fields are unknown, as if they were mm:ss. */
  readonly seconds: number;
  /** "14:30" is either hours and minutes, or minutes and seconds. "14:30.5" is the latter. */
  readonly form: "hh:mm:ss" | "mm:ss" | "either";
}

export interface Stamp {
  /** As it was written, or "". */
  readonly date: string;
  readonly clock?: Clock;
}

const CLOCK =
  /(?:^|[\sT_,]+)(\d{1,5}):(\d\d?)(?::(\d\d?))?(?:[.,](\d+)|:(\d{3}))?\s?(?:([ap])\.?m\.?)?\s?(?:(?:Z|UTC|GMT)?([+-])(\d\d):?(\d\d)?|Z|UTC|GMT)?(?: \([^()]*\))?(\s\d{4})?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)[T_-](\d\d)(\d\d)(\d\d(?:[.,]\d+)?Z?)$/;
const LONGEST = 100;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const SECONDS_A_DAY = 86_400;

/** Undefined if the cell has no time of day. Its date is not checked. */
export function clockIn(cell: string): Required<Stamp> | undefined {
  if (cell.length > LONGEST) return undefined;
  const text = cell.includes(":") ? cell : cell.replace(COMPACT, "$1-$2-$3T$4:$5:$6");
  const found = CLOCK.exec(text);
  if (!found) return undefined;
  const [, first, second, third, fraction = found[5], , half, sign, zoneHours, zoneMinutes = 0, year = ""] = found;
  const date = text.slice(0, found.index) + year;
  const hasHours = third !== undefined || (fraction === undefined && Boolean(date || half || sign));
  const [hours, minutes, seconds] = hasHours ? [+first!, +second!, +(third ?? 0)] : [0, +first!, +second!];
  if ((hasHours && minutes > 59) || seconds > 60 || (half && hours > 12) || (date && !hasHours)) return undefined;
  const hour = half ? (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours;
  const offset = sign ? Number(`${sign}1`) * (60 * +zoneHours! + +zoneMinutes) : 0;
  const whole = 3600 * hour + 60 * (minutes - offset) + seconds;
  const form = hasHours ? "hh:mm:ss" : fraction === undefined ? "either" : "mm:ss";
  return { date, clock: { seconds: fraction ? whole + Number(`.${fraction}`) : whole, form } };
}

function dayOf(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year < 100 ? year + 2000 : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / (1000 * SECONDS_A_DAY)
    : undefined;
}

/** The days since 1970 with the day read first, and with the month read first. They differ only for such as 01/02/2027. */
export function daysOf(date: string): { readonly dmy?: number; readonly mdy?: number } {
  if (date.length > LONGEST) return {};
  const both = (day: number | undefined): ReturnType<typeof daysOf> => ({ dmy: day, mdy: day });
  const [, a, mark, b, c] = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(date) ?? [];
  if (a?.length === 4) return both(dayOf(+a, +b!, +c!));
  if (a && c!.length % 2 === 0 && a.length < 3)
    return mark === "." ? both(dayOf(+c!, +b!, +a)) : { dmy: dayOf(+c!, +b!, +a), mdy: dayOf(+c!, +a, +b!) };
  const words = date
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/, "")
    .split(/[\s,./-]+/)
    .filter(Boolean);
  const month = MONTHS.findIndex((name) => words.some((word) => word.startsWith(name))) + 1;
  const numbers = words.filter((word) => /^\d{1,4}$/.test(word)).map(Number);
  if (month === 0 || words.length !== 3 || numbers.length !== 2) return {};
  const [day, year] = numbers[0]! > 31 ? numbers.toReversed() : numbers;
  return both(dayOf(year!, month, day!));
}

export function isDate(text: string): boolean {
  const { dmy, mdy } = daysOf(text);
  return (dmy ?? mdy) !== undefined;
}

/** A date, a time of day, or both. */
export function stampIn(cell: string): Stamp | undefined {
  const stamp = clockIn(cell) ?? { date: cell };
  return cell && (stamp.date === "" || isDate(stamp.date)) ? stamp : undefined;
}

export const isStamp = (cell: string): boolean => stampIn(cell) !== undefined;
