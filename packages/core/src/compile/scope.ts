import type { Declaration } from "../block/part.ts";
import { ModelError, type Place, quote, within } from "../errors.ts";
import { spend } from "../graph/budget.ts";
import { elementName, type Signal, type Variable } from "../graph/expr.ts";
import { lower, type Names } from "../language/lower.ts";
import { parseQuantity, type Quantity, type Syntax } from "../language/parse-expression.ts";
import { LIMITS, pastLimit } from "../limits.ts";

/** A number in the context's array of parameters. Its name is the path of ids to it, such as "motor.R". */
export interface Parameter extends Variable {
  readonly value: number;
  readonly path: readonly string[];
  /** Which element of its setting it is, and of how many. */
  readonly index: number;
  readonly width: number;
  /** It decided the model's structure, as a sample period does, so it cannot change without a recompile. */
  isStructural: boolean;
}

export const isParameter = (leaf: Variable): leaf is Parameter => "isStructural" in leaf;

/** Lowers the value of a parameter or a setting. Each plain number becomes a parameter that can be tuned. */
export function tunable(syntax: Syntax, names: Names, path: readonly string[], parameters: Parameter[]): Signal {
  const signal = lower(syntax, names);
  spend(signal.length);
  return signal.map((element, i) => {
    if (element.kind !== "constant") return element;
    const name = elementName(path.join("."), i, signal.length);
    const [value, width] = [element.value, signal.length];
    const parameter: Parameter = { kind: "variable", name, value, path, index: i, width, isStructural: false };
    parameters.push(parameter);
    return parameter;
  });
}

/** Names that hide those of `outer`. */
export const layer = (signals: ReadonlyMap<string, Signal>, outer: Names): Names => ({
  lookup: (name) => signals.get(name) ?? outer.lookup(name),
  known: () => [...signals.keys(), ...outer.known()],
});

/** Each is parsed when first used, because a flow's variables may hold text that is meant for other nodes. */
export function declarationsOf(params: ReadonlyMap<string, Quantity>): Map<string, Declaration> {
  const declare = (parameter: string, value: Quantity): Declaration => ({
    place: { parameter },
    get syntax(): Syntax {
      return parseQuantity(value);
    },
  });
  return new Map([...params].map(([name, value]) => [name, declare(name, value)]));
}

/** How many parameters are being worked out, each for the one before, in all scopes together. */
let chain = 0;

/** Parameters that may name each other in any order. In `R = 2 * R`, the second R is that of `outer`. */
export function parameterScope(
  declarations: ReadonlyMap<string, Declaration>,
  outer: Names,
  owner: Place,
  parameters: Parameter[],
): Names {
  const resolved = new Map<string, Signal>();
  const open: string[] = [];

  function resolve(name: string, declaration: Declaration): Signal {
    const refuse = (reason: string): never => {
      throw new ModelError(reason, { ...owner, ...declaration.place });
    };
    if (open.includes(name)) {
      const ring = [...open.slice(open.indexOf(name)), name].map(quote);
      refuse(`a parameter is defined by itself: ${ring.join(" → ")}.`);
    }
    if (chain === LIMITS.parameterChain.most) refuse(pastLimit("parameterChain"));
    const { line, parameter } = declaration.place;
    open.push(name);
    const path = [...(owner.path ?? []), name];
    chain++;
    try {
      const signal = within({ ...owner, line, parameter }, () => tunable(declaration.syntax, names, path, parameters));
      resolved.set(open.pop()!, signal);
      return signal;
    } finally {
      chain--;
    }
  }

  const names: Names = {
    lookup(name) {
      const declaration = declarations.get(name);
      if (!declaration) return outer.lookup(name);
      return (
        resolved.get(name) ?? (open.at(-1) === name ? outer.lookup(name) : undefined) ?? resolve(name, declaration)
      );
    },
    known: () => [...declarations.keys(), ...outer.known()],
  };
  return names;
}
