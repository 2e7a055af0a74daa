// The rows of a log, one at a time. A plain number is parsed in place, with no string or array made for it.
import { checkCellCount, type Entry, MOST_COLUMNS, rowAt } from "../rows.ts";
import { tidy } from "../typeset.ts";

/** What a cell holds. The kinds from WHOLE on are plain numbers. */
export const [OTHER, EMPTY, WHOLE] = [0, 1, 2];
const [POINT, COMMA] = [3, 4];
/** Is added to POINT or COMMA for a number such as 1.234, whose mark might separate thousands. */
const DOUBT = 2;
export const KINDS = COMMA + DOUBT + 1;

const [SPACE, QUOTE, PLUS, COMMA_SIGN, MINUS, POINT_SIGN, ZERO, LOWER_E] = [32, 34, 43, 44, 45, 46, 48, 101];
/** Up to this many digits and this power of ten are both exact in a double, so their quotient is correctly rounded. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, i) => Number(`1e${i}`));
const LONGEST = 60;

/** What a serial monitor puts before each line: "14:30:01.123 -> " in the Arduino IDE, or "[14:30:01.123] ". */
const LINE_STAMP = String.raw`(\d\d?:\d\d?:\d\d[.:]\d{3})[ \t]-?>[ \t]?|\[([^\]\n]{0,30}\d:\d\d:\d\d[.,:\d]{0,10})\][ \t]?`;
const STAMP_HERE = new RegExp(LINE_STAMP, "y");
const STAMPS = new RegExp(`^(?:${LINE_STAMP})`, "gm");

export const withoutStamps = (text: string): string => text.replace(STAMPS, "");

/** The time stamp at the start of a line, and the index after it. */
export function stampAt(text: string, at: number): [stamp: string | undefined, next: number] {
  STAMP_HERE.lastIndex = at;
  const found = STAMP_HERE.exec(text);
  return found ? [found[1] ?? found[2], STAMP_HERE.lastIndex] : [undefined, at];
}

export interface StampedEntry extends Entry {
  readonly stamp?: string;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** The current row. It is reused for the next one. */
export class Cursor {
  line = 0;
  /** Of cells. */
  length = 0;
  stamp: string | undefined;
  readonly kinds = new Uint8Array(MOST_COLUMNS);
  /** Of the plain cells, with their mark taken as the decimal one. */
  readonly numbers = new Float64Array(MOST_COLUMNS);
  readonly #starts = new Int32Array(MOST_COLUMNS + 1);
  #text = "";
  #entry: Entry | undefined;
  /** The row came as an entry, so it may have a fault or be hidden. */
  given: Entry | undefined;

  cell(column: number): string {
    if (this.given) return this.given.instants?.[column] ?? this.given.row[column] ?? "";
    return column < this.length ? tidy(this.#text.slice(this.#starts[column], this.#starts[column + 1]! - 1)) : "";
  }

  get entry(): Entry {
    return (this.#entry ??= { row: Array.from({ length: this.length }, (_, i) => this.cell(i)), line: this.line });
  }

  setEntry(entry: StampedEntry): void {
    const { row, values } = entry;
    this.#entry = this.given = entry;
    this.line = entry.line;
    this.length = row.length;
    this.stamp = entry.stamp;
    for (let i = 0; i < row.length; i++) {
      const kind = this.#parse(row[i]!, 0, row[i]!.length, i);
      this.kinds[i] = kind > WHOLE && values?.[i] !== undefined ? WHOLE : kind;
    }
  }

  /** Takes the row that starts at `from`, and returns the index of the next. */
  setLine(text: string, from: number, delimiter: string, line: number): number {
    const separator = delimiter.charCodeAt(0);
    let end = text.indexOf("\n", from);
    if (end < 0) end = text.length;
    let column = 0;
    for (let start = from; start <= end; column++) {
      checkCellCount(column + 1, line);
      let at = start;
      for (let code; at < end && (code = text.charCodeAt(at)) !== separator; at++) {
        if (code !== QUOTE) continue;
        const [entry, next] = rowAt(text, from, delimiter, line);
        this.setEntry(entry);
        return next;
      }
      this.#starts[column] = start;
      this.kinds[column] = this.#parse(text, start, at, column);
      start = at + 1;
    }
    this.#starts[column] = end + 1;
    this.#text = text;
    this.#entry = this.given = undefined;
    this.line = line;
    this.length = column;
    return end + 1;
  }

  /** The kind of a cell. A plain number is -?digits(mark digits)?(e[+-]?digits)?. */
  #parse(text: string, start: number, end: number, column: number): number {
    while (start < end && text.charCodeAt(start) === SPACE) start++;
    while (start < end && text.charCodeAt(end - 1) === SPACE) end--;
    if (start === end) return EMPTY;
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    let at = first;
    let mark = -1;
    let digits = 0;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (isDigit(code)) digits = 10 * digits + (code - ZERO);
      else if (mark < 0 && (code === POINT_SIGN || code === COMMA_SIGN)) mark = at;
      else break;
    }
    if (at === first || mark === first || mark === at - 1 || end - start > LONGEST)
      return at === start && tidy(text.slice(start, end)) === "" ? EMPTY : OTHER;
    const kind = mark < 0 ? WHOLE : text.charCodeAt(mark) === POINT_SIGN ? POINT : COMMA;
    const decimals = mark < 0 ? 0 : at - mark - 1;
    if (at === end && at - first <= EXACT_DIGITS) {
      this.numbers[column] = (first > start ? -digits : digits) / POWERS[decimals]!;
      return decimals === 3 && mark - first <= 3 && text.charCodeAt(first) !== ZERO ? kind + DOUBT : kind;
    }
    if (at < end) {
      if ((text.charCodeAt(at++) | SPACE) !== LOWER_E) return OTHER;
      if (text.charCodeAt(at) === PLUS || text.charCodeAt(at) === MINUS) at++;
      while (at < end && isDigit(text.charCodeAt(at))) at++;
      if (at !== end) return OTHER;
    }
    const cell = text.slice(start, end);
    this.numbers[column] = Number(kind === COMMA ? cell.replace(",", ".") : cell);
    return Number.isFinite(this.numbers[column]) ? kind : OTHER;
  }
}

/** Calls `visit` for each row, until that returns false. */
export type Rows = (visit: (row: Cursor) => boolean | void) => void;

export const rowsOfText =
  (pieces: () => Iterable<string>, delimiter: string, hasStamps: boolean): Rows =>
  (visit) => {
    const cursor = new Cursor();
    let line = 1;
    for (const text of pieces())
      for (let at = 0; at < text.length; line++) {
        let stamp: string | undefined;
        if (hasStamps) [stamp, at] = stampAt(text, at);
        at = cursor.setLine(text, at, delimiter, line);
        cursor.stamp = stamp;
        if (visit(cursor) === false) return;
      }
  };

export const rowsOfEntries =
  (entries: () => Iterable<StampedEntry>): Rows =>
  (visit) => {
    const cursor = new Cursor();
    for (const entry of entries()) {
      cursor.setEntry(entry);
      if (visit(cursor) === false) return;
    }
  };
