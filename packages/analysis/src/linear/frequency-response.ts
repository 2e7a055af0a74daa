import { type Complex, type LinearModel, singleChannel } from "./linear-model.ts";
import { realVector, Resolvent } from "./resolvent.ts";

/** C (s I − A)⁻¹ B + D at any s, or z. It is infinite on a pole. */
export function transferFunctionOf(model: LinearModel): (s: Complex) => Complex {
  const { B, C, D } = singleChannel(model);
  if (model.A.length === 0) return () => ({ re: D.get(0, 0), im: 0 });
  const [b, c] = [realVector(B.getColumn(0)), C.getRow(0)];
  return (s) => {
    const resolvent = new Resolvent(model.A, s);
    if (resolvent.isSingular) return { re: Infinity, im: 0 };
    const x = resolvent.solveRefined(b);
    const through = (part: Float64Array): number => c.reduce((sum, weight, i) => sum + weight * part[i]!, 0);
    return { re: through(x.re) + D.get(0, 0), im: through(x.im) };
  };
}

/** The point of the s plane itself, or z = exp(s period). */
export function inOwnPlane({ re, im }: Complex, period: number | undefined): Complex {
  if (!period) return { re, im };
  const radius = Math.exp(re * period);
  return { re: radius * Math.cos(im * period), im: radius * Math.sin(im * period) };
}

/** The transfer function at s = iω, or at z = exp(iω period). */
export function responder(model: LinearModel): (omega: number) => Complex {
  const at = transferFunctionOf(model);
  return (omega) => at(inOwnPlane({ re: 0, im: omega }, model.period));
}
