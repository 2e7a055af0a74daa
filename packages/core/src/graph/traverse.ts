import type { Expr, Variable } from "./expr.ts";
import { semanticsOf } from "./operations.ts";

/**
 * Gives each node a result, from the results of its arguments, once. It keeps its own stack,
 * because a chain of ten thousand blocks is deeper than the call stack.
 */
export function fold<T>(
  roots: Iterable<Expr>,
  visit: (node: Expr, args: T[]) => T,
  results = new Map<Expr, T>(),
): Map<Expr, T> {
  for (const root of roots) {
    const stack = [root];
    while (stack.length > 0) {
      const node = stack.at(-1)!;
      const args = node.kind === "operation" ? node.args : [];
      const waiting = args.find((arg) => !results.has(arg));
      if (waiting) stack.push(waiting);
      else {
        stack.pop();
        if (results.has(node)) continue;
        const values = args.map((arg) => results.get(arg)!);
        results.set(node, visit(node, values));
      }
    }
  }
  return results;
}

/** Returns a function that works out expressions, sharing the work between its calls. */
export function evaluator(valueOf: (leaf: Variable) => number): (expr: Expr) => number {
  const results = new Map<Expr, number>();
  const visit = (node: Expr, [a = 0, b = 0, c = 0]: number[]): number =>
    node.kind === "constant"
      ? node.value
      : node.kind === "variable"
        ? valueOf(node)
        : semanticsOf(node.name).apply(a, b, c);
  return (expr) => fold([expr], visit, results).get(expr)!;
}

/** Returns a function that tells whether an expression has a variable that passes `test`. */
export function dependence(test: (leaf: Variable) => boolean): (expr: Expr) => boolean {
  const results = new Map<Expr, boolean>();
  const visit = (node: Expr, args: boolean[]): boolean => (node.kind === "variable" ? test(node) : args.includes(true));
  return (expr) => fold([expr], visit, results).get(expr)!;
}
