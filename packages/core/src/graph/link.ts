import { type Expr, type Operation, type Variable, withArgs } from "./expr.ts";
import { stir } from "./random.ts";

const COMMUTATIVE = new Set(["add", "multiply"]);

function isTwin(a: Operation, b: Operation): boolean {
  if (a.name !== b.name || a.primitive !== b.primitive || a.args.length !== b.args.length) return false;
  if (a.args.every((arg, i) => arg === b.args[i])) return true;
  return COMMUTATIVE.has(a.name) && a.args[0] === b.args[1] && a.args[1] === b.args[0];
}

/** Keeps one copy of each distinct node, so that equal subexpressions become one object. */
export class NodePool {
  /** A number for each member, which is spread evenly over 30 bits, so that V8 keeps it and their sums small. */
  readonly #hashes = new Map<Expr, number>();
  readonly #constants = new Map<number | string, Expr>();
  /** By the sum of their arguments' hashes. */
  readonly #operations = new Map<number, Operation[]>();

  /** The node's arguments must come from this pool. */
  share(node: Expr): Expr {
    if (this.#hashes.has(node)) return node;
    if (node.kind === "constant") {
      const key = Object.is(node.value, -0) ? "-0" : node.value;
      if (this.#constants.has(key)) return this.#constants.get(key)!;
      this.#constants.set(key, node);
    } else if (node.kind === "operation") {
      let key = 0;
      for (const arg of node.args) key = (key + this.#hashes.get(arg)!) & 0x3fffffff;
      const alike = this.#operations.get(key);
      const twin = alike?.find((other) => isTwin(node, other));
      if (twin) return twin;
      if (alike) alike.push(node);
      else this.#operations.set(key, [node]);
    }
    this.#hashes.set(node, stir(this.#hashes.size + 1) >>> 2);
    return node;
  }
}

/**
 * Returns a function that replaces each variable by its definition, until only variables with none are left.
 * It folds constants and shares subexpressions on the way. A cycle goes to `cut`, in the direction of flow, which
 * names the variable at which to open it, and what is to stand in its place.
 */
export function linker(
  pool: NodePool,
  definitionOf: (leaf: Variable) => Expr | undefined,
  cut: (ring: Variable[]) => readonly [at: Variable, standIn: Variable],
): (expr: Expr) => Expr {
  /** A node that is being linked has null. */
  const linked = new Map<Expr, Expr | null>();

  const sourcesOf = (node: Expr): readonly Expr[] => {
    if (node.kind !== "variable") return node.kind === "operation" ? node.args : [];
    const definition = definitionOf(node);
    return definition ? [definition] : [];
  };

  const rebuild = (node: Expr, sources: Expr[]): Expr =>
    pool.share(node.kind === "operation" ? withArgs(node, sources) : (sources[0] ?? node));

  function open(node: Expr): { node: Expr; sources: readonly Expr[]; done: Expr[] } {
    linked.set(node, null);
    return { node, sources: sourcesOf(node), done: [] };
  }

  return (root) => {
    const known = linked.get(root);
    if (known) return known;
    // The nodes from the root down to the one in hand.
    const stack = [open(root)];
    while (stack.length > 0) {
      const { node, sources, done } = stack[stack.length - 1]!;
      const next = sources[done.length];
      const result = next && linked.get(next);
      if (result) done.push(result);
      else if (!next) {
        linked.set(node, rebuild(node, done));
        stack.pop();
      } else if (result === null) {
        const path = stack.map((frame) => frame.node);
        const cycle = [next, ...path.slice(path.indexOf(next) + 1).reverse()];
        const [at, standIn] = cut(cycle.filter((member) => member.kind === "variable"));
        for (const frame of stack.splice(path.indexOf(at))) linked.delete(frame.node);
        linked.set(at, pool.share(standIn));
      } else stack.push(open(next));
    }
    return linked.get(root)!;
  };
}
