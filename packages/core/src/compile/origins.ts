// From a node of the linked graph back to the block or the line that it came from, for messages.
import { describeBlock, type Place, quote } from "../errors.ts";
import { argsOf, elementName, type Expr, type Variable } from "../graph/expr.ts";
import { printExpression } from "../graph/print-expression.ts";
import { folder, nodesOf } from "../graph/traverse.ts";
import { isParameter } from "./scope.ts";
import type { Named, System } from "./system.ts";

export interface Origin {
  readonly place: Place;
  /** The block, or else the line of a file of equations: `"Motor / sensors"`, `"u"`, `der(x)`. */
  readonly name: string;
  /** The node in the equation language: `sqrt(h)`. */
  readonly text: string;
  /** Each of its operands that is no constant, in the same way. */
  readonly operands: readonly { readonly text: string; readonly value: Expr }[];
}

interface Owner {
  readonly value: Expr;
  readonly place: Place;
  readonly name: string;
}

/**
 * Returns a function that finds a node's origin: the first signal, or equation of a state, that is computed from it.
 * A signal to which one of the perturbations is added is printed by its name alone.
 */
export function originsOf(
  system: System,
  others: readonly Named[] = [],
  perturbations: readonly Variable[] = [],
): (node: Expr) => Origin {
  const named = [...system.named(), ...others];
  const stores = new Map(system.initial.map(([store]) => [store as Expr, store]));
  const placeOf = new Map(system.watched.map(({ value, place }) => [stores.get(value)?.label, place]));
  const equations = (list: System["rates"], nameOf: (label: string) => string): Owner[] =>
    list.map(([store, value]) => {
      const label = store.label.replace(" (next)", "");
      return { value, place: placeOf.get(label) ?? {}, name: nameOf(label) };
    });
  // A signal that only passes a stored value on has computed nothing.
  const owners: Owner[] = [
    ...named
      .filter(({ value }) => value.kind === "operation")
      .map(({ value, place, name, line }) => ({ value, place: { ...place, line }, name: quote(name) })),
    ...equations(system.rates, (label) => `der(${label})`),
    ...equations(system.atTick, (label) => `next(${label})`),
    ...equations(system.settles, (label) => `the reset of ${quote(label)}`),
    ...equations(system.initial, (label) => `the first value of ${quote(label)}`),
  ];
  const ownerOf = new Map(owners.toReversed().map((owner) => [owner.value, owner]));
  const upstreamFirst = nodesOf(ownerOf.keys()).filter((node) => ownerOf.has(node));
  const signalOf = new Map(named.toReversed().map((signal) => [signal.value, signal]));

  return (wanted) => {
    const contains = folder<boolean>((node, args) => node === wanted || args.includes(true));
    const label = stores.get(wanted)?.label.replace(" (next)", "");
    const owner =
      label === undefined
        ? ownerOf.get(upstreamFirst.find(contains)!)
        : { place: placeOf.get(label), name: quote(label) };
    const { place = {}, name = "the model" } = owner ?? {};
    const prefix = (place.labels ?? []).map((label) => `${label}.`).join("");
    const local = (full: string): string => (full.startsWith(prefix) ? full.slice(prefix.length) : full);
    const nameOf = (node: Expr): string | undefined => {
      if (node.kind === "variable" && isParameter(node)) return elementName(node.path.at(-1)!, node.index, node.width);
      const signal = signalOf.get(node);
      const perturbed = perturbations.find((one) => one === argsOf(node, "add")[1])?.name;
      const full =
        stores.get(node)?.label ?? (signal && [...(signal.place.labels ?? []), signal.name].join(".")) ?? perturbed;
      const shown = full && local(full.replace(" (next)", ""));
      return shown && (/^[\p{L}\w.[\]]+$/u.test(shown) ? shown : quote(shown));
    };
    const operands =
      wanted.kind === "operation" ? [...new Set(wanted.args)].filter(({ kind }) => kind !== "constant") : [];
    return {
      place,
      name: describeBlock(place) || name,
      text: printExpression(wanted, nameOf),
      operands: operands.map((value) => ({ text: nameOf(value) ?? printExpression(value, nameOf), value })),
    };
  };
}
