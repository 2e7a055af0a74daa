// Tied parameters often act only through products, such as k / m. Those can be found even though their factors cannot.
import type { Quantity } from "../fit/estimate.ts";
import { assess } from "../fit/minimize.ts";
import type { Uncertainty } from "../fit/uncertainty.ts";
import { sum } from "../fit/vectors.ts";
import type { Tie } from "../identification.ts";

/** How far from a multiple of a half an exponent may be found. */
const SLACK = 0.05;

/** Gauss-Jordan elimination, from the last column. Returns each row by the column of its pivot. */
function reduce(matrix: number[][]): Map<number, number[]> {
  const pivots = new Map<number, number[]>();
  let rest = matrix;
  for (let column = matrix[0]!.length - 1; column >= 0 && rest.length > 0; column--) {
    const [top, ...others] = rest.toSorted((a, b) => Math.abs(b[column]!) - Math.abs(a[column]!));
    if (Math.abs(top![column]!) < SLACK) continue;
    const pivot = top!.map((x) => x / top![column]!);
    const cleared = (row: number[]): number[] => row.map((x, j) => x - row[column]! * pivot[j]!);
    for (const [key, row] of pivots) pivots.set(key, cleared(row));
    pivots.set(column, pivot);
    rest = others.map(cleared);
  }
  return pivots;
}

function spell(names: readonly string[], powers: readonly number[]): string {
  const side = (sign: number): string[] =>
    names.flatMap((name, j) =>
      sign * powers[j]! <= 0 ? [] : sign * powers[j]! === 1 ? name : `${name}^${sign * powers[j]!}`,
    );
  return [side(1).join(" * "), ...side(-1)].join(" / ");
}

export function productsOf({ fit, blind }: Uncertainty, { names }: Tie): Quantity[] {
  const { problem, values, colours, deviance } = fit;
  if (blind.length === 0 || names.some((name) => values[name] === 0)) return [];
  // The blind directions, as changes of the logarithms.
  const logarithms = blind.map((axis) =>
    names.map((name) => {
      const j = problem.unknowns.findIndex((unknown) => unknown.name === name);
      const { toCoordinate } = problem.unknowns[j]!;
      return (axis[j]! * 1e-6) / (toCoordinate(values[name]! * (1 + 1e-6)) - toCoordinate(values[name]!));
    }),
  );
  const scalings = new Map([...reduce(logarithms)].map(([j, row]) => [j, row.map((x) => Math.round(2 * x) / 2)]));
  // A sum looks like a product from close by, so each scaling is tried at length.
  const isHarmless = (powers: readonly number[]): boolean => {
    const scaled = Object.fromEntries(names.map((name, j) => [name, values[name]! * 2 ** powers[j]!]));
    return (assess(problem, { ...values, ...scaled }, colours)?.deviance ?? Infinity) < deviance + 1;
  };
  if (scalings.size === 0 || ![...scalings.values()].every(isHarmless)) return [];
  return names.flatMap((_, own): Quantity[] => {
    if (scalings.has(own)) return [];
    const powers = names.map((_, j) => (j === own ? 1 : -(scalings.get(j)?.[own] ?? 0)));
    if (sum(powers.map(Math.abs)) === 1) return [];
    const valueOf: Quantity["valueOf"] = (at) =>
      names.reduce((product, name, j) => product * at[name]! ** powers[j]!, 1);
    return [{ name: spell(names, powers), valueOf, scale: 0 }];
  });
}
