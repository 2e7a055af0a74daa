import { map, type OperatorFunction } from "rxjs";
import { ModelError, unknown } from "../errors.ts";

/** A number, or a vector. */
export type Value = number | readonly number[];

/** A value at a time in s. It holds until the next sample. */
export interface Sample<T = Value> {
  readonly t: number;
  readonly value: T;
}

/** Keeps one output of a block that has several. */
export function pick<Outputs extends object, Name extends keyof Outputs & string>(
  name: Name,
): OperatorFunction<Sample<Outputs>, Sample<Outputs[Name]>> {
  return map(({ t, value }) => {
    if (!Object.hasOwn(value, name)) throw new ModelError(unknown("output", name, Object.keys(value)));
    return { t, value: value[name] };
  });
}

/** Values for a model's inputs: by name, or bare where only one needs it. */
export type Inputs = Value | Readonly<Record<string, Value>>;
