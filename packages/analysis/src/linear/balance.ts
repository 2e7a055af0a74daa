import type { Matrix } from "ml-matrix";

/** Scales the states by powers of 2 until each row is about as large as its column, which keeps small eigenvalues accurate. */
export function balanced(original: Matrix): Matrix {
  const matrix = original.clone();
  const offDiagonal = (line: number[], i: number): number =>
    line.reduce((sum, value, j) => (j === i ? sum : sum + Math.abs(value)), 0);
  for (let sweep = 0, isSettled = false; !isSettled && sweep < 100; sweep++) {
    isSettled = true;
    for (let i = 0; i < matrix.rows; i++) {
      const [row, column] = [offDiagonal(matrix.getRow(i), i), offDiagonal(matrix.getColumn(i), i)];
      const scale = 2 ** Math.round(Math.log2(row / column) / 2);
      if (!(column * scale + row / scale < 0.95 * (row + column))) continue;
      matrix.mulColumn(i, scale).mulRow(i, 1 / scale);
      isSettled = false;
    }
  }
  return matrix;
}
