// A long log is fitted in stages. Each has more rows than the one before, and starts from its result.
export const FIRST_STAGE_ROWS = 3000;
const GROWTH = 10;

/** The rows of each stage. The last is the whole log, and for a short log it is the only one. */
export function stageLengths(rows: number): number[] {
  const lengths: number[] = [];
  for (let length = FIRST_STAGE_ROWS; 2 * length <= rows; length *= GROWTH) lengths.push(length);
  return [...lengths, rows];
}
