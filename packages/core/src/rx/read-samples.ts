// Signals against time, from CSV as people save it.
import Papa from "papaparse";
import type { Port } from "../block/part.ts";
import { ModelError, quote, unknown } from "../errors.ts";
import type { Sample, Value } from "./sample.ts";

type Row = readonly string[];

const DELIMITERS = [",", ";", "\t"];
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A header without its unit, as in "speed (rad/s)". An index, as in "u[0]", stays. */
const withoutUnit = (header: string): string => header.replace(/\s*(\(.*\)|\[(?!\d+\]).*\])$/, "");
const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** From the strictest way to match a name to the loosest. */
const FORMS: readonly ((text: string) => string)[] = [String, withoutUnit, (text) => loosely(withoutUnit(text))];

/** Gives each wanted signal a column of its own. Closer matches go first, so "T" is never mistaken for "t". */
function matchColumns(header: Row, wanted: readonly (readonly string[])[], line?: number): (number | undefined)[] {
  const columns: (number | undefined)[] = wanted.map(() => undefined);
  for (const form of FORMS) {
    wanted.forEach((names, signal) => {
      const isMatch = (cell: string, i: number): boolean =>
        !columns.includes(i) && names.some((name) => form(cell) === form(name));
      const [first, second] =
        columns[signal] === undefined ? header.flatMap((cell, i) => (isMatch(cell, i) ? [i] : [])) : [];
      if (second !== undefined && line) throw new ModelError(`several columns could be ${quote(names[0]!)}.`, { line });
      columns[signal] ??= first;
    });
  }
  return columns;
}

const TIME = ["t", "time"];

/** The header is the first row with a column of time, under whichever delimiter cuts it into the most cells. */
function parseTable(text: string): { readonly rows: readonly Row[]; readonly top: number } {
  const lines = text.normalize().replace(/\r\n?/g, "\n");
  const parse = (delimiter: string, preview = 0): Row[] =>
    Papa.parse<string[]>(lines, { delimiter, preview, newline: "\n" }).data.map((row) =>
      row.map((cell) => cell.trim()),
    );
  const guesses = DELIMITERS.map((delimiter) => {
    const head = parse(delimiter, 100);
    const top = head.findIndex((row) => matchColumns(row, [TIME])[0] !== undefined);
    return { delimiter, top, cells: head[top]?.length ?? 0 };
  });
  const { delimiter, top } = guesses.reduce((a, b) => (b.cells > a.cells ? b : a));
  if (top < 0) throw new ModelError('no header has a column "t", for the time in s.');
  return { rows: parse(delimiter), top };
}

/** The names in the header, but for that of the time. */
export function columnsIn(text: string): string[] {
  const { rows, top } = parseTable(text);
  return rows[top]!.toSpliced(matchColumns(rows[top]!, [TIME])[0]!, 1).filter(Boolean);
}

/** The samples for some inputs, from the columns of the same names. A vector's are "u[0]", "u[1]" and so on. */
export function readSamples(text: string, ports: readonly Port[]): Sample<Record<string, Value>>[] {
  if (ports.length === 0) throw new ModelError("the model has no inputs to feed.");
  const { rows, top } = parseTable(text);
  const header = rows[top]!;
  const elementsOf = (name: string): string[] => {
    const { length } = header.filter((cell) => /\[\d+\]/.test(cell) && loosely(cell).startsWith(`${loosely(name)}[`));
    return length > 0 ? Array.from({ length }, (_, i) => `${name}[${i}]`) : [name];
  };
  const wanted = ports.map(({ name }) => elementsOf(name));
  const [timeColumn, ...found] = matchColumns(header, [TIME, ...wanted.flat().map((name) => [name])], top + 1);
  if (timeColumn === undefined) throw new ModelError('no column is left for the time. Name it "t".', { line: top + 1 });
  const timeUnit = /[([]\s*(.*?)\s*[)\]]$/.exec(header[timeColumn]!)?.[1] ?? "s";
  if (!/^s(ec(ond)?s?)?$/i.test(timeUnit))
    throw new ModelError(`time must be in s, not in ${timeUnit}.`, { line: top + 1 });

  const feeds = ports.flatMap(({ name, optional }, i) => {
    const columns = found.splice(0, wanted[i]!.length);
    const missing = wanted[i]![columns.indexOf(undefined)];
    if (missing === undefined) return [{ name, columns: columns as number[] }];
    if (optional && missing === name) return [];
    throw new ModelError(unknown("column", missing, header.toSpliced(timeColumn, 1)), { line: top + 1 });
  });
  if (feeds.length === 0) throw new ModelError("no column is named as an input of the model.", { line: top + 1 });

  const body = rows
    .map((row, i) => ({ row, line: i + 1 }))
    .filter(({ row, line }) => line > top + 1 && row.some(Boolean));
  if (body.length === 0) throw new ModelError("there are no rows under the header.");
  const used = [timeColumn, ...feeds.flatMap(({ columns }) => columns)];
  const hasPoints = body.some(({ row }) => used.some((column) => row[column]?.includes(".")));

  let lastTime = -Infinity;
  return body.map(({ row, line }) => {
    if (row.slice(header.length).some(Boolean))
      throw new ModelError("this row has more cells than the header.", { line });
    const numberAt = (column: number): number => {
      const cell = row[column] ?? "";
      // Where any number has a point, a comma could be a thousands mark, and is refused.
      const plain = (hasPoints ? cell : cell.replace(",", ".")).replace("−", "-");
      if (NUMBER.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
      throw new ModelError(`${quote(header[column]!)} needs a number, but has ${cell ? quote(cell) : "none"}.`, {
        line,
      });
    };
    const t = numberAt(timeColumn);
    if (t < lastTime) throw new ModelError(`time runs backwards, from ${lastTime} to ${t}.`, { line });
    lastTime = t;
    return { t, value: Object.fromEntries(feeds.map(({ name, columns }) => [name, columns.map(numberAt)])) };
  });
}
