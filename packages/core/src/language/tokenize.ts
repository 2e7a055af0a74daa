import { ModelError, quote } from "../errors.ts";
import { fromSuperscript, SUPERSCRIPT_NUMBER, TIMES, visible, withPlainSigns } from "../files/typeset.ts";
import { refuseCutNumber, refuseDoubt, refuseFallenPower, refuseLooseSign } from "./doubts.ts";
import type { Position } from "./position.ts";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly at: Position;
}

// The two joiners are parts of Persian and Indic words.
const NAME = String.raw`[\p{L}_](?:[\p{L}\p{M}\p{Nd}_₀-₉]|\u200c|\u200d)*`;
// Papers part thousands with a thin space.
const NUMBER = String.raw`(?:(?:\d{1,3}(?:[\u2009\u202f]\d{3}){1,6}(?!\d)|\d+)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const SYMBOL = String.raw`<=|>=|==|!=|&&|\|\||[-+*/%^<>!?:()[\],;=≤⩽≥⩾≠÷∕⁄${TIMES}]|${SUPERSCRIPT_NUMBER}`;
const tokenWith = (name: string): RegExp => new RegExp(String.raw`\s+|(${NUMBER})|(${name})|(${SYMBOL})`, "uy");
const TOKEN = tokenWith(NAME);
/** For text that names columns and settings: a name may be a path, as Motor.speed is, or anything in quotes. */
export const TOKEN_WITH_PATHS = tokenWith(String.raw`${NAME}(?:\.${NAME})*|"[^"]+"|'[^']+'`);
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

/** Signs as they come when pasted from a paper or a word processor. */
const TYPESET = new Map([
  ...Object.entries({ "≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "÷": "/", "∕": "/", "⁄": "/" }),
  ...[...TIMES].map((sign) => [sign, "*"] as const),
]);
const BARE_NUMBER = new RegExp(`^[+-]?${NUMBER}$`, "u");

/** MATLAB's [1 -2 3] is [1,-2,3]. The columns stay as they were. */
const withCommas = (text: string): string =>
  text.replace(/\[([-+.\deE\s]+)\]/g, (whole, inside: string) => {
    const isList = inside
      .trim()
      .split(/[^\S\u2009\u202f]+/)
      .every((word) => BARE_NUMBER.test(word));
    return isList ? whole.replace(/(?<=[\d.])[^\S\u2009\u202f](?!\s*\])/g, ",") : whole;
  });

/** What is in quotes is a name, and keeps its signs. */
const plainly = (source: string): string =>
  visible(source).replace(/["“”„]([^"“”„]+)["“”]|['‘’]([^'‘’]+)['‘’]|[^"“”„'‘’]+/g, (whole, double, single) =>
    double ? `"${double}"` : single ? `'${single}'` : withCommas(withPlainSigns(whole).replaceAll("∆", "Δ")),
  );

const endsOperand = ({ kind, text }: Token): boolean => kind !== "symbol" || text === ")" || text === "]";

export const isName = (text: string): boolean => WHOLE_NAME.test(text);

/** The tokens of one line, with a cursor. */
export class Tokens {
  readonly #tokens: Token[] = [];
  #cursor = 0;

  constructor(source: string, line?: number, pattern = TOKEN) {
    const text = plainly(source);
    const positionOf = (index: number): Position => (line ? { line, column: index + 1 } : { column: index + 1 });
    refuseFallenPower(source, positionOf);
    const brackets: string[] = [];
    for (let index = 0; index < text.length; index = pattern.lastIndex) {
      pattern.lastIndex = index;
      const match = pattern.exec(text);
      const at = positionOf(index);
      if (!match) throw new ModelError(`unexpected ${quote(String.fromCodePoint(text.codePointAt(index)!))}.`, at);
      const [whole, number, name, symbol] = match;
      if (text[pattern.lastIndex] === "·" || whole > "~") refuseDoubt(text, index, at);
      if (number) refuseCutNumber(text, index, at);
      if (whole === "[" || whole === "(") brackets.push(whole);
      else if (whole === "]" || whole === ")") brackets.pop();
      else if ((whole === "-" || whole === "+") && brackets.at(-1) === "[" && endsOperand(this.#tokens.at(-1)!))
        refuseLooseSign(text, index, at);
      if (number) this.#tokens.push({ kind: "number", text: whole.replace(/\s/g, ""), at });
      else if (name) this.#tokens.push({ kind: "name", text: whole, at });
      else if (symbol) this.#addSymbol(whole, at);
    }
    this.#tokens.push({ kind: "end", text: "", at: positionOf(text.trimEnd().length) });
  }

  /** A superscript is a power: x⁻¹ is x^-1. */
  #addSymbol(symbol: string, at: Position): void {
    const [, sign, digits] = (symbol > "~" && /^([+-]?)(\d+)$/.exec(fromSuperscript(symbol))) || [];
    this.#tokens.push({ kind: "symbol", text: digits ? "^" : (TYPESET.get(symbol) ?? symbol), at });
    if (sign) this.#tokens.push({ kind: "symbol", text: sign, at });
    if (digits) this.#tokens.push({ kind: "number", text: digits, at });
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
