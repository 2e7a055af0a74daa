// The cells of one worksheet, as text.
import { type Entry, MOST_COLUMNS } from "../rows.ts";
import { tidy } from "../typeset.ts";
import { asNumber, type Format } from "./formats.ts";
import { type Tag, tagsIn } from "./xml.ts";
import { damaged } from "./zip.ts";

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly Format[];
  /** It asks to be worked out when opened, as those that scripts write do. They put 0 for each formula's value. */
  readonly isStale: boolean;
  /** Is told of the bytes that cells take, and may refuse them. */
  readonly spend: (size: number) => void;
}

interface Draft extends Entry {
  readonly row: string[];
  readonly values: (number | undefined)[];
  instants?: (string | undefined)[];
  fault?: string;
}

type Cell = ReturnType<Format> & { readonly isUnworked?: boolean };

const UNWORKED = "a formula here has no value yet. Open the workbook in a spreadsheet, recalculate it and save it.";

/** The text and the formula in a string or a cell, up to its closing tag. Readings above Japanese text are left out. */
export function contentOf(tags: Iterator<Tag>, closer: string): { text?: string; formula?: string } {
  let text: string | undefined;
  let formula: string | undefined;
  let isReading = false;
  for (let next = tags.next(); !next.done && next.value.name !== closer; next = tags.next()) {
    const { name, text: inside } = next.value;
    if (name === "rPh" || name === "/rPh") isReading = name === "rPh";
    else if (name === "f") formula = inside;
    else if ((name === "t" || name === "v") && !isReading) text = (text ?? "") + inside;
  }
  const unescaped = text?.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return { text: unescaped && tidy(unescaped.replace(/\r\n?/g, "\n")), formula };
}

/** "C5" is in column 2, and on line 5. */
function placeOf(reference: string): { column: number; line: number } {
  const [, letters, line] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, line: Number(line) };
}

const isOn = (flag: string | undefined): boolean => flag === "1" || flag === "true";
export const hasFlag = ({ attributes }: Tag, name: string): boolean => isOn(attributes.get(name));

function cellOf({ attributes }: Tag, tags: Iterator<Tag>, shared: Shared): Cell {
  const { text = "", formula } = contentOf(tags, "/c");
  const type = attributes.get("t") ?? "n";
  if (formula !== undefined && type === "n" && (text === "" || (shared.isStale && text === "0")))
    return { text: `=${formula}`, isUnworked: true };
  if (text === "") return { text };
  if (type === "b") return { text: isOn(text) ? "TRUE" : "FALSE" };
  if (type === "d") return { text: text.replace(/T00:00:00[.0]*Z?$|\.0+Z?$|Z$/, "") };
  if (type !== "s" && type !== "n") return { text };
  const format = shared.formats[Number(attributes.get("s") ?? 0)] ?? asNumber;
  const string = type === "s" ? shared.strings[Number(text)] : undefined;
  if (type === "s" ? string === undefined : !Number.isFinite(Number(text))) throw damaged();
  return string === undefined ? format(Number(text)) : { text: string };
}

/** The rows that have something in them. */
export function entriesIn(xml: string, shared: Shared): Entry[] {
  const entries = new Map<number, Draft>();
  function put(draft: Draft, column: number, { text, value, instant }: Cell): void {
    const { row, values } = draft;
    if (column >= MOST_COLUMNS) throw damaged();
    // One cell far to the right takes few bytes of the file, but makes a long row. A shared string is counted at each use.
    shared.spend(8 * Math.max(0, column - row.length) + text.length);
    while (row.length < column) row.push("");
    row[column] = text;
    if (value !== undefined) values[column] = value;
    if (instant) (draft.instants ??= [])[column] = instant;
  }
  /** Cells that are merged downwards all have the value that they show. */
  function fillDown(range: string): void {
    const [top, bottom = top] = range.split(":", 2).map(placeOf);
    const source = entries.get(top!.line);
    const cell = { text: source?.row[top!.column] ?? "", value: source?.values[top!.column] };
    for (let line = top!.line + 1; cell.text && line <= bottom!.line; line++) {
      const entry = entries.get(line);
      if (!entry || entry.row[top!.column]) return;
      put(entry, top!.column, cell);
    }
  }

  const tags = tagsIn(xml);
  let entry: Draft = { row: [], values: [], line: 0 };
  let column = -1;
  for (const tag of tags) {
    const reference = tag.attributes.get("r");
    if (tag.name === "row") {
      const line = Number(reference ?? entry.line + 1);
      if (!Number.isInteger(line) || line <= entry.line) throw damaged();
      entry = { row: [], values: [], line, isHidden: hasFlag(tag, "hidden") };
      column = -1;
    } else if (tag.name === "c") {
      column = reference === undefined ? column + 1 : placeOf(reference).column;
      const cell = cellOf(tag, tags, shared);
      if (cell.text === "") continue;
      put(entry, column, cell);
      if (cell.isUnworked) entry.fault = UNWORKED;
      entries.set(entry.line, entry);
    } else if (tag.name === "mergeCell") fillDown(tag.attributes.get("ref") ?? "");
  }
  return [...entries.values()];
}
