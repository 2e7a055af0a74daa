import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { dot } from "./vectors.ts";

/** With less, the errors of the slopes would push the values along directions that have no effect. */
const [LEAST_DAMPING, LEAST_SHARE] = [0.3, 1e-10];

/** Solves (curvature + damping I) move = pulls. An element that would go below its least is held there. */
export function dampedStep(
  curvature: readonly (readonly number[])[],
  pulls: readonly number[],
  damping: number,
  least: readonly number[],
): number[] | undefined {
  if (![...curvature.flat(), ...pulls].every(Number.isFinite)) return undefined;
  const move = pulls.map(() => 0);
  for (let free = pulls.map((_, j) => j); free.length > 0;) {
    const damped = free.map((i) =>
      free.map((j) => (i === j ? curvature[i]![i]! * (1 + LEAST_SHARE) + damping + LEAST_DAMPING : curvature[i]![j]!)),
    );
    const factors = new CholeskyDecomposition(damped);
    if (!factors.isPositiveDefinite()) return undefined;
    const left = free.map((j) => pulls[j]! - dot(curvature[j]!, move));
    const solved = factors.solve(Matrix.columnVector(left)).getColumn(0);
    const stopped = free.find((j, i) => solved[i]! < least[j]!);
    if (stopped === undefined) {
      free.forEach((j, i) => (move[j] = solved[i]!));
      break;
    }
    move[stopped] = least[stopped]!;
    free = free.filter((j) => j !== stopped);
  }
  return move;
}
