import { numberReader, rowsIn } from "@loopwire/core";

/**
 * Numbers from a spreadsheet: a row or a column as a vector, and a range as a matrix. Undefined for any other text.
 * It throws for a number that could be read in two ways.
 */
export function numbersInCells(text: string): number[] | number[][] | undefined {
  const body = [...rowsIn(text, "\t")].filter(({ row }) => row.some(Boolean));
  const width = body[0]?.row.length ?? 0;
  if (body.length * width < 2 || body.some(({ row }) => row.length !== width)) return undefined;
  // Lines such as "1,5" could as well be the rows of a CSV file, unless some line has no comma.
  if (width === 1 && body.every(({ row }) => row[0]!.includes(","))) return undefined;
  const header = body[0]!.row.map((_, i) => `column ${i + 1}`);
  const numberAt = numberReader({ header, units: [], line: 0, body, isFile: false }, [...header.keys()]);
  const rows = body.map((entry) => header.map((_, column) => numberAt(entry, column)));
  if (rows.flat().includes(undefined)) return undefined;
  return (body.length === 1 || width === 1 ? rows.flat() : rows) as number[] | number[][];
}
