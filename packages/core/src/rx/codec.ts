// Between the samples of a stream and the flat arrays of a run.
import { namesOf, type Port } from "../block/part.ts";
import type { System } from "../compile/system.ts";
import { count, ModelError, quote, readable } from "../errors.ts";
import type { Sample, Value } from "./sample.ts";

const isVector = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !isVector(value);

/** Checks a stream's samples. The first one settles which inputs are given, and their widths. */
export class InputReader {
  readonly widths: Map<string, number>;
  readonly #ports: readonly Port[];
  /** The input that takes a bare value. */
  readonly #main: string | undefined;
  #lastTime = -Infinity;

  #isSettled: boolean;
  /** The usual case, which needs no sorting out. */
  #isOneNumber = false;
  readonly #one = new Float64Array(1);

  /** With `widths`, those are settled already. */
  constructor(ports: readonly Port[], widths?: Map<string, number>) {
    this.widths = widths ?? new Map<string, number>();
    this.#isSettled = widths !== undefined;
    const required = ports.filter((port) => !port.optional);
    const candidates = required.length > 0 ? required : ports;
    this.#ports = ports;
    this.#main = candidates.length === 1 ? candidates[0]!.name : undefined;
  }

  /** The elements of the sample's inputs, end to end. */
  read(sample: Sample<unknown>): number[] {
    return Array.from(this.glance(sample));
  }

  /** The same, in an array that the next call may reuse. */
  glance(sample: Sample<unknown>): ArrayLike<number> {
    const t = (sample as Partial<Sample<unknown>> | undefined)?.t;
    if (typeof t !== "number" || !Number.isFinite(t))
      throw new ModelError("a sample must be { t, value }, with t in s.");
    const last = this.#lastTime;
    if (t < last) throw new ModelError(`time runs backwards, from ${last} s to ${t} s.`);
    this.#lastTime = t;
    if (this.#ports.length === 0) return [];
    const { value } = sample;
    if (!this.#isOneNumber || !Number.isFinite(value)) return this.#elementsOf(value, t);
    this.#one[0] = value as number;
    return this.#one;
  }

  #elementsOf(whole: unknown, t: number): number[] {
    const values = this.#byName(whole);
    if (!this.#isSettled)
      for (const [name, value] of values) this.widths.set(name, (isVector(value) && value.length) || 1);
    this.#isSettled = true;
    this.#isOneNumber = this.widths.size === 1 && this.widths.get(this.#main!) === 1;
    const elements: number[] = [];
    const refuse = (name: string, reason: string): never => {
      throw new ModelError(`at t = ${readable(t)} s, the input ${quote(name)} ${reason}.`);
    };
    for (const name of values.keys())
      if (!this.widths.has(name)) refuse(name, "is given, but was not in the first sample");
    for (const [name, width] of this.widths) {
      const value = values.get(name);
      const vector = isVector(value) ? value : [value];
      if (vector.length !== width) refuse(name, `has ${count(vector.length, "element")}, and not ${width}`);
      for (let i = 0; i < width; i++) {
        const element = vector[i];
        if (typeof element === "number" && Number.isFinite(element)) elements.push(element);
        else refuse(name, `must be a finite number, but is ${typeof element === "string" ? quote(element) : element}`);
      }
    }
    return elements;
  }

  #byName(value: unknown): Map<string, unknown> {
    if (isRecord(value)) return new Map(Object.entries(value).filter(([, field]) => field !== undefined));
    if (value === undefined) return new Map();
    if (this.#main !== undefined) return new Map([[this.#main, value]]);
    throw new ModelError(`a sample's value must name the inputs: { ${namesOf(this.#ports).join(", ")} }.`);
  }
}

const blanks = new WeakMap<object, Record<string, number>>();

/** A row's logged columns, by name. */
export function columnsOf({ channels }: System, row: Float64Array): Record<string, number> {
  // A copy of an object that has the names already is quick to make, and takes "__proto__" as any other name.
  if (!blanks.has(channels))
    blanks.set(channels, Object.fromEntries(channels.filter(({ logged }) => logged).map(({ name }) => [name, NaN])));
  const columns = { ...blanks.get(channels) };
  for (let i = 0; i < channels.length; i++) if (channels[i]!.logged) columns[channels[i]!.name] = row[i]!;
  return columns;
}

/** What an operator emits for a row. */
export function outputOf(system: System, row: Float64Array): Value | Record<string, Value> {
  const { outputs } = system;
  if (outputs.length === 0) return columnsOf(system, row);
  if (outputs.length === 1 && outputs[0]!.width === 1) return row[0]!;
  return sortedInto(outputs, row);
}

function sortedInto(outputs: System["outputs"], row: Float64Array): Value | Record<string, Value> {
  let end = 0;
  const take = (width: number): Value => (width === 1 ? row[end++]! : Array.from(row.subarray(end, (end += width))));
  if (outputs.length === 1) return take(outputs[0]!.width);
  return Object.fromEntries(outputs.map(({ name, width }) => [name, take(width)]));
}
