// The one way to a table, from delimited text or from a workbook.
import { count, ModelError, quote, unknown } from "../errors.ts";
import { isZip } from "./file-kind.ts";
import { unitIn } from "./headers.ts";
import type { FileContent, TableOptions } from "./options.ts";
import { type Entry, type Row, rowsIn } from "./rows.ts";
import { decodeText } from "./text.ts";
import { likeness } from "./typeset.ts";
import { sheetsIn } from "./workbook/workbook.ts";

export interface Table {
  /** Undefined for a workbook. */
  readonly delimiter?: string;
  readonly header: Row;
  /** Of each column: from its header, or from a row of units under it. */
  readonly units: readonly (string | undefined)[];
  /** The header's. */
  readonly line: number;
  /** The rows under the header that have something in them. */
  readonly body: readonly Entry[];
  readonly decimal?: TableOptions["decimal"];
  /** It came as bytes, so a message may name a flag. Text that was typed is simply corrected. */
  readonly isFile: boolean;
}

/** What a reader knows of its kind of table. */
export interface Layout {
  readonly isHeader: (row: Row) => boolean;
  /** Whether the first row under the header, which has no number, gives the units. */
  readonly isUnits?: (row: Row, header: Row) => boolean;
  /** A device may have written it, and have been stopped at any moment. */
  readonly isLog?: boolean;
  /** The unit that a column's first cell gives it, where the header gives none. */
  readonly unitInCell?: (cell: string, column: number, header: Row) => string | undefined;
  /** Makes a test for the totals and notes under the data. It is asked of the last row, and so on upwards. */
  readonly footerOf?: (table: Table) => (entry: Entry, index: number) => boolean;
}

/** Commas come last, since they also stand inside cells. */
const DELIMITERS = ["\t", ";", ","];
/** The header is looked for among this many rows that are not empty. */
const HEAD = 200;

export const isNumeric = (cell: string): boolean => /^[-+−–]?[.,]?\d/.test(cell);
const filled = (row: Row): string[] => row.filter(Boolean);

/** Undefined if no row passes for the header. What stands above that is a title. */
export function parseTable(content: FileContent, layout: Layout, options: TableOptions = {}): Table | undefined {
  const { decimal, sheet } = options;
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new ModelError(`the decimal mark must be "point" or "comma", but is ${quote(decimal)}.`);
  const isFile = typeof content !== "string";
  const isWorkbook = isFile && isZip(content);
  if (!isWorkbook && sheet !== undefined) throw new ModelError("--sheet picks from a workbook, and this is text.");
  const found = isWorkbook
    ? findInWorkbook(content, layout, options)
    : findInText(decodeText(content, options), layout);
  if (!found) return undefined;

  const { row: header, line } = found.head;
  const body: Entry[] = [];
  for (const entry of found.entries) if (entry.line > line && entry.row.some(Boolean)) body.push(entry);
  // A header that is merged with the cell under it shows in both rows.
  const under = body[0]?.row.map((cell, i) => (cell === header[i] ? "" : cell));
  const hasUnits =
    under && !under.some((cell) => isNumeric(cell) && !/^1\//.test(cell)) && layout.isUnits?.(under, header);
  if (hasUnits) body.shift();
  const units = header.map(
    (cell, i) =>
      unitIn(cell) ?? ((hasUnits && bareUnit(under[i] ?? "")) || layout.unitInCell?.(body[0]?.row[i] ?? "", i, header)),
  );
  const whole = { delimiter: found.delimiter, header, units, line, body, decimal, isFile };
  if (layout.isLog && isCutShort(whole)) {
    const cut = body.pop()!;
    options.warn?.(`row ${cut.line} is cut short, and is left out.`);
  }
  const table = withoutFooter(whole, layout, options);

  const faulty = found.head.fault ? found.head : table.body.find(({ fault }) => fault);
  if (faulty) throw new ModelError(faulty.fault!, { line: faulty.line });
  const hidden = table.body.find(({ isHidden }) => isHidden);
  if (hidden) options.warn?.(`row ${hidden.line} is hidden. Hidden rows are read like any other.`);
  return table;
}

/** A capture that is stopped in the middle of a line may have lost the end of a number too. */
function isCutShort({ body, delimiter, isFile }: Table): boolean {
  const last = body.at(-1)?.row ?? [];
  const isLonger = ({ row }: Entry): boolean => row.slice(last.length).some(isNumeric);
  return isFile && Boolean(delimiter) && body.length > 3 && last.some(isNumeric) && body.slice(0, -1).every(isLonger);
}

/** The first row always stays. */
function withoutFooter(table: Table, { footerOf }: Layout, { warn }: TableOptions): Table {
  const { body } = table;
  const isFooter = footerOf?.(table);
  const end = body.findLastIndex((entry, index) => index === 0 || !isFooter?.(entry, index)) + 1;
  if (end === body.length) return table;
  const { line, row } = body[end]!;
  const rest = end + 1 < body.length ? ", with the rows after it" : "";
  warn?.(`row ${line}: ${quote(row.find(Boolean)!)} is taken as a total or a note, and is left out${rest}.`);
  return { ...table, body: body.slice(0, end) };
}

/** "s", from "(s)" or "[s]". A dash is no unit. */
export const bareUnit = (cell: string): string =>
  cell
    .replace(/^[([](.*)[)\]]$/, "$1")
    .replace(/^[-–—]$/, "")
    .trim();

interface Found {
  readonly head: Entry;
  readonly entries: Iterable<Entry>;
  readonly delimiter?: string;
}

/**
 * The first row that passes, unless a better one follows: the lower half of a header of two rows, or the true header
 * under a title such as "Time" or a line such as "Time,14:30".
 */
function headAmong(entries: Iterable<Entry>, { isHeader }: Layout): Entry | undefined {
  const isPreamble = (row: Row): boolean => row.some((cell) => isNumeric(cell) && !/\p{L}{3}/u.test(cell));
  let head: Entry | undefined;
  let seen = 0;
  for (const entry of entries) {
    const cells = filled(entry.row);
    if (cells.length === 0) continue;
    if (++seen > HEAD || (head && cells.every(isNumeric))) break;
    // NumPy and gnuplot write their header as a comment.
    const row = [(entry.row[0] ?? "").replace(/^[#%] *(?=\p{L})/u, ""), ...entry.row.slice(1)];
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

/** Spaces also stand in names and numbers, and show no empty cell. So every row must have as many cells as the header. */
function findBetweenSpaces(text: string, layout: Layout): Found | undefined {
  // A unit stays with its name, and the mark of a comment with the header.
  const tabbed = text.replace(/ +/g, (spaces: string, at: number) =>
    /^[^\t\r\n#%] [^\t\r\n([]$/.test(`${text[at - 1] ?? ""} ${text[at + spaces.length] ?? ""}`) ? "\t" : " ",
  );
  const head = headAmong(rowsIn(tabbed, "\t"), layout);
  if (!head || head.row.some((cell) => /[,;]/.test(cell))) return undefined;
  const fault = `the header has ${count(head.row.length, "cell")} between its spaces, but this row has not. Part the cells by commas or tabs.`;
  const entries = Array.from(rowsIn(tabbed, "\t"), (entry) =>
    entry.row.length === head.row.length ? entry : { ...entry, fault },
  );
  // Otherwise the header is only a title with a word such as "time" in it.
  const first = entries.find(({ row, line }) => line > head.line && row.some(isNumeric));
  return first && !first.fault ? { head, delimiter: "\t", entries } : undefined;
}

function findInText(stamped: string, layout: Layout): Found | undefined {
  const text = stamped.replace(TIME_STAMP, "");
  const stated = /^"?sep=([^\r\n"])"?[\r\n]/i.exec(text)?.[1];
  const guesses = (stated ? [stated] : DELIMITERS).flatMap((delimiter) => {
    const head = headAmong(rowsIn(text, delimiter), layout);
    return head ? { head, delimiter, entries: rowsIn(text, delimiter) } : [];
  });
  return guesses.find(({ head }) => filled(head.row).length > 1) ?? guesses[0] ?? findBetweenSpaces(text, layout);
}

/** The sheet that is named or, with none, the only one that has such a table. Hidden sheets come second. */
function findInWorkbook(bytes: Uint8Array, layout: Layout, { sheet }: TableOptions): Found | undefined {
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
      const head = headAmong(entries, layout);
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
