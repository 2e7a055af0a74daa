import { spend } from "./budget.ts";
import { type OperationName, semanticsOf } from "./operations.ts";

export interface Constant {
  readonly kind: "constant";
  readonly value: number;
}

/** A leaf that stands for a number kept elsewhere. Two variables are the same only if they are one object. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
}

export interface Operation {
  readonly kind: "operation";
  /** @internal */
  readonly name: OperationName;
  /** @internal */
  readonly args: readonly Expr[];
  /** What a "call" runs. @internal */
  readonly primitive?: Primitive;
}

/** What a primitive does, as data, so that it can be printed in another language. */
export type PrimitiveForm =
  | { readonly kind: "uniform" }
  | { readonly kind: "entry" | "nearest" | "mark"; readonly entries: Float64Array }
  | {
      readonly kind: "root";
      readonly unknowns: readonly Variable[];
      readonly givens: readonly Variable[];
      /** For each equation [its slopes | its residual], and then the scale of the residuals. */
      rows(): readonly Expr[];
    };

/** A function of the graph that is more than arithmetic: a table, noise, a root finder or the user's own. */
export interface Primitive {
  readonly resultCount: number;
  /** The user's own function has none. */
  readonly form?: PrimitiveForm;
  /** Reads its arguments from `memory[at]` on, and writes its results straight after them. */
  run(memory: Float64Array, at: number): void;
  /** The rates of its results. Without this, they move only by jumps. */
  rates?(args: readonly Expr[], argRates: readonly Expr[], results: readonly Expr[]): Expr[];
  /** For one that gives the index of the mark nearest to its argument: where mark `index` is. */
  markAt?(index: Expr): Expr;
}

/** A scalar node of the expression graph. */
export type Expr = Constant | Variable | Operation;

/** A number or a vector, as one expression for each element. */
export type Signal = readonly Expr[];

export const constant = (value: number): Constant => ({ kind: "constant", value });
export const variable = (name: string): Variable => ({ kind: "variable", name });

export const ZERO: Constant = constant(0);
export const ONE: Constant = constant(1);
export const TIME: Variable = variable("t");

export const isConstant = (expr: Expr | undefined, value: number): boolean =>
  expr?.kind === "constant" && Object.is(expr.value, value);

/**
 * Builds a node, folding what is already known. Only rules that keep every bit of the result are used:
 * `x * 0` stays, since `x` may be NaN, and nothing is regrouped.
 */
export function op(name: OperationName, ...args: Expr[]): Expr {
  spend(1);
  if (args.every((arg) => arg.kind === "constant")) {
    const [a = 0, b = 0, c = 0] = args.map((arg) => arg.value);
    return constant(semanticsOf(name).apply(a, b, c));
  }
  return simplify(name, args as [Expr, Expr, Expr]) ?? { kind: "operation", name, args };
}

/** The results of a primitive. */
export const call = (primitive: Primitive, args: readonly Expr[]): Expr[] =>
  resultsOf({ kind: "operation", name: "call", args, primitive });

export const resultsOf = (node: Operation): Expr[] =>
  Array.from({ length: node.primitive!.resultCount }, (_, i) => op("result", node, constant(i)));

/** The same operation on other arguments. */
export function withArgs(node: Operation, args: Expr[]): Expr {
  if (args.every((arg, i) => arg === node.args[i])) return node;
  return node.primitive ? { ...node, args } : op(node.name, ...args);
}

/** The arguments of an operation of this name. None for any other node. */
export const argsOf = (expr: Expr, name: OperationName): readonly Expr[] =>
  expr.kind === "operation" && expr.name === name ? expr.args : [];

export const isZero = (expr: Expr): boolean => expr.kind === "constant" && expr.value === 0;

function simplify(name: OperationName, [a, b, c]: [Expr, Expr, Expr]): Expr | undefined {
  switch (name) {
    case "multiply":
      return isConstant(a, 1) ? b : isConstant(b, 1) ? a : undefined;
    case "divide":
      return isConstant(b, 1) ? a : undefined;
    case "subtract":
      return isConstant(b, 0) ? a : undefined;
    case "pow":
      return isConstant(b, 1) ? a : isConstant(b, 2) ? op("multiply", a, a) : undefined;
    case "negate":
      return a.kind === "operation" && a.name === "negate" ? a.args[0] : undefined;
    case "select":
      return a.kind === "constant" ? (a.value !== 0 ? b : c) : b === c ? b : undefined;
    default:
      return undefined;
  }
}

/** Element `index` of a signal. A number stands for every element. */
export const elementOf = (signal: Signal, index: number): Expr => signal[Math.min(index, signal.length - 1)]!;

export const widen = (signal: Signal, width: number): Signal =>
  signal.length === width ? signal : Array.from({ length: width }, (_, index) => elementOf(signal, index));

/** `x` for a number, and `x[1]` for an element of a vector. */
export const elementName = (name: string, index: number, width: number): string =>
  width === 1 ? name : `${name}[${index}]`;
