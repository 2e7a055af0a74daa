import type { LinearModel } from "./linear-model.ts";

export const isUsed = (line: readonly number[]): boolean => line.some((value) => value !== 0);

/** The states that an input drives and that an output shows, going by which elements are not 0. */
export function statesOnPath({ A, B, C }: LinearModel): number[] {
  const all = [...A.keys()];
  const spread = (isSeed: (state: number) => boolean, feeds: (from: number, to: number) => boolean): Set<number> => {
    const reached = new Set(all.filter(isSeed));
    for (const from of reached) for (const to of all) if (feeds(from, to)) reached.add(to);
    return reached;
  };
  const driven = spread(
    (i) => isUsed(B[i]!),
    (from, to) => A[to]![from] !== 0,
  );
  const seen = spread(
    (i) => C.some((row) => row[i] !== 0),
    (from, to) => A[from]![to] !== 0,
  );
  return all.filter((i) => driven.has(i) && seen.has(i));
}

export function withStates(model: LinearModel, states: readonly number[]): LinearModel {
  const pick = <T>(line: readonly T[]): T[] => states.map((i) => line[i]!);
  return { ...model, A: pick(model.A).map(pick), B: pick(model.B), C: model.C.map(pick) };
}
