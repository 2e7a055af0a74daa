// From a model's Jacobian to the matrices of its linear model, continuous or at its sample hits.
import { ModelError, quote, readable, type System, type Variable } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { flow } from "../linear/discretize.ts";
import { joined, type LinearModel, slice } from "../linear/linear-model.ts";
import { isUsed, statesOnPath } from "../linear/on-path.ts";
import type { LocalModel } from "./local-model.ts";

/** The model's one sample period, if it has any. */
export function periodOf({ clocks, delays }: System): number | undefined {
  const periods = [...new Set(clocks.map(({ period }) => period))];
  if (periods.length === 1 && clocks.length > 1)
    throw new ModelError("the model's sampled blocks tick at different offsets, so it has no one linear model.");
  if (delays[0]) {
    throw new ModelError(
      `a transport delay has no linear model with finitely many states: ${quote(delays[0].output.label)}. Put a transfer function in its place, such as (1 - sT/2) / (1 + sT/2).`,
    );
  }
  if (periods.length > 1) {
    throw new ModelError(
      `the model has several sample periods, ${periods.map(readable).join(" s and ")} s, so it has no one linear model.`,
    );
  }
  return periods[0];
}

/**
 * Whether the loop passes a sampled block. Its gain holds the signal between ticks, so that signal must be held already, or be
 * read only at ticks: anywhere else, the cut would add a lag that the loop does not have.
 */
export function isSampledLoop(local: LocalModel, signal: string): boolean {
  const { system, perturbations } = local.probed;
  const moves = [...system.rates, ...system.atTick];
  const [stores, exprs] = [moves.map(([store]) => store), moves.map(([, expr]) => expr)];
  const [A, B] = [stores, perturbations].map((by) => local.jacobian(exprs, by).to2DArray()) as [number[][], number[][]];
  const C = local.jacobian(local.outputExprs, stores).to2DArray();
  const path = statesOnPath({ A, B, C, D: [] });
  const continuous = path.filter((i) => i < system.rates.length);
  if (continuous.length === path.length) return false;
  if (continuous.some((i) => isUsed(B[i]!)) && continuous.some((i) => C.some((row) => row[i] !== 0)))
    throw new ModelError(
      `the loop is sampled, but ${quote(signal)} runs between continuous blocks, so it has no gain there. Take it at the input or the output of a sampled block, or open the loops through those.`,
    );
  return true;
}

export interface WholeModel {
  readonly model: LinearModel;
  /** What each state stands for. */
  readonly stores: readonly Variable[];
  /** The states that are more than a held output, which each tick overwrites, or a filter that is switched off. */
  readonly live: readonly number[];
}

/** With a period, the state is the continuous states x and the sampled stores z, just before a tick. With none, z stands still. */
export function wholeModelOf(local: LocalModel, period: number | undefined): WholeModel {
  const { system, perturbations } = local.probed;
  const sampled = period ? system.atTick : [];
  const [x, z] = [system.rates.map(([store]) => store), sampled.map(([store]) => store)];
  const all = [...x, ...z, ...perturbations];
  const columns = (matrix: Matrix, first: number, end: number): Matrix =>
    slice(matrix, 0, matrix.rows, first, end - first);
  let moves = local.jacobian(
    system.rates.map(([, rate]) => rate),
    all,
  );
  let readings = local.jacobian(local.outputExprs, all);
  if (period) {
    // The tick comes first: it maps (x, z, u) to (x, new z, u). Then x flows for a period, with z and u held.
    const tick = local.jacobian(
      sampled.map(([, next]) => next),
      all,
    );
    const afterTick = Matrix.eye(all.length);
    z.forEach((_, i) => afterTick.setRow(x.length + i, tick.getRow(i)));
    moves = joined([
      [joined([flow(columns(moves, 0, x.length), columns(moves, x.length, all.length), period)]).mmul(afterTick)],
      [tick],
    ]);
    readings = readings.mmul(afterTick);
  }
  const stores = [...x, ...z];
  const n = stores.length;
  const [A, B] = [columns(moves, 0, n), columns(moves, n, all.length)];
  const [C, D] = [columns(readings, 0, n), columns(readings, n, all.length)];
  const change = period ? Matrix.sub(A, Matrix.eye(n)) : A;
  const live = [...stores.keys()].filter((i) =>
    isUsed(
      i < x.length
        ? [...change.getRow(i), ...B.getRow(i), ...change.getColumn(i), ...C.getColumn(i)]
        : [...A.getColumn(i), ...C.getColumn(i)],
    ),
  );
  const model = { A: A.to2DArray(), B: B.to2DArray(), C: C.to2DArray(), D: D.to2DArray(), ...(period && { period }) };
  return { model, stores, live };
}
