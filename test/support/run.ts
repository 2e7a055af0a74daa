import { type AnyBlock, equations, simulate, type SimulateOptions, startRun } from "@loopwire/core";
import { from, lastValueFrom, map, toArray } from "rxjs";
import { expect } from "vitest";

export type Row = Record<string, number>;

export const rows = (block: AnyBlock, options?: SimulateOptions): Promise<Row[]> =>
  lastValueFrom(
    simulate(block, options).pipe(
      map(({ t, value }) => ({ t, ...value })),
      toArray(),
    ),
  );

export const lastRow = async (block: AnyBlock, options?: SimulateOptions) => (await rows(block, options)).at(-1)!;

export const column = async (block: AnyBlock, name: string, options?: SimulateOptions) =>
  (await rows(block, options)).map((row) => row[name]);

/** A model as `loopwire run` makes it from a file of equations. */
export const model = (text: string) => equations({ text, logStates: true });

/** What a block answers in a pipe, to these values at these times. */
export const respond = (block: AnyBlock, samples: readonly (readonly [t: number, value?: unknown])[]) =>
  lastValueFrom(
    from(samples).pipe(
      map(([t, value]) => ({ t, value })),
      block,
      map(({ value }) => value),
      toArray(),
    ),
  );

/** The error of a model that is refused, or of a run that fails. */
export async function failureOf(make: () => AnyBlock, options: SimulateOptions = { stop: 1 }) {
  try {
    await rows(make(), options);
  } catch (error) {
    return error;
  }
  throw new Error("The run was expected to fail.");
}

export const messageOf = async (...args: Parameters<typeof failureOf>) => (await failureOf(...args)).message;

/** The tolerance is absolute below 1, and relative above it. */
export function expectNear(actual: unknown, expected: unknown, tolerance: number, what = "") {
  const [found, wanted] = [actual, expected].map((value) => [value].flat(Infinity) as number[]);
  expect(found.length, `${what} length`).toBe(wanted.length);
  wanted.forEach((value, i) => {
    const error = Math.abs(found[i] - value) / Math.max(1, Math.abs(value));
    expect(error, `${what}[${i}]: ${found[i]} for ${value}`).toBeLessThanOrEqual(tolerance);
  });
}

/** Tolerances for a test that asks for more digits than the defaults give. */
export const PRECISE = { rtol: 1e-13, atol: 1e-15 };

/** A row at the start, and at the end of each of the solver's steps. */
export function stepsOf(block: AnyBlock, options): Row[] {
  const run = startRun(block, options);
  const found = [{ t: 0, ...run.values }];
  while (!run.isFinished) {
    run.step();
    found.push({ t: run.time, ...run.values });
  }
  return found;
}
