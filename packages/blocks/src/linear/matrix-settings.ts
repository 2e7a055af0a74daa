// Reads and checks the matrices and vectors that a block is given.
import type { Rows } from "@loopwire/analysis";
import { type Builder, constant, count, ModelError, op, quote, type Signal, widen, ZERO } from "@loopwire/core";
import { diagonal, difference, type Grid, identity, pivotsOf, scaled, sum, trace, transpose } from "./algebra.ts";

/** For the description of a setting that is read as a covariance or a weight. */
export const SQUARE = "a matrix, its diagonal, or one number";

/** A matrix setting. Its zeros become part of the structure. */
export const matrixOf = (block: Builder, setting: string): Grid =>
  block.matrix(setting).map((row) => row.map((element) => (block.isZero([element]) ? ZERO : element)));

/** A square matrix, given whole, by its diagonal, or by one number for the whole diagonal. */
function squareOf(block: Builder, setting: string, size: number): Grid {
  const rows = matrixOf(block, setting);
  const [height, width] = [rows.length, rows[0]!.length];
  if (height === size && width === size) return rows;
  if (Math.min(height, width) === 1 && [1, size].includes(height * width)) return diagonal(widen(rows.flat(), size));
  const wanted = size === 1 ? "one number" : `${size} by ${size}, a diagonal of ${size} or one number`;
  block.mismatch(`the setting ${quote(setting)} must be ${wanted}, but is ${height} by ${width}.`);
  return identity(size);
}

type Definiteness = "definite" | "semidefinite";

/** What makes a matrix symmetric and positive: conditions, each with what to say if it fails. */
function positivity(matrix: Grid, kind: Definiteness): (readonly [Signal, string])[] {
  // The least slack lets a matrix of zeros pass.
  const slack = op("add", op("multiply", constant(1e-12), op("abs", trace(matrix))), constant(1e-300));
  const skew = difference(matrix, transpose(matrix)).flat();
  const tested = kind === "definite" ? matrix : sum(matrix, scaled(identity(matrix.length), slack));
  const cause = kind === "definite" ? "0 or less" : "below 0";
  return [
    [skew.map((element) => op("lessOrEqual", op("abs", element), slack)), "must be symmetric."],
    [
      pivotsOf(tested).map((pivot) => op("less", ZERO, pivot)),
      `must be positive ${kind}, but has an eigenvalue that is ${cause}.`,
    ],
  ];
}

/** A square setting that must be symmetric and positive, even as it varies or is tuned. */
export function covarianceOf(block: Builder, setting: string, size: number, kind: Definiteness): Grid {
  const matrix = squareOf(block, setting, size);
  for (const [condition, reason] of positivity(matrix, kind)) {
    block.require(condition, `the setting ${quote(setting)} ${reason}`);
  }
  return matrix;
}

/** The values of a square setting that must be symmetric and positive, and that a design is worked out from. */
export function weightOf(block: Builder, setting: string, size: number, kind: Definiteness): Rows {
  const matrix = squareOf(block, setting, size);
  const rows = numbersOf(block, setting, matrix);
  for (const [condition, reason] of positivity(matrix, kind)) {
    if (!condition.every((element) => block.fixed([element]))) throw new ModelError(reason, { setting });
  }
  return rows;
}

/** The values of a setting that a design is worked out from, when the model is compiled. */
export function numbersOf(block: Builder, setting: string, matrix: Grid): Rows {
  const reason = "must be finite and must not change during a run, since the block is built from it.";
  const rows = blaming(setting, reason, () => matrix.map((row) => row.map((element) => block.fixed([element]))));
  if (!rows.flat().every(Number.isFinite)) throw new ModelError(reason, { setting });
  return rows;
}

/** The same for a setting that is a vector. */
export const listOf = (block: Builder, setting: string): readonly number[] =>
  numbersOf(block, setting, [block.math(setting)])[0]!;

/** Runs `work`, and reports a refusal as the fault of a setting, in the block's own terms. */
export function blaming<T>(setting: string, reason: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ModelError ? new ModelError(reason, { setting }) : error;
  }
}

/** An input that needs one element for each of something. If `mayBeOne`, one number stands for them all. */
export function vectorOf(block: Builder, name: string, width: number, each: string, mayBeOne = false): Signal {
  const signal = block.math(name);
  if (signal.length !== width && !(mayBeOne && signal.length === 1)) {
    block.mismatch(`${quote(name)} needs ${count(width, "element")}, one for each ${each}, but has ${signal.length}.`);
  }
  return widen(signal, width);
}
