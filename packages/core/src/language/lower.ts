import { count, ModelError, quote, unknown } from "../errors.ts";
import { spelledAs } from "../files/typeset.ts";
import { spend } from "../graph/budget.ts";
import { constant, elementOf, type Signal, TIME } from "../graph/expr.ts";
import { checkLimit } from "../limits.ts";
import type { Syntax } from "./parse-expression.ts";

/** What the names in an expression mean. */
export interface Names {
  lookup(name: string): Signal | undefined;
  /** For the nearest name to a misspelt one. */
  known(): Iterable<string>;
}

export const NO_NAMES: Names = { lookup: () => undefined, known: () => [] };

const PI: Signal = [constant(Math.PI)];
const BUILT_IN = new Map<string, Signal>([
  ["t", [TIME]],
  ["pi", PI],
]);

export const isBuiltIn = (name: string): boolean => BUILT_IN.has(name);

function raise(error: ModelError): never {
  throw error;
}

/**
 * Turns a parsed expression into graph nodes. Operators work element by element, and a number goes with any vector.
 * Widths that do not fit go to `onMismatch`; if it returns, the result is as wide as the widest.
 */
export function lower(syntax: Syntax, names: Names, onMismatch: (error: ModelError) => void = raise): Signal {
  const stack: Signal[] = [];
  for (const step of syntax) {
    switch (step.kind) {
      case "number":
        stack.push([constant(step.value)]);
        break;
      case "name": {
        const signal =
          BUILT_IN.get(step.name) ??
          names.lookup(step.name) ??
          (step.name === "π" ? PI : names.lookup(spelledAs(step.name, names.known())));
        if (!signal) throw new ModelError(unknown("name", step.name, [...names.known(), ...BUILT_IN.keys()]), step.at);
        stack.push(signal);
        break;
      }
      case "vector": {
        const parts = stack.splice(-step.count);
        const width = parts.reduce((sum, part) => sum + part.length, 0);
        checkLimit("width", width, step.at);
        spend(width, step.at);
        stack.push(parts.flat());
        break;
      }
      case "index": {
        const vector = stack.pop()!;
        if (step.index >= vector.length) {
          const reason = `there is no element [${step.index}] in a signal of ${count(vector.length, "element")}.`;
          onMismatch(new ModelError(`${reason} The first is [0].`, step.at));
        }
        stack.push([elementOf(vector, step.index)]);
        break;
      }
      case "apply": {
        const args = stack.splice(-step.count);
        if (args.every((arg) => arg.length === 1)) {
          stack.push([step.rule(...args.map((arg) => arg[0]!))]);
          break;
        }
        const width = Math.max(...args.map((arg) => arg.length));
        if (args.some((arg) => arg.length !== 1 && arg.length !== width)) {
          const widths = args.map((arg) => arg.length).join(" and ");
          onMismatch(new ModelError(`width mismatch: ${quote(step.symbol)} has operands of width ${widths}.`, step.at));
        }
        stack.push(Array.from({ length: width }, (_, i) => step.rule(...args.map((arg) => elementOf(arg, i)))));
      }
    }
  }
  return stack[0]!;
}
