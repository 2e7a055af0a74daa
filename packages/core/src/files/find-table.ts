// Where a table's header is, and what parts its cells.
import { count, ModelError, quote, unknown } from "../errors.ts";
import type { TableOptions } from "./options.ts";
import { type Entry, isNumeric, type Row, rowsIn } from "./rows.ts";
import { likeness } from "./typeset.ts";
import { sheetsIn } from "./workbook/workbook.ts";

/** Commas come last, since they also stand inside cells. */
export const DELIMITERS = ["\t", ";", ","];
/** The header is looked for among this many rows that are not empty. */
const HEAD = 200;

type IsHeader = (row: Row) => boolean;

const filled = (row: Row): string[] => row.filter(Boolean);

/** NumPy and gnuplot write their header as a comment. */
export const uncommented = (row: Row): Row => [(row[0] ?? "").replace(/^[#%] *(?=\p{L})/u, ""), ...row.slice(1)];

export interface Found {
  readonly head: Entry;
  readonly entries: Iterable<Entry>;
  readonly delimiter?: string;
  /** The cells are separated by spaces, which `withTabs` has made tabs. */
  readonly isSpaced?: boolean;
}

/**
 * The first row that passes, unless a better one follows: the lower half of a header of two rows, or the true header
 * under a title such as "Time" or a line such as "Time,14:30".
 */
function headAmong(entries: Iterable<Entry>, isHeader: IsHeader): Entry | undefined {
  const isPreamble = (row: Row): boolean => row.some((cell) => isNumeric(cell) && !/\p{L}{3}/u.test(cell));
  let head: Entry | undefined;
  let seen = 0;
  for (const entry of entries) {
    const cells = filled(entry.row);
    if (cells.length === 0) continue;
    if (++seen > HEAD || (head && cells.every(isNumeric))) break;
    const row = uncommented(entry.row);
    const width = filled(head?.row ?? []).length;
    const isBetter =
      !head ||
      (cells.length > width && (width === 1 || entry.line === head.line + 1)) ||
      (isPreamble(head.row) && !isPreamble(row));
    if (isBetter && isHeader(row)) head = { ...entry, row };
  }
  return head;
}

/** The Arduino IDE's monitor puts the time of day before each line. */
const TIME_STAMP = /^\d\d:\d\d:\d\d\.\d{3} -> /gm;

/** Makes tabs of the spaces between cells. A unit stays with its name, and the mark of a comment with the header. */
export const withTabs = (text: string): string => text.replace(/(?<=[^\t\r\n#% ]) +(?=[^\t\r\n([ ])/g, "\t");

export const spacingFault = (cells: number): string =>
  `the header has ${count(cells, "cell")} between its spaces, but this row has not. Separate the cells with commas or tabs.`;

/** Spaces also stand in names and numbers, and show no empty cell. So every row must have as many cells as the header. */
function findBetweenSpaces(text: string, isHeader: IsHeader): Found | undefined {
  const tabbed = withTabs(text);
  const head = headAmong(rowsIn(tabbed, "\t"), isHeader);
  if (!head || head.row.some((cell) => /[,;]/.test(cell))) return undefined;
  const fault = spacingFault(head.row.length);
  const entries = Array.from(rowsIn(tabbed, "\t"), (entry) =>
    entry.row.length === head.row.length ? entry : { ...entry, fault },
  );
  // Otherwise the header is only a title with a word such as "time" in it.
  const first = entries.find(({ row, line }) => line > head.line && row.some(isNumeric));
  return first && !first.fault ? { head, delimiter: "\t", isSpaced: true, entries } : undefined;
}

export const statedDelimiter = (text: string): string | undefined => /^"?sep=([^\r\n"])"?[\r\n]/i.exec(text)?.[1];

export function findInText(stamped: string, isHeader: IsHeader): Found | undefined {
  const text = stamped.replace(TIME_STAMP, "");
  const stated = statedDelimiter(text);
  const guesses = (stated ? [stated] : DELIMITERS).flatMap((delimiter) => {
    const head = headAmong(rowsIn(text, delimiter), isHeader);
    return head ? { head, delimiter, entries: rowsIn(text, delimiter) } : [];
  });
  return guesses.find(({ head }) => filled(head.row).length > 1) ?? guesses[0] ?? findBetweenSpaces(text, isHeader);
}

/** The sheet that is named or, with none, the only one that has such a table. Hidden sheets come second. */
export function findInWorkbook(bytes: Uint8Array, isHeader: IsHeader, { sheet }: TableOptions): Found | undefined {
  const sheets = sheetsIn(bytes);
  const isNamed = (name: string): boolean => likeness(name).toLowerCase() === likeness(sheet!).toLowerCase();
  const groups =
    sheet === undefined
      ? [false, true].map((hidden) => sheets.filter(({ isHidden }) => isHidden === hidden))
      : [sheets.filter(({ name }) => isNamed(name))];
  if (sheet !== undefined && groups[0]!.length === 0)
    throw new ModelError(
      unknown(
        "sheet",
        sheet,
        sheets.map(({ name }) => name),
      ),
    );
  for (const group of groups) {
    const tables = group.flatMap(({ name, read }) => {
      const entries = read();
      const head = headAmong(entries, isHeader);
      return head ? { name, head, entries } : [];
    });
    if (tables.length === 1) return tables[0];
    if (tables.length > 1) {
      const names = tables.map(({ name }) => quote(name)).join(", ");
      throw new ModelError(`${count(tables.length, "sheet")} have such a table. Pick one with --sheet: ${names}.`);
    }
  }
  return undefined;
}
