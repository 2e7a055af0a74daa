import { ModelError, quote, unknown } from "../errors.ts";
import { LINE_END } from "../files/text.ts";
import { withOneMu } from "../files/typeset.ts";
import { checkLimit } from "../limits.ts";
import { isBuiltIn } from "./lower.ts";
import { parseRest, type Syntax } from "./parse-expression.ts";
import type { Position } from "./position.ts";
import { type Token, Tokens } from "./tokenize.ts";

const DECLARATIONS = ["param", "input", "state", "output"] as const;
const RATES = ["der", "next"] as const;

export interface Statement {
  readonly kind: (typeof DECLARATIONS)[number] | (typeof RATES)[number] | "local" | "sample" | "when";
  readonly name: string;
  /** Empty for an input that has no default. */
  readonly value: Syntax;
  readonly at: Position;
  /** From a comment such as `# [rad/s] shaft speed`. */
  readonly unit: string;
  readonly description: string;
  /** Of a `sample` line. */
  readonly offset?: Syntax;
  /** Of a `when` line, whose value is its condition. */
  readonly resets?: readonly Pick<Statement, "name" | "value" | "at">[];
}

/** The statements of a text, by kind, each in the order written. */
export type Equations = Readonly<Record<Statement["kind"], readonly Statement[]>>;

const isOneOf = <T extends string>(words: readonly T[], text: string): text is T => words.includes(text as T);

export function parseEquations(text: string): Equations {
  const equations: Record<Statement["kind"], Statement[]> = {
    param: [],
    input: [],
    state: [],
    output: [],
    der: [],
    next: [],
    local: [],
    sample: [],
    when: [],
  };
  const declared = new Map<string, Statement>();
  checkLimit("textLength", text.length);
  let terms = 0;
  const lines = withOneMu(text).split(LINE_END);
  lines.forEach((line, index) => {
    const statement = parseLine(line, index + 1);
    if (!statement) return;
    terms += [statement, ...(statement.resets ?? [])].reduce((sum, { value }) => sum + value.length, 1);
    checkLimit("graph", terms, statement.at);
    equations[statement.kind].push(statement);
    if (statement.kind === "local" || isOneOf(DECLARATIONS, statement.kind)) declare(statement, declared);
  });
  checkStates(equations, declared);
  checkParameters(equations, declared);
  return equations;
}

function parseLine(line: string, number: number): Statement | undefined {
  const hash = line.includes("#") ? line.indexOf("#") : line.length;
  if (hash === 0) return undefined;
  checkLimit("expressionLength", hash, { line: number });
  const tokens = new Tokens(line.slice(0, hash), number);
  if (tokens.peek().kind === "end") return undefined;
  const [, unit = "", description = ""] = /^\s*(?:\[([^\]]*)\])?(.*)$/s.exec(line.slice(hash + 1))!;

  const statement = (kind: Statement["kind"], { text, at }: Token, value: Syntax): Statement => {
    return { kind, name: text, value, at, unit: unit.trim(), description: description.trim() };
  };
  const rightSide = (): Syntax => {
    tokens.expect("=");
    return parseRest(tokens);
  };

  // A keyword is an ordinary name wherever it is followed by "=".
  const first = tokens.expectName();
  const keyword = first.text;
  if (tokens.peek().text === "=") return statement("local", first, rightSide());
  if (keyword === "sample") {
    const period = statement(keyword, first, parseRest(tokens, "from"));
    return tokens.accept("from") ? { ...period, offset: parseRest(tokens) } : period;
  }
  if (keyword === "when") return { ...statement(keyword, first, parseRest(tokens, ":")), resets: parseResets(tokens) };
  if (isOneOf(DECLARATIONS, keyword)) {
    const name = tokens.expectName();
    return statement(keyword, name, keyword === "input" && tokens.peek().kind === "end" ? [] : rightSide());
  }
  if (isOneOf(RATES, keyword)) {
    tokens.expect("(");
    const name = tokens.expectName();
    tokens.expect(")");
    return statement(keyword, name, rightSide());
  }
  if (tokens.peek().kind !== "name" && tokens.peek().text !== "(") tokens.refuse('"="');
  throw new ModelError(unknown("statement", keyword, [...DECLARATIONS, ...RATES, "sample", "when"]), first.at);
}

function parseResets(tokens: Tokens): NonNullable<Statement["resets"]> {
  const resets = new Map<string, Pick<Statement, "name" | "value" | "at">>();
  tokens.expect(":");
  do {
    const { text: name, at } = tokens.expectName();
    if (resets.has(name)) throw new ModelError(`this line already resets ${quote(name)}.`, at);
    tokens.expect("=");
    resets.set(name, { name, at, value: parseRest(tokens, ";") });
  } while (tokens.accept(";") && tokens.peek().kind !== "end");
  return [...resets.values()];
}

function declare(statement: Statement, declared: Map<string, Statement>): void {
  const { name, at } = statement;
  if (isBuiltIn(name)) throw new ModelError(`${quote(name)} is built in. Choose another name.`, at);
  const earlier = declared.get(name);
  if (earlier) throw new ModelError(`${quote(name)} is already defined on line ${earlier.at.line}.`, at);
  declared.set(name, statement);
}

/** Each state has one `der` or one `next`, or else a `when`; and `next` has its period. */
function checkStates({ state, der, next, sample, when }: Equations, declared: Map<string, Statement>): void {
  const resets = when.flatMap((line) => line.resets!);
  for (const { name, at } of [...der, ...next, ...resets].sort((a, b) => a.at.line! - b.at.line!)) {
    if (declared.get(name)?.kind === "state") continue;
    const states = state.map((other) => other.name);
    const advice = `Declare it with "state ${name} = 0".`;
    const isMisspelt = !declared.has(name) && states.length > 0;
    throw new ModelError(isMisspelt ? unknown("state", name, states) : `${quote(name)} is not a state. ${advice}`, at);
  }
  const moved = new Map<string, Statement>();
  for (const rate of [...der, ...next].sort((a, b) => a.at.line! - b.at.line!)) {
    const { name, at } = rate;
    const earlier = moved.get(name);
    if (earlier) throw new ModelError(`${quote(name)} already has its ${earlier.kind} on line ${earlier.at.line}.`, at);
    moved.set(name, rate);
  }
  const reset = new Set(resets.map(({ name }) => name));
  const idle = state.find(({ name }) => !moved.has(name) && !reset.has(name));
  if (idle) {
    const { name, at } = idle;
    throw new ModelError(`the state ${quote(name)} needs a line "der(${name}) = …" or "next(${name}) = …".`, at);
  }
  if (next[0] && !sample[0])
    throw new ModelError('"next" needs a period: add a line such as "sample 0.01".', next[0].at);
  if (sample[1]) throw new ModelError(`the period is already set on line ${sample[0]!.at.line}.`, sample[1].at);
}

function checkParameters({ param, sample }: Equations, declared: Map<string, Statement>): void {
  for (const { kind, value, offset = [] } of [...param, ...sample]) {
    for (const step of [...value, ...offset]) {
      if (step.kind !== "name" || (declared.get(step.name)?.kind ?? "param") === "param") continue;
      throw new ModelError(`${quote(step.name)} is not a parameter, so a "${kind}" line cannot use it.`, step.at);
    }
  }
}
