import { ModelError, quote } from "../errors.ts";

export interface Position {
  /** Absent in an expression that stands alone, such as a setting. */
  readonly line?: number;
  readonly column: number;
}

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly at: Position;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_₀-₉]*`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const SYMBOL = String.raw`<=|>=|==|!=|&&|\|\||[-+*/%^<>!?:()[\],;=≤≥≠]`;
const tokenWith = (name: string): RegExp => new RegExp(String.raw`[\s\u200b]+|(${NUMBER})|(${name})|(${SYMBOL})`, "uy");
const TOKEN = tokenWith(NAME);
/** For text that names columns and settings: a name may be a path, as Motor.speed is, or anything in quotes. */
export const TOKEN_WITH_PATHS = tokenWith(String.raw`${NAME}(?:\.${NAME})*|"[^"]+"|'[^']+'`);
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

// Signs as they come when pasted from a paper or a word processor.
const TYPESET_MINUS = /[−–‐‑]/g;
const TYPESET_TIMES = /[×·⋅∗]/g;
const TYPESET_COMPARISONS = new Map(Object.entries({ "≤": "<=", "≥": ">=", "≠": "!=" }));

export const isName = (text: string): boolean => WHOLE_NAME.test(text);

/** The tokens of one line, with a cursor. */
export class Tokens {
  readonly #tokens: Token[] = [];
  #cursor = 0;

  constructor(source: string, line?: number, pattern = TOKEN) {
    const text = source.normalize().replace(TYPESET_MINUS, "-").replace(TYPESET_TIMES, "*");
    const positionOf = (index: number): Position => (line ? { line, column: index + 1 } : { column: index + 1 });
    for (let index = 0; index < text.length; index = pattern.lastIndex) {
      pattern.lastIndex = index;
      const match = pattern.exec(text);
      const at = positionOf(index);
      if (!match) throw new ModelError(`unexpected ${quote(String.fromCodePoint(text.codePointAt(index)!))}.`, at);
      const [whole, number, name, symbol] = match;
      const kind = number ? "number" : name ? "name" : symbol ? "symbol" : undefined;
      if (kind) this.#tokens.push({ kind, text: TYPESET_COMPARISONS.get(whole) ?? whole, at });
    }
    this.#tokens.push({ kind: "end", text: "", at: positionOf(text.trimEnd().length) });
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#cursor + ahead] ?? this.#tokens.at(-1)!;
  }

  take(): Token {
    const token = this.peek();
    this.#cursor++;
    return token;
  }

  /** Takes the next token if it is this symbol. */
  accept(symbol: string): boolean {
    const found = this.peek().text === symbol;
    if (found) this.#cursor++;
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.refuse(quote(symbol));
  }

  expectName(): Token {
    return this.peek().kind === "name" ? this.take() : this.refuse("a name");
  }

  refuse(expected: string, advice = ""): never {
    const { kind, text, at } = this.peek();
    const found = kind === "end" ? "the line ends" : `found ${quote(text)}`;
    throw new ModelError(`expected ${expected}, but ${found}.${advice && ` ${advice}`}`, at);
  }
}
