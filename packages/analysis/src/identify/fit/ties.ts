import type { Estimate, Tie } from "../identification.ts";
import type { Values } from "./problem.ts";
import type { Uncertainty } from "./uncertainty.ts";
import { dot, orthonormal } from "./vectors.ts";

/** Estimates that are more correlated than this make up for each other. */
const CORRELATED = 0.95;

/** The sets of two or more items that are linked, directly or through others. */
function clusters(items: readonly number[], areLinked: (a: number, b: number) => boolean): number[][] {
  let sets: number[][] = [];
  for (const item of items) {
    const joined = sets.filter((set) => set.some((other) => areLinked(item, other)));
    sets = [...sets.filter((set) => !joined.includes(set)), [...joined.flat(), item].sort((a, b) => a - b)];
  }
  return sets.filter((set) => set.length > 1);
}

/** Among the undetermined parameters: those that share a blind direction, and those that very nearly do. */
export function tiesOf({ fit, blind, tolerance, marginOf }: Uncertainty, parameters: readonly Estimate[]): Tie[] {
  const { unknowns } = fit.problem;
  const open = parameters
    .filter(({ status }) => status === "undetermined")
    .map(({ name }) => unknowns.findIndex((unknown) => unknown.name === name))
    .filter((j) => j >= 0);
  const namesOf = (set: readonly number[]): string[] => set.map((j) => unknowns[j]!.name);
  const partOf = (j: number): number[] => blind.map((axis) => axis[j]!);
  const exact = clusters(open, (a, b) => Math.abs(dot(partOf(a), partOf(b))) > tolerance ** 2).map((set) => ({
    names: namesOf(set),
    needed: Math.max(1, orthonormal(set.map(partOf), tolerance).length),
  }));

  const coordinate = (j: number) => (values: Values) => unknowns[j]!.toCoordinate(values[unknowns[j]!.name]!);
  const near = clusters(open, (a, b) => {
    const [first, second] = [coordinate(a), coordinate(b)];
    const [one, other] = [marginOf(first), marginOf(second)];
    // The variance of the sum of two standardised estimates is 2 + 2 ρ.
    const both = marginOf((values) => first(values) / one + second(values) / other);
    return Number.isFinite(one + other) && Math.abs(both ** 2 / 2 - 1) > CORRELATED;
  });
  return [...exact, ...near.map((set) => ({ names: namesOf(set), needed: 1 }))];
}
