// A pole at s = 0, or z = 1, that no output shows, though it shares its states with others. A shaft's angle has one
// when only its difference is measured: the angle and its last sample can move together, and nothing else notices.
import { Matrix } from "ml-matrix";
import type { LinearModel } from "./linear-model.ts";
import { singularValues } from "./singular-values.ts";
import { stabilityOf } from "./stability.ts";

/** A sum that is below this share of its terms has cancelled. */
const CANCELLED = 1e-10;

export interface Reduction {
  readonly model: LinearModel;
  /** For each of its states, the original one, and the one that it is now measured from, if any. */
  readonly states: readonly { readonly index: number; readonly from?: number }[];
}

/** The same transfer function, without those poles. Any other unobservable pole stays. */
export function withoutDrift(original: LinearModel): Reduction {
  let reduction: Reduction = { model: original, states: original.A.map((_, index) => ({ index })) };
  // Each pass takes a state away.
  for (let v; (v = driftOf(reduction.model));) {
    const { model, states } = reduction;
    // With x ← x − v x[k], state k is 0 for good.
    const direction = v;
    const k = direction.findIndex((share) => share !== 0);
    const others = <T>(line: readonly T[]): T[] => line.filter((_, i) => i !== k);
    const moved = (rows: LinearModel["A"]): number[][] =>
      others(
        rows.map((row, i) =>
          row.map((value, j) => {
            const taken = (direction[i]! / direction[k]!) * rows[k]![j]!;
            return Math.abs(value - taken) <= 1e-14 * Math.abs(taken) ? 0 : value - taken;
          }),
        ),
      );
    reduction = {
      model: { ...model, A: moved(model.A).map(others), B: moved(model.B), C: model.C.map(others) },
      states: others(states.map((state, i) => (direction[i] === 0 ? state : { ...state, from: states[k]!.index }))),
    };
  }
  return reduction;
}

/** The same for the poles there that no input moves. */
export function withoutConservedStates(model: LinearModel): LinearModel {
  const dual = ({ A, B, C, D, period }: LinearModel): LinearModel => {
    const transposed = (rows: LinearModel["A"], width: number): number[][] =>
      Array.from({ length: width }, (_, j) => rows.map((row) => row[j]!));
    const inputs = D[0]?.length ?? 0;
    return {
      A: transposed(A, A.length),
      B: transposed(C, A.length),
      C: transposed(B, inputs),
      D: transposed(D, inputs),
      period,
    };
  };
  return dual(withoutDrift(dual(model)).model);
}

/** A direction v with A v = 0, or A v = v if sampled, and C v = 0. */
function driftOf({ A, C, period }: LinearModel): number[] | undefined {
  const origin = period ? 1 : 0;
  if (!stabilityOf({ A, period }).onBoundary.some(({ re, im }) => re === origin && im === 0)) return undefined;
  const rows = [...A.map((row, i) => row.with(i, row[i]! - origin)), ...C];
  // Rows and columns are brought to a length of 1, so that units do not count.
  const even = new Matrix(rows.map((row) => row.map((value) => value / (Math.hypot(...row) || 1))));
  const units = A.map((_, j) => Math.hypot(...even.getColumn(j)) || 1);
  const least = singularValues(even.divRowVector(units)).right.getColumn(A.length - 1);
  const v = least.map((share, j) => (Math.abs(share) < CANCELLED ? 0 : share / units[j]!));
  const cancels = (row: readonly number[]): boolean => {
    const terms = row.map((value, j) => value * v[j]!);
    return Math.abs(terms.reduce((sum, term) => sum + term)) <= CANCELLED * Math.hypot(...terms);
  };
  return rows.every(cancels) ? v : undefined;
}
