/** What a node of the graph computes. Truth is 1 and falsehood 0; anything but 0 counts as true. */
interface Semantics {
  readonly apply: (a: number, b: number, c: number) => number;
  /** The same, as JavaScript. The arguments are names or literals, so they may be repeated. */
  readonly js: (a: string, b: string, c: string) => string;
}

const infix = (symbol: string, apply: Semantics["apply"]): Semantics => ({
  apply,
  js: (a, b) => `${a} ${symbol} ${b}`,
});

const predicate = (test: (a: number, b: number) => boolean, js: Semantics["js"]): Semantics => ({
  apply: (a, b) => (test(a, b) ? 1 : 0),
  js: (a, b, c) => `${js(a, b, c)} ? 1 : 0`,
});

// prettier-ignore
export const UNARY_FUNCTIONS = [
  "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
  "exp", "log", "log2", "log10", "sqrt", "cbrt", "abs", "sign", "floor", "ceil", "trunc",
] as const;

const unaryFunctions = Object.fromEntries(
  UNARY_FUNCTIONS.map((name): [string, Semantics] => [name, { apply: Math[name], js: (a) => `Math.${name}(${a})` }]),
) as Record<(typeof UNARY_FUNCTIONS)[number], Semantics>;

const binaryFunction = (name: "pow" | "atan2" | "min" | "max"): Semantics => ({
  apply: (a, b) => Math[name](a, b),
  js: (a, b) => `Math.${name}(${a}, ${b})`,
});

const identity: Semantics = { apply: (a) => a, js: (a) => a };

// prettier-ignore
export const OPERATIONS = {
  ...unaryFunctions,
  add: infix("+", (a, b) => a + b),
  subtract: infix("-", (a, b) => a - b),
  multiply: infix("*", (a, b) => a * b),
  divide: infix("/", (a, b) => a / b),
  remainder: infix("%", (a, b) => a % b),
  // The remainder with the sign of the divisor.
  mod: { apply: (a, b) => (a % b * Math.sign(b) < 0 ? a % b + b : a % b), js: (a, b) => `${a} % ${b} * Math.sign(${b}) < 0 ? ${a} % ${b} + ${b} : ${a} % ${b}` },
  negate: { apply: (a) => -a, js: (a) => `-${a}` },
  pow: binaryFunction("pow"),
  atan2: binaryFunction("atan2"),
  min: binaryFunction("min"),
  max: binaryFunction("max"),
  // Halves round away from zero, as in C.
  round: { apply: (a) => Math.sign(a) * Math.round(Math.abs(a)), js: (a) => `Math.sign(${a}) * Math.round(Math.abs(${a}))` },
  less: predicate((a, b) => a < b, (a, b) => `${a} < ${b}`),
  lessOrEqual: predicate((a, b) => a <= b, (a, b) => `${a} <= ${b}`),
  equal: predicate((a, b) => a === b, (a, b) => `${a} === ${b}`),
  notEqual: predicate((a, b) => a !== b, (a, b) => `${a} !== ${b}`),
  and: predicate((a, b) => a !== 0 && b !== 0, (a, b) => `${a} !== 0 && ${b} !== 0`),
  or: predicate((a, b) => a !== 0 || b !== 0, (a, b) => `${a} !== 0 || ${b} !== 0`),
  not: predicate((a) => a === 0, (a) => `${a} === 0`),
  select: { apply: (a, b, c) => (a !== 0 ? b : c), js: (a, b, c) => `${a} !== 0 ? ${b} : ${c}` },
  // A primitive, and one of its results by index. The evaluator and the printer give these two their meaning.
  call: identity,
  result: identity,
  // Its argument matters only at instants, so the solver need not stop at the switches in it, or at those on it.
  atInstants: identity,
  // The first argument, unless it is NaN.
  orElse: { apply: (a, b) => (a === a ? a : b), js: (a, b) => `${a} === ${a} ? ${a} : ${b}` },
} satisfies Record<string, Semantics>;

export type OperationName = keyof typeof OPERATIONS;

export const semanticsOf = (name: OperationName): Semantics => OPERATIONS[name];

/** The operations whose result, or its rate, can jump though their arguments are smooth. */
// prettier-ignore
export const SWITCHES: ReadonlySet<OperationName> = new Set([
  "less", "lessOrEqual", "equal", "notEqual", "and", "or", "not", "select",
  "abs", "sign", "min", "max", "floor", "ceil", "trunc", "round", "remainder", "mod",
] as const);

/** The operations whose result moves only by jumps. */
// prettier-ignore
export const STEPWISE: ReadonlySet<OperationName> = new Set([
  "less", "lessOrEqual", "equal", "notEqual", "and", "or", "not",
  "sign", "floor", "ceil", "trunc", "round", "atInstants",
] as const);
