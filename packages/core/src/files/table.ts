// The one way to a table, from delimited text or from a workbook.
import { ModelError, quote } from "../errors.ts";
import { isZip } from "./file-kind.ts";
import { findInText, findInWorkbook, type Found } from "./find-table.ts";
import { unitIn } from "./headers.ts";
import type { FileContent, TableOptions } from "./options.ts";
import { type Entry, isNumeric, type Row } from "./rows.ts";
import { decodeText } from "./text.ts";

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
  /** Makes a test for the totals and notes under the data. It is asked of the last row, and so on upwards. */
  readonly footerOf?: (table: Table) => (entry: Entry, index: number) => boolean;
}

export function checkTableOptions({ decimal, sheet }: TableOptions, isWorkbook: boolean): void {
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new ModelError(`the decimal mark must be "point" or "comma", but is ${quote(decimal)}.`);
  if (!isWorkbook && sheet !== undefined) throw new ModelError("--sheet picks from a workbook, and this is text.");
}

/** The header, its units, and up to `most` of the rows under it. */
export function tableOf(
  { head, entries, delimiter }: Found,
  layout: Omit<Layout, "isHeader">,
  { decimal, isFile }: Pick<Table, "decimal" | "isFile">,
  most = Infinity,
): Table {
  const { row: header, line } = head;
  const body: Entry[] = [];
  for (const entry of entries) if (entry.line > line && entry.row.some(Boolean) && body.push(entry) >= most) break;
  // A header that is merged with the cell under it shows in both rows.
  const under = body[0]?.row.map((cell, i) => (cell === header[i] ? "" : cell));
  const hasUnits =
    under && !under.some((cell) => isNumeric(cell) && !/^1\//.test(cell)) && layout.isUnits?.(under, header);
  if (hasUnits) body.shift();
  const units = header.map((cell, i) => unitIn(cell) ?? ((hasUnits && bareUnit(under[i] ?? "")) || undefined));
  return { delimiter, header, units, line, body, decimal, isFile };
}

/** Undefined if no row passes for the header. What stands above that is a title. */
export function parseTable(content: FileContent, layout: Layout, options: TableOptions = {}): Table | undefined {
  const isFile = typeof content !== "string";
  const isWorkbook = isFile && isZip(content);
  checkTableOptions(options, isWorkbook);
  const found = isWorkbook
    ? findInWorkbook(content, layout.isHeader, options)
    : findInText(decodeText(content, options), layout.isHeader);
  if (!found) return undefined;
  const table = withoutFooter(tableOf(found, layout, { decimal: options.decimal, isFile }), layout, options);

  const faulty = found.head.fault ? found.head : table.body.find(({ fault }) => fault);
  if (faulty) throw new ModelError(faulty.fault!, { line: faulty.line });
  const hidden = table.body.find(({ isHidden }) => isHidden);
  if (hidden) options.warn?.(hiddenWarning(hidden.line));
  return table;
}

export const hiddenWarning = (line: number): string => `row ${line} is hidden. Hidden rows are read like any other.`;

export const footerWarning = ({ line, row }: Entry, isLast: boolean): string =>
  `row ${line}: ${quote(row.find(Boolean)!)} is taken as a total or a note, and is left out${isLast ? "" : ", with the rows after it"}.`;

/** The first row always stays. */
function withoutFooter(table: Table, { footerOf }: Layout, { warn }: TableOptions): Table {
  const { body } = table;
  const isFooter = footerOf?.(table);
  const end = body.findLastIndex((entry, index) => index === 0 || !isFooter?.(entry, index)) + 1;
  if (end === body.length) return table;
  warn?.(footerWarning(body[end]!, end + 1 === body.length));
  return { ...table, body: body.slice(0, end) };
}

/** "s", from "(s)" or "[s]". A dash is no unit. */
export const bareUnit = (cell: string): string =>
  cell
    .replace(/^[([](.*)[)\]]$/, "$1")
    .replace(/^[-–—]$/, "")
    .trim();
