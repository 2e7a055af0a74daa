// A run's memory as JSON, with every bit kept.

import type { Memory } from "./methods/method.ts";

/** What JSON cannot hold is written as text: "NaN", "Infinity", "-Infinity" and "-0". */
export type Written = number | "NaN" | "Infinity" | "-Infinity" | "-0";

export interface Frozen {
  readonly [name: string]: Written | readonly Written[] | Frozen;
}

export const written = (value: number): Written =>
  Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : (String(value) as Written);

const isList = (value: unknown): value is number[] | Float64Array =>
  Array.isArray(value) || value instanceof Float64Array;

export const freeze = (memory: Memory): Frozen =>
  Object.fromEntries(
    Object.entries(memory).map(([name, value]) => [
      name,
      typeof value === "number" ? written(value) : isList(value) ? Array.from(value, written) : freeze(value),
    ]),
  );

/** Fills a memory from one of the same shape. What an earlier release did not save stays as it is. A list that was empty, or is not a typed array, takes any length. */
export function copyMemory(from: Frozen, to: Memory): void {
  for (const [name, old] of Object.entries(to)) {
    const value = from[name];
    if (value === undefined) continue;
    if (typeof old === "number") to[name] = Number(value);
    else if (!isList(old)) copyMemory(value as Frozen, old);
    else if (Array.isArray(old)) to[name] = (value as Written[]).map(Number);
    else if (old.length === 0) to[name] = Float64Array.from(value as Written[], Number);
    else old.set((value as Written[]).map(Number));
  }
}
