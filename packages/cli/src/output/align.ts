/** Lines of cells in columns. Control characters in the user's names do not reach the terminal. */
export function alignColumns(table: readonly (readonly string[])[], toRight: readonly number[] = []): string {
  const rows = table.map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, " ")));
  const widths = rows[0]!.map((_, i) => Math.max(...rows.map((row) => row[i]!.length)));
  const pad = (cell: string, i: number): string =>
    toRight.includes(i) ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!);
  return rows.map((row) => `${`  ${row.map(pad).join("  ")}`.trimEnd()}\n`).join("");
}
