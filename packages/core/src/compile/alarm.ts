import { constant, type Expr, op, ZERO } from "../graph/expr.ts";
import type { OperationName } from "../graph/operations.ts";
import { nodesOf } from "../graph/traverse.ts";

/** The result of these is never finite unless every argument is. */
const INFECTIOUS = new Set<OperationName>(["add", "subtract", "multiply", "negate", "abs", "sin", "cos", "sqrt"]);
const RUN = 8;

/** An angle is finite if what it is made from is, so it need not be worked out. */
const behindAngle = (value: Expr): readonly Expr[] =>
  value.kind === "operation" && (value.name === "atan2" || value.name === "sin" || value.name === "cos")
    ? value.args
    : [value];

/**
 * One sum that is not finite if a value is not, or if a condition is false, so that a step needs a single test.
 * A value that must show through another is left out. The sum may overflow, so an alarm is only a reason to look.
 */
export function alarmOf(values: readonly Expr[], conditions: readonly Expr[]): Expr {
  const wanted = new Set(values.flatMap(behindAngle));
  const covered = new Set<Expr>();
  const terms = conditions.map((condition) => op("select", condition, ZERO, constant(NaN)));
  for (const node of nodesOf(wanted).reverse()) {
    if (!wanted.has(node) && !covered.has(node)) continue;
    if (!covered.has(node)) terms.push(node);
    if (node.kind !== "operation") continue;
    if (INFECTIOUS.has(node.name)) for (const arg of node.args) covered.add(arg);
    if (node.name === "divide") covered.add(node.args[0]!);
  }
  // Short sums need not wait for each other.
  const sumOf = (some: readonly Expr[]): Expr =>
    some.length > 0 ? some.reduce((sum, term) => op("add", sum, term)) : ZERO;
  terms.reverse();
  return sumOf(
    Array.from({ length: Math.ceil(terms.length / RUN) }, (_, k) => sumOf(terms.slice(RUN * k, RUN * (k + 1)))),
  );
}
