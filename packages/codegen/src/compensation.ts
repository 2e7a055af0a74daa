// In a float, x + δ loses most of a small δ. A compensated sum keeps what was lost, and adds it to the next δ.
import { type Expr, op, substitution, type System, ZERO } from "@loopwire/core";
import { argsOf, type Store } from "@loopwire/core/printing";

export interface Compensated extends Pick<System, "initial" | "atTick"> {
  /** For each store that is summed, the one that keeps its rounding error. */
  readonly carries: ReadonlyMap<Store, Store>;
}

const DEPTH = 5;

/** The rest of a sum, if `state` is one of the terms that it adds. */
function deltaIn(sum: Expr, state: Expr, depth = DEPTH): Expr | undefined {
  if (sum === state) return ZERO;
  if (depth === 0 || sum.kind !== "operation" || !(sum.name === "add" || sum.name === "subtract")) return undefined;
  const [a, b] = sum.args as [Expr, Expr];
  const inA = deltaIn(a, state, depth - 1);
  if (inA) return inA !== ZERO ? op(sum.name, inA, b) : sum.name === "add" ? b : op("negate", b);
  const inB = sum.name === "add" ? deltaIn(b, state, depth - 1) : undefined;
  return inB && (inB === ZERO ? a : op("add", a, inB));
}

/** The sum on `state` that a next value is, perhaps behind limits and choices. With it comes its δ. */
function sumIn(value: Expr, state: Expr, depth = DEPTH): readonly [sum: Expr, delta: Expr] | undefined {
  if (value === state || depth === 0) return undefined;
  const delta = deltaIn(value, state);
  const ways = [...argsOf(value, "select").slice(1), ...argsOf(value, "min"), ...argsOf(value, "max")];
  return delta ? [value, delta] : ways.map((way) => sumIn(way, state, depth - 1)).find(Boolean);
}

/** Compensates each sampled state of the form next(x) = x + δ. */
export function compensated({ initial, atTick }: System): Compensated {
  const presentOf = new Map(atTick.map(([{ name }, value]) => [`next ${name}`, value]));
  const carries = new Map<Store, Store>();
  const ticks = atTick.flatMap(([store, whole]): System["atTick"] => {
    const state = presentOf.get(store.name);
    const [isDue, value] = argsOf(whole, "select");
    const [plain, delta] = (state && value && sumIn(value, state)) ?? [];
    if (!plain) return [[store, whole]];
    const carry: Store = { ...store, name: `carry ${store.name}`, label: store.label.replace(/\(next\)$/, "(carry)") };
    carries.set(store, carry);
    const owed = op("subtract", delta!, carry);
    const sum = op("add", state!, owed);
    const next = substitution(new Map([[plain, sum]]))(value!);
    const lost = op("subtract", op("subtract", sum, state!), owed);
    return [
      [store, op("select", isDue!, next, store)],
      [carry, op("select", isDue!, next === sum ? lost : op("select", op("equal", next, sum), lost, ZERO), carry)],
    ];
  });
  return {
    initial: [...initial, ...[...carries.values()].map((carry) => [carry, ZERO] as const)],
    atTick: ticks,
    carries,
  };
}
