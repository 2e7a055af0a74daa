import { type Expr, type Operation, type Variable, withArgs } from "./expr.ts";
import { semanticsOf } from "./operations.ts";

const PENDING = Symbol("pending");
const NO_ARGS: never[] = [];

/**
 * Gives each node a result, from the results of its arguments, once. It keeps its own stack, because a chain of ten
 * thousand blocks is deeper than the call stack. Where `shortcut` gives a result, the arguments are not visited.
 */
export function fold<T extends NonNullable<unknown>>(
  roots: Iterable<Expr>,
  visit: (node: Expr, args: T[]) => T,
  results = new Map<Expr, T>(),
  shortcut?: (node: Expr) => T | undefined,
): Map<Expr, T> {
  // The nodes from the root down to the one in hand, each with the results of its arguments so far.
  const nodes: Operation[] = [];
  const gathered: T[][] = [];

  /** Returns PENDING if the node has to wait for its arguments. */
  function enter(node: Expr): T | typeof PENDING {
    const known = results.get(node);
    if (known !== undefined) return known;
    const result = shortcut?.(node);
    if (result !== undefined) return finish(node, result);
    if (node.kind !== "operation") return finish(node, visit(node, NO_ARGS));
    nodes.push(node);
    gathered.push([]);
    return PENDING;
  }

  function finish(node: Expr, result: T): T {
    results.set(node, result);
    return result;
  }

  for (const root of roots) {
    for (let result = enter(root); nodes.length > 0;) {
      const node = nodes[nodes.length - 1]!;
      const args = gathered[gathered.length - 1]!;
      if (result !== PENDING) args.push(result);
      result =
        args.length < node.args.length
          ? enter(node.args[args.length]!)
          : finish(node, visit(nodes.pop()!, gathered.pop()!));
    }
  }
  return results;
}

/** A {@link fold} as a function of the root, which shares the work between its calls. */
export function folder<T extends NonNullable<unknown>>(
  visit: (node: Expr, args: T[]) => T,
  shortcut?: (node: Expr) => T | undefined,
): (expr: Expr) => T {
  const results = new Map<Expr, T>();
  return (expr) => results.get(expr) ?? fold([expr], visit, results, shortcut).get(expr)!;
}

/** Every node under the roots, each after its arguments. It does not look inside those that pass `isOpaque`. */
export const nodesOf = (roots: Iterable<Expr>, isOpaque?: (node: Expr) => boolean): Expr[] => [
  ...fold(roots, () => true, undefined, isOpaque && ((node) => isOpaque(node) || undefined)).keys(),
];

export type Rewrite = (expr: Expr) => Expr;

/** Rebuilds a graph from the leaves up. A node for which `rule` gives nothing keeps its operation. */
export const rewriter = (
  rule: (node: Operation, args: Expr[]) => Expr | undefined,
  shortcut?: (node: Expr) => Expr | undefined,
): Rewrite =>
  folder((node, args) => (node.kind === "operation" ? (rule(node, args) ?? withArgs(node, args)) : node), shortcut);

export const substitution = (values: ReadonlyMap<Expr, Expr>): Rewrite =>
  rewriter(
    () => undefined,
    (node) => values.get(node),
  );

/** Returns a function that works out expressions, sharing the work between its calls. */
export function evaluator(valueOf: (leaf: Variable) => number): (expr: Expr) => number {
  const called = new Map<Expr, Float64Array>();
  return folder((node, args) => {
    if (node.kind !== "operation") return node.kind === "constant" ? node.value : valueOf(node);
    const [a = 0, b = 0, c = 0] = args;
    if (node.name === "result") return called.get(node.args[0]!)![b]!;
    if (!node.primitive) return semanticsOf(node.name).apply(a, b, c);
    const memory = new Float64Array(args.length + node.primitive.resultCount);
    memory.set(args);
    node.primitive.run(memory, 0);
    called.set(node, memory.subarray(args.length));
    return 0;
  });
}

/** Returns a function that tells whether an expression has a variable that passes `test`. */
export const dependence = (test: (leaf: Variable) => boolean): ((expr: Expr) => boolean) =>
  folder((node, args) => (node.kind === "variable" ? test(node) : args.includes(true)));
