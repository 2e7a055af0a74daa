// What a signal averages to while some sides chatter infinitely fast (Filippov).
import { minus, plus, times } from "../graph/differentiate.ts";
import { argsOf, constant, type Expr, isZero, ONE, op, type Variable, withArgs, ZERO } from "../graph/expr.ts";
import { folder, type Rewrite, rewriter, substitution } from "../graph/traverse.ts";

/** A signal that mixes more sides than this, other than by sums and products, is taken at their means. */
const MAX_MIXED = 8;

/** Puts 0 for each of these nodes, and drops the terms that vanish with it. A side among `sliding` counts as equal to 0. */
export function vanishing(zeros: readonly Expr[], sliding: (test: Expr) => boolean = () => false): Rewrite {
  const all = new Set(zeros);
  const differences = zeros.map((zero) => argsOf(zero, "subtract")).filter(({ length }) => length > 0);
  const isReversed = (node: Expr): boolean => {
    const [a, b] = argsOf(node, "subtract");
    return a !== undefined && differences.some(([p, q]) => p === b && q === a);
  };
  return rewriter(
    (node, args) => {
      const [a, b] = args as [Expr, Expr];
      if ((node.name === "equal" || node.name === "notEqual") && sliding(node)) return op(node.name, ZERO, ZERO);
      if (!args.some((arg, i) => isZero(arg) && arg !== node.args[i])) return undefined;
      if (node.name === "multiply") return times(a, b);
      if (node.name === "add") return plus(a, b);
      if (node.name === "subtract") return minus(a, b);
      return node.name === "pow" && isZero(a) && b.kind !== "constant" ? ZERO : undefined;
    },
    (node) => (all.has(node) || isReversed(node) ? ZERO : undefined),
  );
}

/** Each side is +1 for a share (1 + λ) / 2 of the time and −1 for the rest, independently of the others. */
export function averaging(means: ReadonlyMap<Expr, Variable>): Rewrite {
  const sidesIn = folder<readonly Expr[]>((node, args) => (means.has(node) ? [node] : [...new Set(args.flat())]));
  const given = new Map(
    [...means.keys()].map((side) => [side, [1, -1].map((value) => substitution(new Map([[side, constant(value)]])))]),
  );

  const isLinear = (node: Expr): boolean => {
    if (node.kind !== "operation" || sidesIn(node).length > MAX_MIXED || node.name === "result") return true;
    const [a = [], b = []] = node.args.map(sidesIn);
    if (node.name === "multiply") return !a.some((side) => b.includes(side));
    if (node.name === "select") return a.length === 0;
    return node.name === "divide" ? b.length === 0 : ["add", "subtract", "negate"].includes(node.name);
  };

  const mean: Rewrite = rewriter(
    (node, args) => withArgs(node, args),
    (node) => {
      const [side] = sidesIn(node);
      if (!side) return node;
      if (means.has(node)) return means.get(node);
      if (isLinear(node) && argsOf(node, "result").length === 0) return undefined;
      const [above, below] = given.get(side)!.map((rewrite) => mean(rewrite(node))) as [Expr, Expr];
      const share = (sign: "add" | "subtract"): Expr => times(constant(0.5), op(sign, ONE, means.get(side)!));
      return plus(times(share("add"), above), times(share("subtract"), below));
    },
  );
  return mean;
}
