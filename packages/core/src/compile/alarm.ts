import { constant, type Expr, op, ZERO } from "../graph/expr.ts";
import type { OperationName } from "../graph/operations.ts";
import { fold } from "../graph/traverse.ts";

/** The result of these is never finite unless every argument is. */
const INFECTIOUS = new Set<OperationName>(["add", "subtract", "multiply", "negate", "abs", "sin", "cos", "sqrt"]);

/**
 * One sum that is not finite if a value is not, or if a condition is false, so that a step needs a single test.
 * A value that must show through another is left out. The sum may overflow, so an alarm is only a reason to look.
 */
export function alarmOf(values: readonly Expr[], conditions: readonly Expr[]): Expr {
  const wanted = new Set(values);
  const covered = new Set<Expr>();
  const terms = conditions.map((condition) => op("select", condition, ZERO, constant(NaN)));
  const usersFirst = [...fold(wanted, () => undefined).keys()].reverse();
  for (const node of usersFirst) {
    if (!wanted.has(node) && !covered.has(node)) continue;
    if (!covered.has(node)) terms.push(node);
    if (node.kind !== "operation") continue;
    if (INFECTIOUS.has(node.name)) for (const arg of node.args) covered.add(arg);
    if (node.name === "divide") covered.add(node.args[0]!);
  }
  return terms.reduce((sum, term) => op("add", sum, term), ZERO);
}
