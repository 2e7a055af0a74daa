import { ModelError, quote } from "../errors.ts";
import { onBudget } from "../graph/budget.ts";
import { evaluator } from "../graph/traverse.ts";
import { lower, NO_NAMES } from "../language/lower.ts";
import { parseQuantity, type Quantity } from "../language/parse-expression.ts";
import { declarationsOf, isParameter, parameterScope } from "./scope.ts";

type Params = ReadonlyMap<string, Quantity>;

/** The elements of an expression that does not change with time, such as "[1, 2*R]". */
export function evaluateVector(quantity: Quantity, params: Params = new Map()): number[] {
  const names = parameterScope(declarationsOf(params), NO_NAMES, {}, []);
  const valueOf = evaluator((leaf) => {
    if (!isParameter(leaf)) throw new ModelError(`${quote(String(quantity))} must not change with time.`);
    return leaf.value;
  });
  return onBudget(() => lower(parseQuantity(quantity), names)).map(valueOf);
}

/** Throws if a parameter's expression is wrong, whether or not any block uses it. */
export function checkParameter(name: string, params: Params): void {
  onBudget(() => parameterScope(declarationsOf(params), NO_NAMES, {}, []).lookup(name));
}

export function evaluateNumber(quantity: Quantity, params?: Params): number {
  const [value, ...more] = evaluateVector(quantity, params);
  if (more.length > 0) throw new ModelError(`${quote(String(quantity))} must be one number.`);
  return value!;
}
