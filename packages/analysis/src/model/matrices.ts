// From a model's slopes to the matrices of its linear model, continuous or at its ticks.
import { type Expr, ModelError, type Probed, quote, type Variable } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { flow } from "../linear/discretize.ts";
import { joined, type Matrices, slice } from "../linear/linear-model.ts";
import { isUsed, statesOnPath } from "../linear/on-path.ts";
import type { Slopes } from "./slopes.ts";

/**
 * Whether the loop passes a sampled block. Its gain holds the signal between ticks, so that signal must be held already, or be
 * read only at ticks: anywhere else, the cut would add a lag that the loop does not have.
 */
export function isSampledLoop(
  slopes: Slopes,
  { system, nudges }: Probed,
  outputs: readonly Expr[],
  signal: string,
): boolean {
  const moves = [...system.rates, ...system.atTick];
  const [stores, exprs] = [moves.map(([store]) => store), moves.map(([, expr]) => expr)];
  const rows = (of: readonly Expr[], by: readonly Variable[]): number[][] => slopes.jacobian(of, by).to2DArray();
  const [B, C] = [rows(exprs, nudges), rows(outputs, stores)];
  const path = statesOnPath({ A: rows(exprs, stores), B, C, D: [] });
  const continuous = path.filter((i) => i < system.rates.length);
  if (continuous.length === path.length) return false;
  if (continuous.some((i) => isUsed(B[i]!)) && continuous.some((i) => C.some((row) => row[i] !== 0)))
    throw new ModelError(
      `the loop is sampled, but ${quote(signal)} runs between continuous blocks, so it has no gain there. Take it at the input or the output of a sampled block, or open the loops through those.`,
    );
  return true;
}

/** With a period, the state is the continuous states x and the sampled stores z, just before a tick. */
export function slopesOf(
  slopes: Slopes,
  { system, nudges }: Probed,
  outputs: readonly Expr[],
  period: number | undefined,
): Matrices {
  const [x, z] = [system.rates.map(([store]) => store), system.atTick.map(([store]) => store)];
  const all = [...x, ...z, ...nudges];
  const [rates, ticks] = [system.rates, system.atTick].map((moves) => moves.map(([, expr]) => expr)) as [
    Expr[],
    Expr[],
  ];
  const columns = (matrix: Matrix, first: number, end: number): Matrix =>
    slice(matrix, 0, matrix.rows, first, end - first);
  // A store that each tick sets to a constant, such as the flag of a first tick, is taken to have been set.
  for (const [store, tick] of system.atTick) {
    const taken = tick.kind === "operation" && tick.name === "select" ? tick.args[1] : undefined;
    if (taken?.kind === "constant") slopes.values.set(store, taken.value);
  }
  let moves = slopes.jacobian(rates, all);
  let readings = slopes.jacobian(outputs, all);
  if (period) {
    // The tick comes first: it maps (x, z, u) to (x, new z, u). Then x flows for a period, with z and u held.
    const tick = slopes.jacobian(ticks, all);
    const afterTick = Matrix.eye(all.length);
    z.forEach((_, i) => afterTick.setRow(x.length + i, tick.getRow(i)));
    moves = joined([
      [joined([flow(columns(moves, 0, x.length), columns(moves, x.length, all.length), period)]).mmul(afterTick)],
      [tick],
    ]);
    readings = readings.mmul(afterTick);
  }
  const n = x.length + z.length;
  return {
    A: columns(moves, 0, n),
    B: columns(moves, n, all.length),
    C: columns(readings, 0, n),
    D: columns(readings, n, all.length),
  };
}

/** A held output is overwritten at each tick, and a filter that is switched off neither moves nor is read. */
export function liveStates({ A, B, C }: Matrices, continuous: number, period: number | undefined): number[] {
  const change = period ? Matrix.sub(A, Matrix.eye(A.rows)) : A;
  return Array.from({ length: A.rows }, (_, i) => i).filter((i) =>
    isUsed(
      i < continuous
        ? [...change.getRow(i), ...B.getRow(i), ...change.getColumn(i), ...C.getColumn(i)]
        : [...A.getColumn(i), ...C.getColumn(i)],
    ),
  );
}
