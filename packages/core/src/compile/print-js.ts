// Generated code holds only numbers, operators and names made here. None of the user's text reaches it.
import type { Constant, Expr, Operation, Primitive, Variable } from "../graph/expr.ts";
import { semanticsOf } from "../graph/operations.ts";
import { fold } from "../graph/traverse.ts";
import type { Layout } from "./layout.ts";

export type Assignment = readonly [target: Variable, value: Expr];

export type Routine = (context: Float64Array) => void;

/** V8 does not optimise a very long function, so a routine is cut into pieces of this many lines. */
const PIECE_LINES = 500;

const literal = (value: number): string => (value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`);

export const printFunction = (name: string, lines: readonly string[], parameters = "m"): string =>
  [`function ${name}(${parameters}) {`, ...lines.map((line) => `  ${line}`), "}"].join("\n");

/** Prints routines that work on one layout. */
export class Printer {
  /** Those that the routines call, each with its number. */
  readonly primitives = new Map<Primitive, number>();
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Prints `function name(m)`, which makes the assignments in order, on the context `m`. */
  routine(name: string, assignments: readonly Assignment[]): string {
    const [layout, primitives] = [this.#layout, this.primitives];
    const pieces: string[][] = [[]];
    const locals = new Map<Expr, { readonly name: string; readonly piece: number; spill?: number }>();
    const firstResults = new Map<Expr, number>();
    const visited = new Map<Expr, void>();

    function operand(node: Expr): string {
      if (node.kind === "constant") return literal(node.value);
      if (node.kind === "variable") return `m[${layout.slotOf(node)}]`;
      if (node.name === "result") return `m[${firstResults.get(node.args[0]!)! + (node.args[1] as Constant).value}]`;
      const local = locals.get(node)!;
      if (local.piece === pieces.length - 1) return local.name;
      if (local.spill === undefined)
        pieces[local.piece]!.push(`m[${(local.spill = layout.reserve(1))}] = ${local.name};`);
      return `m[${local.spill}]`;
    }

    function write(line: () => string): void {
      if (pieces.at(-1)!.length >= PIECE_LINES) pieces.push([]);
      pieces.at(-1)!.push(line());
    }

    function invoke(node: Operation, primitive: Primitive): void {
      const at = layout.reserve(node.args.length + primitive.resultCount);
      if (!primitives.has(primitive)) primitives.set(primitive, primitives.size);
      node.args.forEach((arg, i) => write(() => `m[${at + i}] = ${operand(arg)};`));
      write(() => `p${primitives.get(primitive)}(m, ${at});`);
      firstResults.set(node, at + node.args.length);
    }

    function compute(node: Expr): void {
      if (node.kind !== "operation" || node.name === "result") return;
      if (node.primitive) return invoke(node, node.primitive);
      const local = `v${locals.size}`;
      write(() => {
        const [a = "", b = "", c = ""] = node.args.map(operand);
        return `const ${local} = ${semanticsOf(node.name).js(a, b, c)};`;
      });
      locals.set(node, { name: local, piece: pieces.length - 1 });
    }

    for (const [target, value] of assignments) {
      fold([value], compute, visited);
      write(() => `${operand(target)} = ${operand(value)};`);
    }

    if (pieces.length === 1) return printFunction(name, pieces[0]!);
    const calls = pieces.map((_, i) => `${name}${i}(m);`);
    return [...pieces.map((lines, i) => printFunction(`${name}${i}`, lines)), printFunction(name, calls)].join("\n");
  }
}

/** Turns printed functions into live ones, and returns those that are named, with their source. */
export function link<Routines>(
  functions: readonly string[],
  names: readonly (keyof Routines & string)[],
  { primitives }: Printer,
): Routines & { readonly source: string } {
  const bindings = [...primitives.values()].map((i) => `const p${i} = primitives[${i}].run;`);
  const source = ['"use strict";', ...bindings, ...functions, `return { ${names.join(", ")} };`].join("\n");
  return { ...(new Function("primitives", source)([...primitives.keys()]) as Routines), source };
}
