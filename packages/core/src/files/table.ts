// The one way to a table, from delimited text or from a workbook.
import { ModelError, quote } from "../errors.ts";
import { isZip } from "./file-kind.ts";
import { findInText, findInWorkbook } from "./find-table.ts";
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
  /** A device may have written it, and have been stopped at any moment. */
  readonly isLog?: boolean;
  /** The unit that a column's first cell gives it, where the header gives none. */
  readonly unitInCell?: (cell: string, column: number, header: Row) => string | undefined;
  /** Makes a test for the totals and notes under the data. It is asked of the last row, and so on upwards. */
  readonly footerOf?: (table: Table) => (entry: Entry, index: number) => boolean;
}

/** Undefined if no row passes for the header. What stands above that is a title. */
export function parseTable(content: FileContent, layout: Layout, options: TableOptions = {}): Table | undefined {
  const { decimal, sheet } = options;
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new ModelError(`the decimal mark must be "point" or "comma", but is ${quote(decimal)}.`);
  const isFile = typeof content !== "string";
  const isWorkbook = isFile && isZip(content);
  if (!isWorkbook && sheet !== undefined) throw new ModelError("--sheet picks from a workbook, and this is text.");
  const found = isWorkbook
    ? findInWorkbook(content, layout.isHeader, options)
    : findInText(decodeText(content, options), layout.isHeader);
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
