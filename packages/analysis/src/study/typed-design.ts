// Weights and poles, as they are typed in a flag or a field.
import { evaluateNumber, evaluateVector, ModelError, quote, tidy, withPlainSigns } from "@loopwire/core";
import type { DesignOptions } from "../design/optimal.ts";
import type { Complex } from "../linear/linear-model.ts";

export function weightsIn(text: string, columns: number): DesignOptions {
  const sides = text.split(";");
  if (sides.length < 2 || sides.length > 3)
    throw new ModelError(
      `${quote(text)} should be the diagonals of Q and R, such as "1, 10; 0.1", and then perhaps the elements of N.`,
    );
  const [Q, R, cross] = sides.map((side) => evaluateVector(`[${side}]`));
  const diagonal = (values: number[]): number | number[] => (values.length === 1 ? values[0]! : values);
  const N =
    cross &&
    Array.from({ length: Math.ceil(cross.length / (columns || 1)) }, (_, i) =>
      cross.slice(i * columns, (i + 1) * columns),
    );
  return { Q: diagonal(Q!), R: diagonal(R!), N };
}

export function polesIn(text: string): Complex[] {
  const typed = withPlainSigns(tidy(text))
    .split(",")
    .map((item) => {
      const [, re = item, sign = "+", im = "0"] =
        /^(.*[^eE])([-+±])\s*([\d.]+(?:e[-+]?\d+)?)\s*[ij]\s*$/.exec(item) ?? [];
      return { re: evaluateNumber(re), im: evaluateNumber(im), isLower: !"+±".includes(sign) };
    });
  const hasUpper = ({ re, im }: Complex): boolean =>
    typed.some((other) => other.re === re && other.im === im && !other.isLower);
  return typed
    .filter((pole) => !(pole.isLower && hasUpper(pole)))
    .flatMap(({ re, im }) =>
      im === 0
        ? [{ re, im }]
        : [
            { re, im },
            { re, im: -im },
          ],
    );
}
