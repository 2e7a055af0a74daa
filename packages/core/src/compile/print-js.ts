// Generated code holds only numbers, operators and names made here. None of the user's text reaches it.
import type { Expr } from "../graph/expr.ts";
import { semanticsOf } from "../graph/operations.ts";
import { fold } from "../graph/traverse.ts";
import type { Layout } from "./layout.ts";
import type { Assignment } from "./system.ts";

/** V8 does not optimise a very long function, so a routine is cut into pieces of this many lines. */
const PIECE_LINES = 500;

const literal = (value: number): string => (value < 0 || Object.is(value, -0) ? `(-${-value})` : `${value}`);

/** Prints `function name(m)`, which makes the assignments in order, on the context `m`. */
export function printRoutine(name: string, assignments: readonly Assignment[], layout: Layout): string {
  const pieces: string[][] = [[]];
  const locals = new Map<Expr, { readonly name: string; readonly piece: number; spill?: number }>();
  const visited = new Map<Expr, void>();

  function operand(node: Expr): string {
    if (node.kind === "constant") return literal(node.value);
    if (node.kind === "variable") return `m[${layout.slotOf(node)}]`;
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

  function compute(node: Expr): void {
    if (node.kind !== "operation") return;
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

export const printFunction = (name: string, lines: readonly string[]): string =>
  [`function ${name}(m) {`, ...lines.map((line) => `  ${line}`), "}"].join("\n");
