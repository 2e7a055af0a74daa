// Where a log's header and rows are, judged by the start of the file.
import { count, ModelError, quote } from "../../errors.ts";
import { isZip } from "../file-kind.ts";
import { DELIMITERS, findInText, findInWorkbook, type Found, statedDelimiter } from "../find-table.ts";
import { uncommented, withTabs } from "../find-table.ts";
import { isNumber } from "../numbers.ts";
import type { TableOptions } from "../options.ts";
import { type Entry, isNumeric, type Row, rowsIn } from "../rows.ts";
import { bareUnit, checkTableOptions, type Table, tableOf } from "../table.ts";
import { inSi } from "../units.ts";
import { type Rows, rowsOfEntries, rowsOfText, withoutStamps } from "./cursor.ts";
import { chunksOf, joined, type LogContent, piecesOf } from "./pieces.ts";
import { plotterRows, plotterSignals } from "./plotter.ts";
import { isStamp } from "./stamps.ts";

export interface FoundLog {
  /** Its body has only the first rows. Without a header, the columns are named "column 1" and so on. */
  readonly table: Table;
  readonly hasHeader: boolean;
  /** The rows of text above a log that has no header. */
  readonly titles: readonly Row[];
  /** All the rows of the file, from its first line. */
  readonly rows: Rows;
  readonly format: "delimited" | "spaced" | "plotter" | "workbook";
  /** Of the lines that the latest pass over the rows has left out. */
  readonly skipped?: () => string | undefined;
}

/** The rows that are looked at. */
const HEAD = 400;

type TimeIn = (row: Row) => number | undefined;
type Placed = Found & { readonly titles?: readonly Row[] };

const isValue = (cell: string): boolean => isNumber(cell) || isStamp(cell) || /^\d\S* (sec|min|hr)$/.test(cell);
/** A letter for each cell: n for a number or a time stamp, w for words, and a dash for nothing. */
const patternOf = (row: Row): string =>
  row
    .map((cell) => (cell ? (isValue(cell) ? "n" : "w") : "-"))
    .join("")
    .replace(/-+$/, "");
const isUnit = (cell: string): boolean => /^[([].*[)\]]$/.test(cell) || !bareUnit(cell) || inSi(cell) !== undefined;

function firstRows(entries: Iterable<Entry>, most = HEAD): Entry[] {
  const rows: Entry[] = [];
  for (const entry of entries) if (entry.row.some(Boolean) && rows.push(entry) === most) break;
  return rows;
}

/** The data are the rows of the commonest pattern, and the header is the nearest row above them with as many names. */
function findByPattern(entries: readonly Entry[]): (Placed & { readonly pattern: string }) | undefined {
  const patterns = entries.map(({ row }) => patternOf(row));
  const counts = new Map<string, number>();
  for (const each of patterns) if (each.includes("n")) counts.set(each, (counts.get(each) ?? 0) + 1);
  const [pattern] = [...counts].reverse().sort((a, b) => b[1] - a[1] || b[0].length - a[0].length)[0] ?? [];
  if (pattern === undefined) return undefined;
  const isData = (other: string): boolean =>
    other[pattern.indexOf("n")] === "n" || other.split("n").length > other.split("w").length;
  let first = patterns.indexOf(pattern);
  while (first > 0 && isData(patterns[first - 1]!)) first--;

  const width = pattern.length;
  const isHeader = (other = ""): boolean =>
    other.includes("w") && (other.length >= width || (other.length > 1 && 2 * other.length > width));
  let at = patterns.slice(0, first).findLastIndex(isHeader);
  if (at > 0 && entries[at]!.row.every(isUnit) && isHeader(patterns[at - 1])) at--;
  if (at >= 0) return { pattern, entries, head: { ...entries[at]!, row: uncommented(entries[at]!.row) } };
  const widest = Math.max(...patterns.slice(first).map((each) => (isData(each) ? each.length : 0)));
  const row = Array.from({ length: /^-*[nw]+$/.test(pattern) ? width : widest }, (_, i) => `column ${i + 1}`);
  const titles = entries.slice(0, first).map((entry) => entry.row);
  return { pattern, entries, titles, head: { row, line: entries[first]!.line - 1 } };
}

function findInLines(text: string, { decimal }: TableOptions): Placed | undefined {
  const stated = statedDelimiter(text);
  const hasCommas = decimal === "comma" && !text.includes('"');
  const delimiters = stated ? [stated] : DELIMITERS.filter((delimiter) => !hasCommas || delimiter !== ",");
  const guesses = [...delimiters, ...(stated ? [] : [" "])].flatMap((mark) => {
    const [isSpaced, delimiter] = mark === " " ? [true, "\t"] : [false, mark];
    const found = findByPattern(firstRows(rowsIn(isSpaced ? withTabs(text) : text, delimiter)));
    return found ? { ...found, delimiter, isSpaced } : [];
  });
  const numbersIn = ({ pattern }: { pattern: string }): number => pattern.split("n").length;
  const wide = guesses.filter(({ pattern }) => pattern.length > 1);
  return (
    wide.find(({ pattern }) => !pattern.includes("w")) ??
    wide.sort((a, b) => numbersIn(b) - numbersIn(a))[0] ??
    guesses.findLast(({ isSpaced }) => !isSpaced)
  );
}

/** A header is known by its time column. A line such as "Time,14:30" has one too, so the rows' pattern overrules that. */
function choose(byTime: Found | undefined, byPattern: () => Placed | undefined): Placed | undefined {
  const cells = byTime?.head.row.filter(Boolean) ?? [];
  if (cells.length > 1 && !cells.some(isNumeric)) return byTime;
  const other = byPattern();
  return !byTime || (other && !other.titles && other.head.line > byTime.head.line + (cells.length > 1 ? 0 : 1))
    ? other
    : byTime;
}

/** Some loggers write the units in the row above the names. */
function withUnitsAbove(table: Table, above: Row = []): Table {
  const units = above.map((cell) => bareUnit(cell) || undefined);
  const given = units.filter((unit) => unit !== undefined);
  const areUnits = units.length === table.header.length && given.length > 1 && given.every(inSi);
  return areUnits && !table.units.some(Boolean) ? { ...table, units } : table;
}

function tableAt(found: Placed | undefined, timeIn: TimeIn, options: Pick<Table, "decimal" | "isFile">): Table {
  if (!found) throw new ModelError("there are no rows of numbers.");
  if (found.head.fault) throw new ModelError(found.head.fault, { line: found.head.line });
  const isUnits = (row: Row, header: Row): boolean => {
    const time = timeIn(header);
    return time === undefined ? !row.some(isValue) : /^[\p{L}:.-]*$/u.test(bareUnit(row[time] ?? ""));
  };
  const entries = firstRows(found.entries, 2 * HEAD);
  const table = tableOf({ ...found, entries }, { isUnits }, options, HEAD);
  return found.titles ? table : withUnitsAbove(table, entries.find(({ line }) => line === table.line - 1)?.row);
}

function findPlotter(head: string, pieces: () => Iterable<string>, isFile: boolean): FoundLog | undefined {
  const signals = plotterSignals(head);
  if (!signals) return undefined;
  let [skips, first] = [0, ""];
  const entries = (): Iterable<Entry> => {
    skips = 0;
    return plotterRows(pieces(), signals, (line, text) => {
      if (skips++ === 0) first = `row ${line}: ${quote(text)}`;
    });
  };
  const body = firstRows(entries());
  const [header, units] = [signals.map(({ name }) => name), signals.map(({ unit }) => unit)];
  const found = { head: { row: header, line: body[0]!.line - 1 }, entries: body };
  const table = tableOf(found, {}, { decimal: "point", isFile });
  return {
    table: { ...table, line: body[0]!.line, units: table.units.map((unit, i) => unit ?? units[i]) },
    hasHeader: true,
    titles: [],
    rows: rowsOfEntries(entries),
    format: "plotter",
    skipped: () =>
      skips > 0
        ? `${first} has text that is not one of the log's name:value pairs, which is left out${skips > 1 ? `, as is that of ${count(skips - 1, "more row")}` : ""}.`
        : undefined,
  };
}

export function findLog(content: LogContent, timeIn: TimeIn, options: TableOptions): FoundLog {
  const isFile = typeof content !== "string";
  const isHeader = (row: Row): boolean => timeIn(row) !== undefined;
  const logOf = (found: Placed | undefined): Omit<FoundLog, "rows" | "format"> => ({
    table: tableAt(found, timeIn, { decimal: options.decimal, isFile }),
    hasHeader: !found!.titles,
    titles: found!.titles ?? [],
  });

  const [start] = isFile ? chunksOf(content)() : [];
  const isWorkbook = isFile && start !== undefined && isZip(start);
  checkTableOptions(options, isWorkbook);
  if (isWorkbook) {
    const bytes = typeof content === "function" ? joined([...content()]) : content;
    const byTime = findInWorkbook(bytes, isHeader, options);
    const { entries = [] } = byTime ?? findInWorkbook(bytes, (row) => row.some(isValue), options) ?? {};
    const found = choose(byTime, () => findByPattern(firstRows(entries)));
    return { ...logOf(found), rows: rowsOfEntries(() => entries), format: "workbook" };
  }

  // Only this first pass warns of the encoding.
  let stamped = "";
  for (const piece of piecesOf(content, options)) {
    stamped += piece;
    const end = endOfHead(stamped);
    if (end === undefined) continue;
    stamped = stamped.slice(0, end);
    break;
  }
  const pieces = (): Iterable<string> => piecesOf(content, { ...options, warn: () => undefined });
  const plotter = findPlotter(stamped, pieces, isFile);
  if (plotter) return plotter;
  const head = withoutStamps(stamped);
  const found = choose(findInText(head, isHeader), () => findInLines(head, options));
  function* cut(): Generator<string> {
    for (const piece of pieces()) yield found!.isSpaced ? withTabs(piece) : piece;
  }
  return {
    ...logOf(found),
    rows: rowsOfText(cut, found!.delimiter!, head.length < stamped.length),
    format: found!.isSpaced ? "spaced" : "delimited",
  };
}

/** The index after the lines that hold the head, if the text has so many. */
function endOfHead(text: string): number | undefined {
  const lineEnd = /[^\n]\n/g;
  for (let lines = 0; lines < 5 * HEAD; lines++) if (!lineEnd.test(text)) return undefined;
  return lineEnd.lastIndex;
}
