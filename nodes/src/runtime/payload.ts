import { count, ModelError } from "@loopwire/core";

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** An object of named fields. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

/** Short, for a message. `String()` alone would throw on some objects, and spell out a whole buffer. */
export function textFrom(value: unknown): string {
  if (isRecord(value)) return "an object";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "a buffer";
  return String(value).slice(0, 40);
}

const describe = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(textFrom(value)) : textFrom(value);

/** A finite number, or its decimal text. `Number()` alone would read "", null and true as numbers. */
function numberFrom(value: unknown): number {
  const number = typeof value === "string" && value.length < 400 && DECIMAL.test(value) ? Number(value) : value;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  throw new ModelError(`${describe(value)} is not a finite number, and was ignored.`);
}

/** One number, or an array of them with no holes. */
export const numbersFrom = (value: unknown): number[] => Array.from(Array.isArray(value) ? value : [value], numberFrom);

export function vectorFrom(payload: unknown, width: number): number[] {
  const length = Array.isArray(payload) ? payload.length : 1;
  if (length === width) return numbersFrom(payload);
  throw new ModelError(`a payload of ${count(length, "element")} was ignored: the fallback has ${width}.`);
}

/** Reads `{ kp: 4 }`. */
export function tuningFrom(values: unknown): [string, number][] {
  if (!isRecord(values)) throw new ModelError(`${describe(values)} was ignored: values need names, as in { kp: 4 }.`);
  return Object.entries(values).map(([name, value]) => [name, numberFrom(value)]);
}
