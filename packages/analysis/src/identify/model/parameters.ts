import { circuitOf, evaluateNumber, ModelError, type Part, type Quantity, quote } from "@loopwire/core";

/** Where a parameter such as "R" or "Motor.R" is. */
export interface Located {
  /** The ids of the blocks that lead to it, and then its own name. */
  readonly path: readonly string[];
  readonly unit?: string;
  readonly range?: "real" | "positive" | "nonNegative";
  /** What it is set to, with the parameters that this may name. */
  readonly quantity?: Quantity;
  readonly scope?: ReadonlyMap<string, Quantity>;
}

/** Follows a name as `tune` does. */
export function locate(part: Part, name: string, around: ReadonlyMap<string, Quantity> = new Map()): Located {
  const circuit = circuitOf(part);
  const { unit, range } = part.definition?.params[name] ?? {};
  const own = Object.hasOwn(part.settings, name) ? (part.settings[name] as Quantity) : undefined;
  if (!circuit || own !== undefined) return { path: [name], unit, range, quantity: own, scope: around };
  const scope = new Map([...around, ...circuit.params, ...(Object.entries(part.settings) as [string, Quantity][])]);
  if (circuit.params.has(name)) return { path: [name], quantity: circuit.params.get(name), scope };
  for (const [id, { label, part: inner, groups = [] }] of circuit.members) {
    const prefix = [id, label].find((each) => name.startsWith(`${each}.`));
    if (prefix === undefined) continue;
    const grouped = new Map([...scope, ...groups.flatMap(({ params }) => [...params])]);
    const found = locate(inner, name.slice(prefix.length + 1), grouped);
    return { ...found, path: [id, ...found.path] };
  }
  return { path: [name] };
}

/** The value of a parameter that is an expression of others. */
export function presentValue(name: string, { quantity, scope }: Located): number {
  try {
    if (quantity !== undefined) return evaluateNumber(quantity, scope);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
  }
  throw new ModelError(`${quote(name)} is not one plain number. To fit one in its place, give a first guess.`);
}
