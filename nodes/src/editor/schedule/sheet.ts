import { cellsOf, DOUBTFUL, headersOf, ModelError, parseTable, type Row, rowsIn } from "@loopwire/core";
import { type Table, textOfRows } from "@loopwire/core";
import { columnsOf, isAvailable, JOB_LAYOUT, plainTableOf, type ReadOptions } from "@loopwire/schedule";

const FIELDS = ["job", "duration", "after", "earliest", "deadline"] as const;

/** Of the first resource, and of the first job. */
export const [FIRST_RESOURCE, FIRST_JOB] = [FIELDS.length, 2];

const AFTER = FIELDS.indexOf("after");
const LONGEST_GAP = 100;

/** The header and the rows, with the columns of the fields first, and then those others that are wanted. */
function arranged(table: Table, fields: readonly (number | undefined)[], isWanted: (i: number) => boolean): string[][] {
  const { header, body } = table;
  const width = body.reduce((most, { row }) => Math.max(most, row.length), header.length);
  // A column with no header is kept if it has cells, unless it only numbers the rows.
  const isFilled = (i: number): boolean => Boolean(header[i]) || (i > fields[0]! && body.some(({ row }) => row[i]));
  const order = [
    ...fields,
    ...[...Array(width).keys()].filter((i) => !fields.includes(i) && isWanted(i) && isFilled(i)),
  ];
  // A resource's header is its name, and takes no unit.
  const headers = headersOf(table).map((cell, i) => (fields.includes(i) ? cell : header[i]!));
  return [headers, ...body.map(cellsOf)].map((row) => order.map((i) => row[i ?? -1] ?? ""));
}

/** The cells of a job table, as text: the header, the row "available", then the jobs. The fields come before the resources. */
export class Sheet {
  readonly rows: string[][] = [[...FIELDS], ["available"], []];
  #delimiter = ",";

  /** What was assumed or left out when the table was read. */
  notes: string[] = [];
  /** Why the table could not be brought to the plain form, and is shown as it was written. */
  mistake: string | undefined;

  /** A table from elsewhere, such as a planning tool, in the plain form. Undefined if the text is not a table with a header. */
  static from(text: string, options: Pick<ReadOptions, "dateOrder"> = {}): Sheet | undefined {
    const sheet = new Sheet();
    const warn = (note: string): void => void sheet.notes.push(note);
    try {
      const table = parseTable(text, JOB_LAYOUT, { warn });
      return table && sheet.#takePlain(table, { ...options, warn });
    } catch (error) {
      const written = Sheet.#asWritten(text);
      if (written && error instanceof ModelError) written.mistake = error.reason;
      return written;
    }
  }

  /** A node's own table. Opening it must lose nothing, so it is converted only if that assumes nothing. */
  static stored(text: string): Sheet {
    const sheet = Sheet.from(text);
    if (!sheet?.notes.length) return sheet ?? new Sheet();
    const written = Sheet.#asWritten(text)!;
    written.notes = sheet.notes;
    return written;
  }

  static #asWritten(text: string): Sheet | undefined {
    try {
      const table = parseTable(text, JOB_LAYOUT);
      return table && new Sheet().#takeAsWritten(table);
    } catch {
      return undefined;
    }
  }

  get width(): number {
    return this.rows[0]!.length;
  }

  /** Row k here is row k of the CSV, so a mistake can be shown at its row. With no jobs it is empty. */
  get text(): string {
    if (!this.rows.slice(FIRST_JOB).flat().some(Boolean)) return "";
    const full = this.rows.map((row) => Array.from({ length: this.width }, (_, i) => row[i] ?? ""));
    return textOfRows(full, this.#delimiter);
  }

  removeColumn(column: number): void {
    for (const row of this.rows) row.splice(column, 1);
  }

  /** Writes a range of cells from this one on, and grows to hold it. */
  fill(top: number, left: number, range: readonly Row[]): void {
    if (range.flat().length > 1) this.#keepDoubt(range);
    range.forEach((cells, i) => {
      while (this.width < left + cells.length) this.rows[0]!.push("");
      cells.forEach((cell, k) => ((this.rows[top + i] ??= [])[left + k] = cell.trim()));
    });
  }

  /** Between commas, 1.234 would pass for a fraction. Between tabs it stays in doubt, as it was on the clipboard. */
  #keepDoubt(range: readonly Row[]): void {
    if (this.#delimiter === "," && range.some((cells) => cells.some((cell) => DOUBTFUL.test(cell))))
      this.#delimiter = "\t";
  }

  #takePlain(source: Table, options: ReadOptions): this {
    const { table, columns, available, predecessors } = plainTableOf(source, options);
    const { job, duration, earliest, deadline, resources, remarks } = columns;
    const kept = new Set([...resources, ...remarks]);
    const rows = arranged(
      table,
      [job, duration, undefined, earliest, deadline],
      (i) => kept.has(i) || !table.header[i],
    );
    // The IDs are not kept, so names take their place.
    predecessors.forEach((names, k) => (rows[k + (available ? 2 : 1)]![AFTER] = names.join("|")));
    return this.#take(rows, table.delimiter);
  }

  #takeAsWritten(table: Table): this {
    const { job, duration, links, earliest, deadline } = columnsOf(table);
    const after = [...links].find(([, role]) => role === "predecessors")?.[0];
    const [head, ...rows] = arranged(table, [job, duration, after, earliest, deadline], () => true);
    // Empty rows stay, since links may count them, and one sets a table of resources apart.
    const spaced = table.body.flatMap(({ line }, k) => {
      const gap = Math.min(line - (table.body[k - 1] ?? table).line - 1, LONGEST_GAP);
      return [...Array.from({ length: gap }, (): string[] => []), rows[k]!];
    });
    return this.#take([head!, ...spaced], table.delimiter);
  }

  #take([head, ...rows]: string[][], delimiter: string | undefined): this {
    const at = rows.findIndex(([name = ""]) => isAvailable(name));
    const available = at < 0 ? ["available"] : rows.splice(at, 1)[0]!;
    this.rows.length = 0;
    for (const row of [head!.map((name, i) => name || (FIELDS[i] ?? "")), available, ...rows]) this.rows.push(row);
    // A semicolon says which mark is the decimal one.
    if (delimiter === ";") this.#delimiter = delimiter;
    else if (delimiter !== ",") this.#keepDoubt(rows);
    return this;
  }
}

/** The cells that a spreadsheet puts on the clipboard. */
export const rangeIn = (text: string): Row[] => [...rowsIn(text, "\t")].map(({ row }) => row);
