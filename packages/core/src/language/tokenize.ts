import { ModelError, quote } from "../errors.ts";
import { fromSuperscript, SUPERSCRIPT_NUMBER, TIMES, visible, withPlainSigns } from "../files/typeset.ts";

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
/** Some journals write one and a half as 1·5. */
const RAISED_POINT = /(?<![\p{L}\d_.^])\d+·(?!10(?:\^|[⁺⁻⁰¹²³⁴-⁹]))\d+(?![\d.])/uy;
/** 2×10⁻³, as it is copied from a PDF. */
const FALLEN_POWER = /[×·⋅]\s?10\s?-(\d+)/y;
/** And 2×10³. */
const SUNKEN_POWER = /[×·⋅]\s?10([1-9]|1\d)(?![\d.])/y;
/** And 10⁻³ alone. A paper that means a difference puts spaces round its minus. */
const BARE_FALLEN_POWER = /(?<![\p{L}\d_.^×·⋅]|[×·⋅]\s)10\s?[−–](\d+)(?![\d.])/u;
/** No one starts the next element with a zero, so this is 1,000 or 0,05, or 1 000 with its comma put in. */
const CUT_NUMBER = /\d+,0\d+/y;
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

/** Refuses what typesetting has left with two meanings, if it starts at `index`. */
function refuseDoubt(text: string, index: number, at: Position): void {
  RAISED_POINT.lastIndex = FALLEN_POWER.lastIndex = SUNKEN_POWER.lastIndex = index;
  const [dotted] = RAISED_POINT.exec(text) ?? [];
  if (dotted) {
    const readings = [".", "*"].map((sign) => dotted.replace("·", sign)).join(" or ");
    throw new ModelError(`${quote(dotted)} could be a fraction or a product. Write ${readings}.`, at);
  }
  const [fallen, power] = FALLEN_POWER.exec(text) ?? [];
  if (fallen)
    throw new ModelError(
      `${quote(fallen)} could be a power or a difference. Write *10^-${power} or *10 - ${power}.`,
      at,
    );
  const [sunken, raised] = SUNKEN_POWER.exec(text) ?? [];
  if (sunken) throw new ModelError(`${quote(sunken)} could be a power. Write *10^${raised} or *10${raised}.`, at);
}

function refuseCutNumber(text: string, index: number, at: Position): void {
  CUT_NUMBER.lastIndex = index;
  if (CUT_NUMBER.test(text))
    throw new ModelError("this could be one number or two. Decimals take a point, and thousands no mark.", at);
}

/** In MATLAB [a -b] has two elements, and in most languages one. */
function refuseLooseSign(text: string, index: number, at: Position): void {
  const sign = text[index]!;
  if (/\s/.test(text[index - 1]!) && /\S/.test(text[index + 1] ?? ""))
    throw new ModelError(`this could be one element or two. Write [a ${sign} b] or [a, ${sign}b].`, at);
}

const endsOperand = ({ kind, text }: Token): boolean => kind !== "symbol" || text === ")" || text === "]";

export const isName = (text: string): boolean => WHOLE_NAME.test(text);

/** The tokens of one line, with a cursor. */
export class Tokens {
  readonly #tokens: Token[] = [];
  #cursor = 0;

  constructor(source: string, line?: number, pattern = TOKEN) {
    const text = plainly(source);
    const positionOf = (index: number): Position => (line ? { line, column: index + 1 } : { column: index + 1 });
    const fallen = BARE_FALLEN_POWER.exec(source);
    if (fallen) {
      const advice = `Write 10^-${fallen[1]} or 10 - ${fallen[1]}.`;
      throw new ModelError(`${quote(fallen[0])} could be a power or a difference. ${advice}`, positionOf(fallen.index));
    }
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
