import { type Expr, op } from "../graph/expr.ts";
import { type OperationName, UNARY_FUNCTIONS } from "../graph/operations.ts";

/** An operator or a function of the language, for one element. */
export type Rule = (...args: Expr[]) => Expr;

export const primitive =
  (name: OperationName): Rule =>
  (...args) =>
    op(name, ...args);

const chain =
  (name: OperationName): Rule =>
  (...args) =>
    args.reduce((a, b) => op(name, a, b));

interface LanguageFunction {
  readonly arity: number;
  /** It takes more than `arity` arguments too. */
  readonly variadic?: boolean;
  readonly rule: Rule;
}

export const FUNCTIONS: ReadonlyMap<string, LanguageFunction> = new Map<string, LanguageFunction>([
  ...UNARY_FUNCTIONS.map((name) => [name, { arity: 1, rule: primitive(name) }] as const),
  ["ln", { arity: 1, rule: primitive("log") }],
  ["round", { arity: 1, rule: primitive("round") }],
  ["atan2", { arity: 2, rule: primitive("atan2") }],
  ["pow", { arity: 2, rule: primitive("pow") }],
  ["mod", { arity: 2, rule: primitive("mod") }],
  [
    "hypot",
    { arity: 2, variadic: true, rule: (...x) => op("sqrt", chain("add")(...x.map((a) => op("multiply", a, a)))) },
  ],
  ["min", { arity: 2, variadic: true, rule: chain("min") }],
  ["max", { arity: 2, variadic: true, rule: chain("max") }],
  ["clamp", { arity: 3, rule: (x, lower, upper) => op("min", op("max", x, lower), upper) }],
]);
