import { type Expr, type Primitive, type Variable, withArgs } from "./expr.ts";

/** Keeps one copy of each distinct node, so that equal subexpressions become one object. */
export class NodePool {
  readonly #ids = new Map<Expr, number>();
  readonly #primitives = new Map<Primitive, number>();
  readonly #byKey = new Map<string, Expr>();

  /** The node's arguments must come from this pool. */
  share(node: Expr): Expr {
    if (this.#ids.has(node)) return node;
    if (node.kind !== "variable") {
      const key = this.#keyOf(node);
      const twin = this.#byKey.get(key);
      if (twin) return twin;
      this.#byKey.set(key, node);
    }
    this.#ids.set(node, this.#ids.size);
    return node;
  }

  #keyOf(node: Exclude<Expr, Variable>): string {
    if (node.kind === "constant") return Object.is(node.value, -0) ? "-0" : String(node.value);
    const ids = node.args.map((arg) => this.#ids.get(arg)!);
    if (node.name === "add" || node.name === "multiply") ids.sort((a, b) => a - b);
    const { primitive } = node;
    if (primitive && !this.#primitives.has(primitive)) this.#primitives.set(primitive, this.#primitives.size);
    return `${node.name}${primitive ? this.#primitives.get(primitive) : ""} ${ids.join()}`;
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
  const linked = new Map<Expr, Expr>();

  const sourcesOf = (node: Expr): readonly Expr[] => {
    if (node.kind !== "variable") return node.kind === "operation" ? node.args : [];
    const definition = definitionOf(node);
    return definition ? [definition] : [];
  };

  const rebuild = (node: Expr, sources: Expr[]): Expr =>
    pool.share(node.kind === "operation" ? withArgs(node, sources) : (sources[0] ?? node));

  return (root) => {
    const known = linked.get(root);
    if (known) return known;
    // The nodes from the root down to the one in hand.
    const stack = [{ node: root, sources: sourcesOf(root) }];
    const open = new Set([root]);
    while (stack.length > 0) {
      const { node, sources } = stack.at(-1)!;
      const next = sources.find((source) => !linked.has(source));
      if (!next) {
        const linkedSources = sources.map((source) => linked.get(source)!);
        linked.set(node, rebuild(node, linkedSources));
        open.delete(node);
        stack.pop();
      } else if (open.has(next)) {
        const path = stack.map((frame) => frame.node);
        const cycle = [next, ...path.slice(path.indexOf(next) + 1).reverse()];
        const [at, standIn] = cut(cycle.filter((member) => member.kind === "variable"));
        linked.set(at, pool.share(standIn));
        for (const frame of stack.splice(path.indexOf(at))) open.delete(frame.node);
      } else {
        stack.push({ node: next, sources: sourcesOf(next) });
        open.add(next);
      }
    }
    return linked.get(root)!;
  };
}
