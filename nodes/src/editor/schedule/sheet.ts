import { cellsOf, DOUBTFUL, headersOf, parseTable, type Row, rowsIn, type Table, textOfRows } from "@loopwire/core";
import { columnsOf, isAvailable, JOB_LAYOUT, predecessorReader } from "@loopwire/schedule";

const FIELDS = ["job", "duration", "after", "earliest", "deadline"] as const;

/** Of the first resource, and of the first job. */
export const [FIRST_RESOURCE, FIRST_JOB] = [FIELDS.length, 2];

/** The cells of a job table, as text: the header, the row "available", then the jobs. The fields come before the resources. */
export class Sheet {
  readonly rows: string[][] = [[...FIELDS], ["available"], []];
  #delimiter = ",";

  /** Undefined if the text is not a table with a header. */
  static from(text: string): Sheet | undefined {
    try {
      const table = parseTable(text, JOB_LAYOUT);
      return table && new Sheet().#take(table);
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

  #take(table: Table): this {
    const { header, body, delimiter } = table;
    const columns = columnsOf(table);
    const fields = FIELDS.map((field) => columns[field]);
    const width = body.reduce((most, { row }) => Math.max(most, row.length), header.length);
    // A column with no header is kept if it has cells, unless it only numbers the rows.
    const isKept = (i: number): boolean => Boolean(header[i]) || (i > columns.job && body.some(({ row }) => row[i]));
    const others = [...Array(width).keys()].filter((i) => !fields.includes(i) && i !== columns.id && isKept(i));
    const order = [...fields, ...others];
    // A resource's header is its name, and takes no unit.
    const headers = headersOf(table).map((cell, i) => (fields.includes(i) ? cell : header[i]!));
    const [head, ...rows] = [headers, ...body.map(cellsOf)].map((row) => order.map((i) => row[i ?? -1] ?? ""));
    // The IDs are not kept, so names take their place.
    if (columns.id !== undefined) {
      const predecessorsIn = predecessorReader(body, columns);
      body.forEach(({ row, line }, k) => (rows[k]![FIELDS.indexOf("after")] = predecessorsIn(row, line).join("|")));
    }
    const at = rows.findIndex(([name]) => isAvailable(name!));
    const available = at < 0 ? ["available"] : rows.splice(at, 1)[0]!;
    this.rows.splice(
      0,
      Infinity,
      head!.map((name, i) => name || (FIELDS[i] ?? "")),
      available,
      ...rows,
    );
    // A semicolon says which mark is the decimal one.
    if (delimiter === ";") this.#delimiter = delimiter;
    else if (delimiter !== ",") this.#keepDoubt(rows);
    return this;
  }
}

/** The cells that a spreadsheet puts on the clipboard. */
export const rangeIn = (text: string): Row[] => [...rowsIn(text, "\t")].map(({ row }) => row);
