import { printable } from "@loopwire/core";

const NARROW = /^[ -\u02ff]*$/;
const NO_CELL = /[\p{Mn}\p{Me}\p{Cf}]/gu;
/** Han, kana, Hangul, their punctuation and full-width forms, and emoji. */
const TWO_CELLS =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}\p{Emoji_Presentation}]/gu;

/** How many cells of a terminal the text takes. */
const widthOf = (text: string): number =>
  NARROW.test(text) ? text.length : [...text.replace(NO_CELL, "").replace(TWO_CELLS, "..")].length;

/** Lines of cells in columns. Control characters in the user's names do not reach the terminal. */
export function alignColumns(table: readonly (readonly string[])[], toRight: readonly number[] = []): string {
  const rows = table.map((row) => row.map((cell) => printable(cell.replace(/\p{Cc}/gu, " "))));
  const widths = rows[0]!.map((_, i) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[i]!)), 0));
  function pad(cell: string, i: number): string {
    const gap = " ".repeat(widths[i]! - widthOf(cell));
    return toRight.includes(i) ? gap + cell : cell + gap;
  }
  return rows.map((row) => `${`  ${row.map(pad).join("  ")}`.trimEnd()}\n`).join("");
}
