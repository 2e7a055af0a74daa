import { readable } from "../errors.ts";
import { argsOf, type Expr } from "./expr.ts";
import type { OperationName } from "./operations.ts";

/** Each operator of the equation language, with how tightly it binds. */
// prettier-ignore
const INFIX: Partial<Record<OperationName, readonly [symbol: string, precedence: number]>> = {
  or: [" || ", 2], and: [" && ", 3], equal: [" == ", 4], notEqual: [" != ", 4], less: [" < ", 5], lessOrEqual: [" <= ", 5],
  add: [" + ", 6], subtract: [" - ", 6], multiply: [" * ", 7], divide: [" / ", 7], remainder: [" % ", 7], pow: ["^", 9],
};
const [CONDITIONAL, PREFIX] = [1, 8];

/** What is nested deeper than this is printed as "…". */
const MAX_DEPTH = 4;

/** The expression in the equation language, for a message. A part that `nameOf` knows is printed as that name. */
export function printExpression(root: Expr, nameOf: (node: Expr) => string | undefined): string {
  function print(node: Expr, depth: number, around: number): string {
    const bracketed = (precedence: number, text: string): string => (precedence < around ? `(${text})` : text);
    if (node.kind === "constant") {
      const text = node.value === Math.PI ? "pi" : readable(node.value);
      return node.value < 0 ? bracketed(PREFIX, text) : text;
    }
    if (node.kind === "variable") return nameOf(node) ?? node.name;
    const name = depth > 0 ? nameOf(node) : undefined;
    if (name !== undefined) return name;
    if (depth === MAX_DEPTH || node.name === "result" || node.name === "call") return "…";
    const arg = (i: number, precedence: number): string => print(node.args[i]!, depth + 1, precedence);
    const [symbol, precedence = 0] = INFIX[node.name] ?? [];
    if (symbol)
      return bracketed(precedence, arg(0, precedence + Number(symbol === "^")) + symbol + arg(1, precedence + 1));
    if (node.name === "select") return bracketed(CONDITIONAL, `${arg(0, 2)} ? ${arg(1, 2)} : ${arg(2, 1)}`);
    if (node.name === "negate" || node.name === "not")
      return bracketed(PREFIX, (node.name === "not" ? "!" : "-") + arg(0, PREFIX));
    const floored = node.name === "min" ? argsOf(node.args[0]!, "max") : [];
    if (floored.length > 0)
      return `clamp(${[...floored, node.args[1]!].map((part) => print(part, depth + 1, 0)).join(", ")})`;
    return `${node.name}(${node.args.map((_, i) => arg(i, 0)).join(", ")})`;
  }
  return print(root, 0, 0);
}
