// Which column of a log is its time, if none is named "t" or "time".
import { quote } from "../../errors.ts";
import { keyOf } from "../headers.ts";
import { inSi } from "../units.ts";
import type { FoundLog } from "./find-log.ts";
import { unitInName } from "./name-units.ts";
import type { Advice } from "./options.ts";
import { isDate, stampIn } from "./stamps.ts";

export const TIME_NAMES = ["t", "time"];
/** In place of a column: the stamps that a serial monitor puts before the lines. */
export const LINE_STAMPS = -1;

const TIME_WORD =
  /^(t|tout|(sim|run|up|log|unix|epoch|elapsed|date|sample)?time(stamp|elapsed)?|stamp|ts|elapsed|epoch|unix|zeit(stempel)?|temps|tiempo|tempo|tijd|czas|время|时间|時間)$/;

export interface TimeColumn {
  readonly column: number;
  /** Of the dates, where those are apart from the times of day. */
  readonly dateColumn?: number;
}

/** The unit of time in a column's name. After a word for time, even a letter is one, as in "elapsed_s". */
export function timeUnitInName(title: string): string | undefined {
  const { stem = "", unit, isDoubtful } = unitInName(title) ?? {};
  const isSure = !isDoubtful || TIME_WORD.test(keyOf(stem)) || (stem === "" && /^(sec|mins)$/.test(unit!));
  return unit && isSure && inSi(unit)?.si === "s" ? unit : undefined;
}

function isNamedAsTime(title: string): boolean {
  const stem = timeUnitInName(title) === undefined ? undefined : keyOf(unitInName(title)!.stem);
  // "Ts" is a sample period.
  return title !== "Ts" && (stem === "" || TIME_WORD.test(stem ?? keyOf(title)));
}

/** The cell of a column in the first whole row. */
export const sampleOf = ({ table: { body, header } }: FoundLog, column: number): string =>
  (body.find(({ row }) => row.length >= header.length && row[column]) ?? body[0]!).row[column] ?? "";

export function dateColumnOf(log: FoundLog, column: number): number | undefined {
  if (stampIn(sampleOf(log, column))?.date !== "") return undefined;
  const found = log.table.header.findIndex((_, i) => isDate(sampleOf(log, i)));
  return found < 0 ? undefined : found;
}

export function hasLineStamps({ rows, table }: FoundLog): boolean {
  let hasStamp = false;
  rows(({ line, stamp }) => {
    hasStamp = stamp !== undefined;
    return line < table.body.at(-1)!.line;
  });
  return hasStamp;
}

/** As a column of the sample time is. */
const isConstant = ({ table: { body } }: FoundLog, column: number): boolean =>
  body.length > 1 && body.every(({ row }) => row[column] === body[0]!.row[column]);

/** With no header, a time rises from most rows to the next. */
function isRising({ table: { body, header } }: FoundLog, column: number): boolean {
  const whole = body.filter(({ row }) => row.length >= header.length);
  const values = whole
    .map(({ row }) => parseFloat(row[column]!.replace(",", ".").replace("−", "-")))
    .filter(Number.isFinite);
  const rises = values.filter((value, i) => value > values[i - 1]!).length;
  const falls = values.filter((value, i) => value < values[i - 1]!).length;
  return 2 * rises >= values.length - 1 && 10 * falls <= rises;
}

/**
 * In order: a name for time, a column of time stamps, a first column in a unit of time, and the stamps of the lines.
 * With no header it is the first column, unless `prefersStamps` and the lines have stamps.
 */
export function findTime(
  log: FoundLog,
  isFree: (column: number) => boolean,
  prefersStamps: boolean,
): TimeColumn | undefined {
  const { header, units } = log.table;
  const free = [...header.keys()].filter((column) => isFree(column) && sampleOf(log, column) !== "");
  const first = header.findIndex((_, column) => sampleOf(log, column) !== "");
  const hasTimeUnit = inSi(units[first] ?? timeUnitInName(header[first]!) ?? "")?.si === "s";
  const column =
    free.find((each) => isNamedAsTime(header[each]!) && !isConstant(log, each)) ??
    free.find((each) => stampIn(sampleOf(log, each))?.clock) ??
    free.find((each) => isDate(sampleOf(log, each))) ??
    (isFree(first) && hasTimeUnit && isRising(log, first) ? first : undefined) ??
    (prefersStamps && hasLineStamps(log) ? LINE_STAMPS : undefined) ??
    (!log.hasHeader && isFree(first) && isRising(log, first) ? first : undefined);
  return column === undefined ? undefined : { column, dateColumn: dateColumnOf(log, column) };
}

/** "T" and "t_min" pass for the time, but may be a temperature and a minimum. */
export function rivalWarning(
  log: FoundLog,
  column: number,
  isFree: (column: number) => boolean,
  advice: Advice,
): string | undefined {
  const { header } = log.table;
  const title = header[column]!;
  const rival = /^(T|t_min)$/.test(title) && header.find((other, i) => isFree(i) && isNamedAsTime(other));
  return rival
    ? `the time is read from the column ${quote(title)}. If it is ${quote(rival)}, say so with ${advice.column("t", rival)}.`
    : undefined;
}
