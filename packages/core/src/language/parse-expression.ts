import { count, ModelError, quote, unknown } from "../errors.ts";
import { op } from "../graph/expr.ts";
import { checkLimit } from "../limits.ts";
import { FUNCTIONS, primitive, type Rule } from "./functions.ts";
import type { Position } from "./position.ts";
import { type Token, Tokens } from "./tokenize.ts";

type Instruction = { readonly at: Position } & (
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "apply"; readonly symbol: string; readonly rule: Rule; readonly count: number }
  | { readonly kind: "vector"; readonly count: number }
  | { readonly kind: "index"; readonly index: number }
);

/** A parsed expression in postfix order, which can be walked without recursion however long it is. */
export type Syntax = readonly Instruction[];

const COMPARISON = 4;
const UNARY = 7;

const BINARY = new Map<string, readonly [precedence: number, rule: Rule]>([
  ["||", [1, primitive("or")]],
  ["&&", [2, primitive("and")]],
  ["==", [3, primitive("equal")]],
  ["!=", [3, primitive("notEqual")]],
  ["<", [COMPARISON, primitive("less")]],
  ["<=", [COMPARISON, primitive("lessOrEqual")]],
  [">", [COMPARISON, (a, b) => op("less", b, a)]],
  [">=", [COMPARISON, (a, b) => op("lessOrEqual", b, a)]],
  ["+", [5, primitive("add")]],
  ["-", [5, primitive("subtract")]],
  ["*", [6, primitive("multiply")]],
  ["/", [6, primitive("divide")]],
  ["%", [6, primitive("remainder")]],
  ["^", [8, primitive("pow")]],
]);

const PREFIX = new Map<string, Rule>([
  ["-", primitive("negate")],
  ["!", primitive("not")],
  ["+", (a) => a],
]);

/** A number, an expression of parameters and `t`, or a vector of those. */
export type Quantity = number | string | readonly (number | string)[];

export function parseQuantity(value: Quantity): Syntax {
  const at = { column: 1 };
  if (typeof value === "string") {
    checkLimit("expressionLength", value.length);
    return parseRest(new Tokens(value));
  }
  if (typeof value === "number") return [{ kind: "number", value, at }];
  checkLimit("width", value.length);
  return [...value.flatMap(parseQuantity), { kind: "vector", count: value.length, at }];
}

/**
 * Parses what is left of a line, as one expression. It may end before a mark in `until`, which it leaves.
 * `operand` is asked first at each name, and may read an operand of a wider language, and return a name for it.
 */
export function parseRest(
  tokens: Tokens,
  until: string | readonly string[] = [],
  operand?: () => string | undefined,
): Syntax {
  const code: Instruction[] = [];
  let depth = 0;

  const apply = ({ text, at }: Token, rule: Rule, count: number): void => {
    code.push({ kind: "apply", symbol: text, rule, count, at });
  };

  function nested(parse: () => void): void {
    checkLimit("expressionDepth", ++depth, tokens.peek().at);
    parse();
    depth--;
  }

  function conditional(): void {
    binary(1);
    const mark = tokens.peek();
    if (!tokens.accept("?")) return;
    nested(conditional);
    tokens.expect(":");
    nested(conditional);
    apply(mark, primitive("select"), 3);
  }

  function binary(lowest: number): void {
    unary();
    for (let previous = 0; ;) {
      const [precedence = 0, rule] = BINARY.get(tokens.peek().text) ?? [];
      if (!rule || precedence < lowest) return;
      const operator = tokens.take();
      if (precedence === COMPARISON && previous === COMPARISON) {
        throw new ModelError("comparisons do not chain. Write a < b && b < c.", operator.at);
      }
      nested(() => binary(operator.text === "^" ? precedence : precedence + 1));
      apply(operator, rule, 2);
      previous = precedence;
    }
  }

  function unary(): void {
    const rule = PREFIX.get(tokens.peek().text);
    if (rule) {
      const operator = tokens.take();
      nested(() => binary(UNARY));
      return apply(operator, rule, 1);
    }
    primary();
    while (tokens.accept("[")) {
      if (!/^\d+$/.test(tokens.peek().text)) tokens.refuse("a whole number, counted from 0");
      const { text, at } = tokens.take();
      code.push({ kind: "index", index: Number(text), at });
      tokens.expect("]");
    }
  }

  function primary(): void {
    const { kind, text, at } = tokens.peek();
    if (kind === "number") {
      const value = Number(tokens.take().text);
      if (!Number.isFinite(value)) throw new ModelError(`${text} is too large a number.`, at);
      code.push({ kind, value, at });
    } else if (kind === "name") {
      const special = operand?.();
      if (special !== undefined) return void code.push({ kind, name: special, at });
      const name = tokens.take();
      if (tokens.accept("(")) call(name);
      else code.push({ kind, name: text, at });
    } else if (tokens.accept("(")) {
      nested(conditional);
      tokens.expect(")");
    } else if (tokens.accept("[")) {
      code.push({ kind: "vector", count: list("]"), at });
    } else {
      const isPower = text === "*" && tokens.peek(-1).text === "*";
      tokens.refuse("a number, a name or a bracket", isPower ? "A power is written a^b." : "");
    }
  }

  function call(name: Token): void {
    const callee = FUNCTIONS.get(name.text);
    if (!callee) throw new ModelError(unknown("function", name.text, FUNCTIONS.keys()), name.at);
    const given = tokens.accept(")") ? 0 : list(")");
    if (callee.variadic ? given < callee.arity : given !== callee.arity) {
      const wanted = `${callee.variadic ? "at least " : ""}${count(callee.arity, "argument")}`;
      throw new ModelError(`${quote(name.text)} takes ${wanted}, not ${given}.`, name.at);
    }
    checkLimit("arguments", given, name.at);
    apply(name, callee.rule, given);
  }

  function list(close: string): number {
    let length = 0;
    do {
      nested(conditional);
      length++;
    } while (tokens.accept(","));
    tokens.expect(close);
    return length;
  }

  conditional();
  const { kind, text } = tokens.peek();
  if (kind !== "end" && ![until].flat().includes(text)) tokens.refuse("an operator", adviceFor(kind, text));
  return code;
}

function adviceFor(kind: Token["kind"], text: string): string {
  if (kind === "name" || text === "(") return "A product needs its *.";
  if (text === ",") return "Decimals take a point, and a vector is written [a, b].";
  if (text === "=") return "Equality is tested with ==.";
  return text === ";" ? "Write one statement a line." : "";
}
