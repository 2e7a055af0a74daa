import type { Variable } from "@loopwire/core";
import { Matrix, SingularValueDecomposition } from "ml-matrix";

const MAX_ITERATIONS = 200;
const TOLERANCE = 1e-9;

/** Damped least-squares steps of least length. Returns the equation that is furthest from holding, if any is. */
export function newton(
  unknowns: readonly Variable[],
  values: Map<Variable, number>,
  residuals: () => number[],
  jacobian: () => Matrix,
): number | undefined {
  const here = (): number[] => unknowns.map((leaf) => values.get(leaf)!);
  const goTo = (point: readonly number[]): void => unknowns.forEach((leaf, k) => values.set(leaf, point[k]!));
  /** For each equation, how much it changes when the unknowns change by these units. */
  const scalesOf = (J: Matrix, units: readonly number[]): number[] =>
    J.to2DArray().map((row) => Math.hypot(...row.map((slope, k) => slope * units[k]!)) || 1);

  let J = new Matrix(residuals().length, unknowns.length);
  function descend(units: readonly number[]): void {
    for (let i = 0; i < MAX_ITERATIONS && !J.isEmpty(); i++) {
      J = jacobian();
      // Each equation is measured against its own slopes, so that its unit does not matter.
      const scales = scalesOf(J, units);
      const scaled = (): number[] => residuals().map((residual, i) => residual / scales[i]!);
      const before = scaled();
      if (!before.every(Number.isFinite)) return;
      const svd = new SingularValueDecomposition(
        J.clone()
          .mulRowVector([...units])
          .divColumnVector(scales),
        { autoTranspose: true },
      );
      const along = svd.leftSingularVectors.transpose().mmul(Matrix.columnVector(before)).getColumn(0);
      const shares = along.map((part, k) =>
        svd.diagonal[k]! > 1e-13 * svd.diagonal[0]! ? part / svd.diagonal[k]! : 0,
      );
      const step = svd.rightSingularVectors.mmul(Matrix.columnVector(shares)).getColumn(0);
      const from = here();
      const move = (share: number): void => goTo(from.map((value, k) => value - share * step[k]! * units[k]!));
      let share = 1;
      for (move(share); share > 1e-9 && !(Math.hypot(...scaled()) < Math.hypot(...before));) move((share /= 2));
      if (share <= 1e-9) return goTo(from);
    }
  }
  /** The equation that is furthest off, for the size of its own terms. An unknown counts as no smaller than `least`. */
  function worst(least: number): number | undefined {
    const scales = scalesOf(
      J,
      here().map((value) => Math.max(least, Math.abs(value))),
    );
    const errors = residuals().map((residual, i) =>
      Number.isNaN(residual) ? Infinity : Math.abs(residual) / scales[i]!,
    );
    return Math.max(0, ...errors) < TOLERANCE ? undefined : errors.indexOf(Math.max(...errors));
  }

  descend(unknowns.map(() => 1));
  if (worst(0) === undefined) return undefined;
  // Unknowns of very different sizes hide each other, so the search goes on with each in units of its own size.
  const [first, verdict] = [here(), worst(1)];
  descend(first.map((value) => Math.abs(value) || 1));
  if (worst(0) === undefined) return undefined;
  goTo(first);
  return verdict;
}
