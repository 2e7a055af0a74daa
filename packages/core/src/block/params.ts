import * as z from "zod";
import { ModelError, quote, shown } from "../errors.ts";
import { tidy, withPlainSigns } from "../files/typeset.ts";
import type { Quantity } from "../language/parse-expression.ts";

export type Range = "real" | "positive" | "nonNegative";

/** One setting of a block: its type, its check, and what the forms and the docs say of it. */
export interface Param<T = unknown> {
  /** @internal */
  readonly kind: "quantity" | "matrix" | "integer" | "choice" | "flag" | "text" | "code" | "list" | "overrides";
  readonly default: T;
  readonly description: string;
  readonly unit?: string;
  /** Checked on the quantity's value, which is known only once the model's parameters are. @internal */
  readonly range?: Range;
  /** A quantity that may not be a vector. @internal */
  readonly isScalar?: boolean;
  readonly choices?: readonly string[];
  /** It counts only while another setting is one of these words. Otherwise it is kept, but not shown or evaluated. @internal */
  readonly when?: { readonly setting: string; readonly is: readonly string[] };
  /** Checks a value from outside, which may be text typed into a form. @internal */
  readonly parse: (value: unknown) => T;
}

export type Params = Readonly<Record<string, Param>>;

export type SettingsOf<P extends Params> = { readonly [Name in keyof P]: P[Name]["default"] };

export const isInForce = ({ when }: Pick<Param, "when">, settings: Readonly<Record<string, unknown>>): boolean =>
  !when || when.is.includes(String(settings[when.setting]));

/** A schema is made when it is first used, since the library has hundreds and a model uses a few. */
function parser<T>(makeSchema: () => z.ZodType<T>, expected: string): (value: unknown) => T {
  let schema: z.ZodType<T> | undefined;
  return (value) => {
    const result = (schema ??= makeSchema()).safeParse(value);
    if (result.success) return result.data;
    throw new ModelError(`must be ${expected}, but is ${shown(value)}.`);
  };
}

const element = z.union([z.number(), z.string().regex(/\S/)]);

export const checkQuantity: (value: unknown) => Quantity = parser(
  () => z.union([element, z.array(element).min(1)]),
  "a finite number, an expression or a list of those",
);

const isBlank = (value: unknown): boolean => value === null || (typeof value === "string" && value.trim() === "");

/** With no default, the setting may be left out, and is then undefined. */
type QuantityParam = <Default extends Quantity | undefined>(
  value: Default,
  description: string,
  unit?: string,
) => Param<Default extends undefined ? Quantity | undefined : Quantity>;

const quantity = (range: Range): QuantityParam =>
  ((value: Quantity | undefined, description: string, unit = ""): Param<Quantity | undefined> => ({
    kind: "quantity",
    default: value,
    description,
    unit,
    range,
    parse: (given) => (value === undefined && isBlank(given) ? undefined : checkQuantity(given)),
  })) as QuantityParam;

/** A setting that takes any finite number, or an expression of the model's parameters and `t`. */
export const real: QuantityParam = quantity("real");
/** A {@link real} setting that must stay above 0. */
export const positive: QuantityParam = quantity("positive");
/** A {@link real} setting that must not fall below 0. */
export const nonNegative: QuantityParam = quantity("nonNegative");

export const scalar = <T>(param: Param<T>): Param<T> => ({ ...param, isScalar: true });

/** Rows of numbers or expressions: `[[1, 2], [3, 4]]`, or as text, "1, 2; 3, 4". */
export type Matrix = string | readonly Quantity[];

/** A matrix, whose rows a block gets from `Builder.matrix`. With no default it may be left out. */
export function matrix<Default extends Matrix | undefined>(
  value: Default,
  description: string,
): Param<Default extends undefined ? Matrix | undefined : Matrix> {
  const check = parser(
    () => z.union([z.string().regex(/\S/), z.array(z.union([element, z.array(element).min(1)])).min(1)]),
    'a matrix, such as "1, 2; 3, 4"',
  );
  const parse = (given: unknown): Matrix | undefined =>
    value === undefined && isBlank(given) ? undefined : check(given);
  return { kind: "matrix", default: value, description, range: "real", parse } as Param<never>;
}

/**
 * Each row as one vector. Text may stand in brackets, as MATLAB writes it, or have brackets round each row.
 * Semicolons part the rows or, where there is none, lines do.
 */
export function rowsOf(value: Matrix): readonly Quantity[] {
  if (typeof value !== "string") return value;
  const text = tidy(value)
    .replace(/^\[\s*\[(.*)\]\s*\]$/s, (_, rows: string) => rows.replace(/\]\s*(,\s*)?\[/g, ";"))
    .replace(/^\[([^[\]]*)\]$/, "$1")
    .trim()
    .replace(/;$/, "");
  return text.split(/[;[(]|,\s*[\r\n]/.test(text) ? ";" : /[\r\n]+/).map((row) => `[${row}]`);
}

/** A whole number that shapes the block, such as a count of ports. */
export function integer(value: number, description: string, min: number, max: number): Param<number> {
  const parse = parser(
    () =>
      z
        .union([
          z.number(),
          z
            .string()
            .overwrite((text) => withPlainSigns(tidy(text)))
            .regex(/^-?\d+$/)
            .transform(Number),
        ])
        .pipe(z.int().min(min).max(max)),
    `a whole number from ${min} to ${max}`,
  );
  return { kind: "integer", default: value, description, parse };
}

/** One of a few words. The first is the default. */
export function choice<const Word extends string>(
  choices: readonly [Word, ...Word[]],
  description: string,
): Param<Word> {
  const parse = parser(() => z.enum(choices), choices.map(quote).join(" or "));
  return { kind: "choice", default: choices[0], description, choices, parse };
}

/** A setting that is on or off. */
export function flag(value: boolean, description: string): Param<boolean> {
  const parse = parser(() => z.union([z.boolean(), z.stringbool()]), "true or false");
  return { kind: "flag", default: value, description, parse };
}

export function text(value: string, description: string, pattern = /\S/, expected = "some text"): Param<string> {
  return { kind: "text", default: value, description, parse: parser(() => z.string().regex(pattern), expected) };
}

export function code(value: string, description: string): Param<string> {
  return { kind: "code", default: value, description, parse: parser(() => z.string(), "text") };
}

export const checkTexts: (value: unknown) => string[] = parser(
  () => z.array(z.string().overwrite(tidy)),
  "a list of texts",
);

export function list(value: readonly string[], description: string): Param<readonly string[]> {
  return { kind: "list", default: value, description, parse: checkTexts };
}

export type Overrides = Readonly<Record<string, Quantity>>;

export function overrides(description: string): Param<Overrides> {
  // Not z.record, which drops a parameter named __proto__.
  const isTable = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
  const table = parser(() => z.custom<object>(isTable), "names with their values");
  const parse = (given: unknown): Overrides =>
    Object.fromEntries(Object.entries(table(given)).map(([name, value]) => [name, checkQuantity(value)]));
  return { kind: "overrides", default: {}, description, parse };
}
