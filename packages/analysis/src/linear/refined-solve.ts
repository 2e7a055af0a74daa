import { LuDecomposition, Matrix } from "ml-matrix";

/** x in M x = b, or nothing if M is singular. Solving again for what is left over keeps the small elements of x accurate. */
export function refinedSolve(M: Matrix, b: Matrix): Matrix | undefined {
  const lu = new LuDecomposition(M);
  if (lu.isSingular()) return undefined;
  const x = lu.solve(b);
  for (let pass = 0; pass < 2; pass++) x.add(lu.solve(Matrix.sub(b, M.mmul(x))));
  return x;
}
