import { type Expr, isParameter, nodesOf, semanticsOf, type Variable } from "@loopwire/core";

/** Where a leaf's value is. */
export type Cell = readonly [array: Float64Array, index: number];

/** Works an expression out again and again, from the cells of its leaves, and allocates nothing. */
export function tapeOf(expr: Expr, cellOf: (leaf: Variable) => Cell): () => number {
  const nodes = nodesOf([expr]);
  const places = new Map(nodes.map((node, i) => [node, i]));
  const m = new Float64Array(nodes.length);
  const loads: { to: number; array: Float64Array; index: number }[] = [];
  const steps: { to: number; apply: (a: number, b: number, c: number) => number; a: number; b: number; c: number }[] =
    [];
  nodes.forEach((node, to) => {
    if (node.kind === "operation") {
      const [a = 0, b = 0, c = 0] = node.args.map((arg) => places.get(arg)!);
      steps.push({ to, apply: semanticsOf(node.name).apply, a, b, c });
    } else if (node.kind === "constant" || isParameter(node)) m[to] = node.value;
    else {
      const [array, index] = cellOf(node);
      loads.push({ to, array, index });
    }
  });
  return () => {
    for (const { to, array, index } of loads) m[to] = array[index]!;
    for (const { to, apply, a, b, c } of steps) m[to] = apply(m[a]!, m[b]!, m[c]!);
    return m[m.length - 1]!;
  };
}
