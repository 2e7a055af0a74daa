// The C form of each operation of the graph.
import { type OperationName, UNARY_FUNCTIONS } from "@loopwire/core/printing";
import type { Dialect } from "./dialect.ts";

/** How tightly a piece of code binds. */
export const Binding = { choice: 0, logic: 1, comparison: 2, sum: 3, product: 4, prefix: 5, atom: 6 } as const;

export interface Code {
  readonly text: string;
  readonly binding: number;
  /** It is an int that is 1 or 0, and not a real. */
  readonly isTruth?: boolean;
}

/** What the forms may ask for. */
export interface Support {
  readonly dialect: Dialect;
  /** A function of c/helpers.c, which is then printed. */
  helper(name: string): string;
}

export const atom = (text: string, isTruth = false): Code => ({ text, binding: Binding.atom, isTruth });

const within = ({ text, binding }: Code, least: number): string => (binding >= least ? text : `(${text})`);

export const asReal = (code: Code): Code =>
  code.isTruth ? { text: `(real)${within(code, Binding.atom)}`, binding: Binding.prefix } : code;

export const asTruth = (code: Code): Code =>
  code.isTruth ? code : { text: `${within(code, Binding.sum)} != 0`, binding: Binding.comparison, isTruth: true };

export const called = (name: string, args: readonly Code[], isTruth = false): Code =>
  atom(`${name}(${args.map((arg) => asReal(arg).text).join(", ")})`, isTruth);

export const negation = (code: Code): Code => ({
  text: `!${within(asTruth(code), Binding.atom)}`,
  // So that it gets brackets beside a comparison or another prefix.
  binding: Binding.comparison,
  isTruth: true,
});

type Form = (args: readonly [Code, Code, Code], support: Support) => Code;

/** Nothing is regrouped: a + (b + c) keeps its brackets. */
const infix =
  (symbol: string, binding: number): Form =>
  ([a, b]) => ({ text: `${within(asReal(a), binding)} ${symbol} ${within(asReal(b), binding + 1)}`, binding });

const comparison =
  (symbol: string): Form =>
  ([a, b]) => ({
    text: `${within(asReal(a), Binding.sum)} ${symbol} ${within(asReal(b), Binding.sum)}`,
    binding: Binding.comparison,
    isTruth: true,
  });

const logic =
  (symbol: string): Form =>
  (args) => ({
    text: args.map((arg) => within(asTruth(arg), Binding.comparison)).join(` ${symbol} `),
    binding: Binding.logic,
    isTruth: true,
  });

const library =
  (name: string): Form =>
  (args, { dialect, helper }) => {
    if (/^(log2|a...h)$/.test(name)) helper("rare_math");
    const isPeriodic = dialect.isFloat && /^(sin|cos|tan)$/.test(name);
    return called(dialect.math(name), isPeriodic ? [called(helper("unwound"), args)] : args);
  };

const helped =
  (name: string): Form =>
  (args, { helper }) =>
    called(helper(name), args);

const unaryFunctions = Object.fromEntries(UNARY_FUNCTIONS.map((name) => [name, library(name)])) as Record<
  (typeof UNARY_FUNCTIONS)[number],
  Form
>;

export const FORMS: Readonly<Record<Exclude<OperationName, "call" | "result">, Form>> = {
  ...unaryFunctions,
  abs: library("fabs"),
  sign: helped("sign"),
  add: infix("+", Binding.sum),
  subtract: infix("-", Binding.sum),
  multiply: infix("*", Binding.product),
  divide: infix("/", Binding.product),
  remainder: library("fmod"),
  mod: helped("modulo"),
  negate: ([a]) => ({ text: `-${within(asReal(a), Binding.atom)}`, binding: Binding.prefix }),
  pow: (args, support) => (/^-?\d[\d.e-]*f?$/.test(args[1].text) ? library("pow") : helped("power"))(args, support),
  atan2: library("atan2"),
  min: helped("minimum"),
  max: helped("maximum"),
  round: library("round"),
  less: comparison("<"),
  lessOrEqual: comparison("<="),
  equal: comparison("=="),
  notEqual: (args, support) =>
    args[0].isTruth && /^0\.0f?$/.test(args[1].text) ? args[0] : comparison("!=")(args, support),
  and: logic("&&"),
  or: logic("||"),
  not: ([a]) => negation(a),
  select: ([condition, a, b]) => ({
    text: `${within(asTruth(condition), Binding.comparison)} ? ${within(asReal(a), Binding.sum)} : ${asReal(b).text}`,
    binding: Binding.choice,
  }),
  atInstants: ([a]) => a,
  orElse: helped("or_else"),
};
