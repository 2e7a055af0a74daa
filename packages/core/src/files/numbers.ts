// Numbers as spreadsheets and papers write them.
import { ModelError, quote } from "../errors.ts";
import type { Entry } from "./rows.ts";
import type { Table } from "./table.ts";
import { fromSuperscript, SUPERSCRIPT_NUMBER, TIMES, withPlainSigns } from "./typeset.ts";

type Mark = "point" | "comma";

/** A number, and the unit that is written after it, which may be empty. */
export interface Amount {
  readonly value: number;
  readonly unit: string;
}

const LONGEST_NUMBER = 400;
/** Nearly every cell is so. */
const PLAIN = /^-?\d{1,30}(?:([.,])\d{1,30})?$/;
/** With either mark as the decimal one, this is a number. */
export const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const POWER = String.raw`[eE]([+-]?\d+)| ?[${TIMES}*x] ?10(?:\^[({]?([+-]?\d+)[)}]?|(${SUPERSCRIPT_NUMBER}))`;
const PARTS = new RegExp(String.raw`^([+-]?) ?([.,]?\d(?:[\d.,]|[ '’]\d)*)(?:${POWER})? ?([\p{L}°%].*)?$`, "u");
const FORMS: Readonly<Record<Mark, RegExp>> = {
  point: /^(\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/,
};

const USUAL_DELIMITER: Readonly<Record<Mark, string>> = { point: ",", comma: ";" };

/** What a cell is with each mark as the decimal one. */
function readingsOf(cell: string): Partial<Record<Mark, number>> & { unit: string } {
  const plain = PLAIN.exec(cell);
  if (plain) {
    const mark = plain[1];
    const value = Number(mark === "," ? cell.replace(",", ".") : cell);
    const other = !mark ? value : DOUBTFUL.test(cell) ? Number(cell.replace(mark, "")) : undefined;
    return mark === "," ? { point: other, comma: value, unit: "" } : { point: value, comma: other, unit: "" };
  }
  const parts = cell.length > LONGEST_NUMBER ? null : PARTS.exec(withPlainSigns(cell));
  if (!parts) return { unit: "" };
  const [, sign, digits, written, typed, raised, unit = ""] = parts;
  const power = written ?? typed ?? (raised && fromSuperscript(raised));
  const read = (mark: Mark): number | undefined => {
    const [, whole, grouping, fraction = ""] = FORMS[mark].exec(digits!) ?? [];
    // No one parts the thousands of a mantissa.
    if (whole === undefined || (grouping && power)) return undefined;
    const value = Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}e${power ?? 0}`);
    return Number.isFinite(value) ? value : undefined;
  };
  return { point: read("point"), comma: read("comma"), unit };
}

/** Whether a cell is a number with either decimal mark, and no unit. */
export function isNumber(cell: string): boolean {
  const { point, comma, unit } = readingsOf(cell);
  return (point ?? comma) !== undefined && unit === "";
}

/** The decimal marks that the cells of some columns prove. The columns are in rising order. */
function marksIn({ body }: Table, columns: readonly number[]): Set<Mark> {
  const marks = new Set<Mark>();
  for (const { row, values } of body) {
    // A row may be far shorter than the header.
    for (const column of columns) {
      if (column >= row.length) break;
      const cell = row[column] ?? "";
      if (values?.[column] !== undefined || !/[.,．，]/.test(cell) || DOUBTFUL.test(cell)) continue;
      const { point, comma, unit } = readingsOf(cell);
      // In another column, such as "1,2 and 3" is a note.
      if (unit && columns.length > 1) continue;
      if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? "comma" : "point");
    }
  }
  return marks;
}

/**
 * Reads the cells of a table. What is not a finite number is undefined. Only such as "1,234" can be read in two ways.
 * Then the decimal mark is that of the other numbers in its column, or else the one on which `columns` and the
 * delimiter agree. Failing those, it is refused.
 */
export function amountReader(
  table: Table,
  columns: readonly number[],
): (entry: Entry, column: number) => Amount | undefined {
  const { decimal, delimiter, header, isFile } = table;
  const ofColumn = new Map<number, Set<Mark>>();
  let ofAll: Set<Mark> | undefined;
  const marksOf = (column: number): Set<Mark> =>
    ofColumn.get(column) ?? ofColumn.set(column, marksIn(table, [column])).get(column)!;
  function markOf(cell: string, column: number): Mark | undefined {
    const own = marksOf(column);
    if (own.size > 0) return own.size === 1 ? [...own][0] : undefined;
    const written = withPlainSigns(cell).includes(".") ? "point" : "comma";
    const usual: Mark[] = delimiter === USUAL_DELIMITER[written] ? [written] : [];
    const marks = new Set([
      ...(ofAll ??= marksIn(
        table,
        columns.toSorted((a, b) => a - b),
      )),
      ...usual,
    ]);
    return marks.size === 1 ? [...marks][0] : undefined;
  }

  return ({ row, line, values }, column) => {
    const cell = row[column] ?? "";
    const held = values?.[column];
    if (held !== undefined) return { value: held, unit: readingsOf(cell).unit };
    const readings = readingsOf(cell);
    const { point, comma, unit } = readings;
    const name = (): string => `${quote(header[column] ?? "")} has ${quote(cell)}`;
    if (point === undefined && comma === undefined) return undefined;
    if (decimal && readings[decimal] === undefined)
      throw new ModelError(`${name()}, but --decimal says that the decimal mark is a ${decimal}.`, { line });
    if (decimal) return { value: readings[decimal]!, unit };
    // A spreadsheet that expects decimal commas opens 1.250000 as 1.250.000, and leaves 0.250000 as text.
    if (/^[^.,]*([.,])\d{3}\1/.test(cell) && marksOf(column).size > 1)
      throw new ModelError(
        `${name()}, but its column has that mark as the decimal one too. A spreadsheet may have taken a fraction for thousands.`,
        { line },
      );
    if (point === undefined || comma === undefined || point === comma) return { value: (point ?? comma)!, unit };

    const mark = markOf(cell, column);
    if (mark) return { value: readings[mark]!, unit };
    const [small, large] = Math.abs(point) < Math.abs(comma) ? [point, comma] : [comma, point];
    const advice = isFile
      ? "Give the decimal mark with --decimal point or --decimal comma."
      : `Write ${small.toFixed(4)} or ${large}.`;
    throw new ModelError(`${name()}, which could be ${small} or ${large}. ${advice}`, { line });
  };
}

/** As `amountReader`, where a cell may only repeat the unit of its column. */
export function numberReader(
  table: Table,
  columns: readonly number[],
): (entry: Entry, column: number) => number | undefined {
  const amountAt = amountReader(table, columns);
  return (entry, column) => {
    const amount = amountAt(entry, column);
    return amount && (amount.unit === "" || amount.unit === table.units[column]) ? amount.value : undefined;
  };
}
