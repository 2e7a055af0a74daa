// How one parameter varies: "1, 2, 5", "linspace(1, 3, 5)" or "normal(2, 0.1)".
import { FUNCTIONS, LIMITS, ModelError, type Names, parseRest, Tokens, unknown } from "@loopwire/core";
import { checkWhole } from "./check.ts";
import { normalDraw, uniformDraw } from "./draws.ts";
import { numbersOf } from "./parameters.ts";

export type Variation = { readonly isLogarithmic?: boolean } & (
  { readonly values: readonly number[] } | { readonly draw: (seed: number, stream: string, index: number) => number }
);

export const between = (low: number, high: number, share: number): number => low * (1 - share) + high * share;
export const betweenLogs = (low: number, high: number, share: number): number =>
  10 ** between(Math.log10(low), Math.log10(high), share);

function demand(condition: boolean, reason: string): void {
  if (!condition) throw new ModelError(reason);
}

/** The inner values lose the noise in their last digits, so that they are 0.3 and 0, not 0.30000000000000004 and 1e-17. */
function spaced(first: number, last: number, count: number, isLogarithmic: boolean): Variation {
  checkWhole("the count", count, 2, LIMITS.sweepRuns.most);
  const values = Array.from({ length: count }, (_, i) => {
    if (i === 0 || i === count - 1) return i === 0 ? first : last;
    const value = (isLogarithmic ? betweenLogs : between)(first, last, i / (count - 1));
    const isZero = !isLogarithmic && Math.abs(value) < 1e-14 * Math.abs(first);
    const tidy = isZero ? 0 : Number(value.toPrecision(14));
    return Math.abs(tidy - value) < (1e-6 * Math.abs(last - first)) / count ? tidy : value;
  });
  return { values, isLogarithmic };
}

function even(low: number, high: number, isLogarithmic: boolean): Variation {
  demand(low <= high, `the low end, ${low}, is above the high end, ${high}.`);
  const mix = isLogarithmic ? betweenLogs : between;
  return { draw: (...key) => mix(low, high, uniformDraw(...key)), isLogarithmic };
}

interface Form {
  readonly args: readonly string[];
  readonly isLogarithmic?: boolean;
  readonly make: (a: number, b: number, c: number) => Variation;
}

const FORMS = new Map<string, Form>([
  ["linspace", { args: ["first", "last", "count"], make: (a, b, n) => spaced(a, b, n, false) }],
  ["geomspace", { args: ["first", "last", "count"], isLogarithmic: true, make: (a, b, n) => spaced(a, b, n, true) }],
  ["uniform", { args: ["low", "high"], make: (a, b) => even(a, b, false) }],
  ["loguniform", { args: ["low", "high"], isLogarithmic: true, make: (a, b) => even(a, b, true) }],
  [
    "normal",
    {
      args: ["mean", "deviation"],
      make(mean, deviation) {
        demand(deviation >= 0, `the deviation must be 0 or more, but is ${deviation}.`);
        return { draw: (...key) => mean + deviation * normalDraw(...key) };
      },
    },
  ],
]);

const usageOf = (name: string): string => `${name}(${FORMS.get(name)!.args.join(", ")})`;

function listOf(tokens: Tokens, parameters: Names): number[] {
  const values: number[][] = [];
  do values.push(numbersOf(parseRest(tokens, [",", ")"]), parameters));
  while (tokens.accept(","));
  return values.flat();
}

/** Its numbers may be expressions of the model's parameters, at the values that they have in the model. */
export function parseVariation(given: string | readonly number[], parameters: Names): Variation {
  if (typeof given !== "string") {
    demand(
      Array.isArray(given) && given.length > 0 && given.every(Number.isFinite),
      "expected a list of finite numbers.",
    );
    return { values: given };
  }
  demand(!/\.\.|^[^?]*:/.test(given), `a range is written ${usageOf("linspace")}, or ${usageOf("uniform")} at random.`);
  const tokens = new Tokens(given);
  const { kind, text: name } = tokens.peek();
  const isForm = kind === "name" && tokens.peek(1).text === "(" && !FUNCTIONS.has(name);
  const form = isForm ? FORMS.get(name) : undefined;
  if (isForm) {
    demand(form !== undefined, unknown("variation", name, FORMS.keys()));
    tokens.take();
    tokens.take();
  }
  const values = listOf(tokens, parameters);
  if (form) tokens.expect(")");
  if (tokens.peek().kind !== "end") tokens.refuse("no more");
  if (!form) return { values };
  demand(values.length === form.args.length, `expected ${usageOf(name)}.`);
  const [a, b, c] = values as [number, number, number];
  demand(!form.isLogarithmic || (a > 0 && b > 0), `the ends of ${name} must be above 0.`);
  return form.make(a, b, c);
}
