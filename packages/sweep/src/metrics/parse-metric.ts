// A metric is an expression in which reductions stand as numbers: max(abs(e) from 2 to 5) / final(target).
import { FUNCTIONS, ModelError, parseRest, type Syntax, TOKEN_WITH_PATHS, Tokens, unknown } from "@loopwire/core";
import { type Reducer, REDUCERS } from "./reductions.ts";

export interface ParsedReduction {
  /** What the metric's own syntax calls it. No formula can spell this name. */
  readonly name: string;
  readonly reducer: Reducer;
  readonly signal: Syntax;
  readonly from?: Syntax;
  readonly to?: Syntax;
}

export interface ParsedMetric {
  readonly syntax: Syntax;
  readonly reductions: readonly ParsedReduction[];
}

/** Whether the call that comes next has one argument. With more, max and min are the usual functions. */
function hasOneArgument(tokens: Tokens): boolean {
  for (let ahead = 2, depth = 1; depth > 0 && tokens.peek(ahead).kind !== "end"; ahead++) {
    const { text } = tokens.peek(ahead);
    if (text === "," && depth === 1) return false;
    depth += Number(text === "(" || text === "[") - Number(text === ")" || text === "]");
  }
  return true;
}

export function parseMetric(formula: string): ParsedMetric {
  const tokens = new Tokens(formula, undefined, TOKEN_WITH_PATHS);
  const reductions: ParsedReduction[] = [];
  let isInside = false;

  function operand(): string | undefined {
    const { text, at } = tokens.peek();
    if (/^["']/.test(text)) return tokens.take().text.slice(1, -1);
    if (tokens.peek(1).text !== "(") return undefined;
    const reducer = REDUCERS.get(text);
    if (FUNCTIONS.has(text) && !(reducer && hasOneArgument(tokens))) return undefined;
    if (!reducer) throw new ModelError(unknown("function", text, [...REDUCERS.keys(), ...FUNCTIONS.keys()]), at);
    if (isInside) throw new ModelError("a reduction cannot stand inside another.", at);
    tokens.take();
    tokens.take();
    isInside = true;
    const part = (): Syntax => parseRest(tokens, ["from", "to", ")", ","], operand);
    const signal = part();
    const from = tokens.accept("from") ? part() : undefined;
    const to = tokens.accept("to") ? part() : undefined;
    if (!tokens.accept(")")) tokens.refuse('")"', `A window is written ${text}(x from 2 to 5).`);
    isInside = false;
    const name = `"${reductions.length}'`;
    reductions.push({ name, reducer, signal, from, to });
    return name;
  }

  return { syntax: parseRest(tokens, [], operand), reductions };
}
