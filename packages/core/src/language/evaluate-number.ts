import { ModelError, quote } from "../errors.ts";
import { lower, NO_NAMES } from "./lower.ts";
import { parseQuantity } from "./parse-expression.ts";

/** The value of an expression with no names, such as "1/20000" or "2*pi". */
export function evaluateNumber(text: string): number {
  const [value, ...more] = lower(parseQuantity(text), NO_NAMES);
  if (value?.kind !== "constant" || more.length > 0) throw new ModelError(`${quote(text)} is not one fixed number.`);
  return value.value;
}
