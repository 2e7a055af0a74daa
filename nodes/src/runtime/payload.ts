import { count, ModelError } from "@loopwire/core";

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return typeof value !== "object" || value === null ? String(value) : Array.isArray(value) ? "an array" : "an object";
}

/** A finite number, or its decimal text. `Number()` alone would read "", null and true as numbers. */
export function numberFrom(value: unknown): number {
  const number = typeof value === "string" && value.length < 400 && DECIMAL.test(value) ? Number(value) : value;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  throw new ModelError(`${describe(value)} is not a finite number, and was ignored.`);
}

export function vectorFrom(payload: unknown, width: number): number[] {
  const elements: unknown[] = Array.isArray(payload) ? payload : [payload];
  if (elements.length === width) return Array.from(elements, numberFrom);
  throw new ModelError(`a payload of ${count(elements.length, "element")} was ignored: the fallback has ${width}.`);
}

/** Reads `{ kp: 4 }`. */
export const tuningFrom = (values: object): [string, number][] =>
  Object.entries(values).map(([name, value]) => [name, numberFrom(value)]);
