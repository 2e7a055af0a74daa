import { Matrix } from "ml-matrix";
import { type Complex, joined, type LinearModel, singleChannel } from "./linear-model.ts";
import { refinedSolve } from "./refined-solve.ts";

/** C (sI − A)⁻¹ B + D at s = iω, or at z = exp(iω period). It is infinite on a pole. */
export function responder(model: LinearModel): (omega: number) => Complex {
  const { A, B, C, D } = singleChannel(model);
  const n = A.rows;
  return (omega) => {
    if (n === 0) return { re: D.get(0, 0), im: 0 };
    const [re, im] = model.period ? [Math.cos(omega * model.period), Math.sin(omega * model.period)] : [0, omega];
    const real = Matrix.eye(n, n, re).sub(A);
    const x = refinedSolve(
      joined([
        [real, Matrix.eye(n, n, -im)],
        [Matrix.eye(n, n, im), real],
      ]),
      joined([[B], [new Matrix(n, 1)]]),
    )?.getColumn(0);
    if (!x) return { re: Infinity, im: 0 };
    const through = (offset: number): number => C.getRow(0).reduce((sum, c, i) => sum + c * x[offset + i]!, 0);
    return { re: through(0) + D.get(0, 0), im: through(n) };
  };
}
