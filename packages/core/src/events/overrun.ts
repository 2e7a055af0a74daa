import { type Expr, op, type Operation, withArgs } from "../graph/expr.ts";
import type { OperationName } from "../graph/operations.ts";
import { dependence, folder, type Rewrite, rewriter } from "../graph/traverse.ts";
import { isMode } from "./normal-form.ts";

/** These are NaN for some numbers. */
const PARTIAL = new Set<OperationName>(["sqrt", "pow", "log", "log2", "log10", "asin", "acos", "acosh", "atanh"]);

/**
 * A step keeps its sides, and so overruns a surface before it finds it. That can take a root out of its domain, as in
 * `sqrt(abs(x))` or `x > 0 ? sqrt(x) : 0`. There, the rewritten graph falls back on the true side.
 */
export function safeToOverrun(moves: (node: Expr) => boolean): Rewrite {
  const hasMode = dependence(isMode);
  // A reset happens only once its zero crossing is found. The true side may still be the old one, and would skip it.
  const isReset = dependence((leaf) => "isCondition" in leaf);
  const isPartial = (node: Expr): node is Operation =>
    node.kind === "operation" && PARTIAL.has(node.name) && moves(node);
  const hasPartial = folder<boolean>((node, args) => isPartial(node) || args.includes(true));
  const live: Rewrite = rewriter(
    () => undefined,
    (node) => (isMode(node) ? live(node.live) : undefined),
  );
  return rewriter((node, args) => {
    const [first, ...others] = node.args;
    const isRisky =
      hasMode(first!) && (node.name === "select" ? others.some(hasPartial) && !isReset(first!) : isPartial(node));
    return isRisky ? op("orElse", withArgs(node, args), live(node)) : undefined;
  });
}
