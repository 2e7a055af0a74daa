// The equations of a steady state, and the search for their solution.
import { dependence, type Expr, ModelError, quote, readable, type Variable } from "@loopwire/core";
import { Matrix } from "ml-matrix";
import { type Equations, newton, restarted } from "./newton.ts";
import { stateNames } from "./operating-point.ts";
import type { PointValues } from "./point-values.ts";

export interface Conditions {
  /** Inputs for the search to choose. */
  readonly free?: readonly Variable[];
  readonly held?: readonly { readonly name: string; readonly value: Expr; readonly target: number }[];
  /** The stored values that may change. The default is all. */
  readonly among?: ReadonlySet<Variable>;
}

/** How often the switches and limits may change before the search gives up. */
const MAX_ROUNDS = 12;
/** A search that fails takes several times as long with restarts. */
const MAX_RESTARTED_UNKNOWNS = 40;
const ADVICE = "Try another guess, or free an input.";

/** Moves the values to a steady state, or throws. */
export function findSteadyState(at: PointValues, { free = [], held = [], among }: Conditions): void {
  const { system } = at.probed;
  const { values } = at;
  const nameOf = new Map<Variable, string>(stateNames(system).map((name, i) => [system.initial[i]![0], name]));
  const mayChange = ([store]: readonly [Variable, Expr]): boolean =>
    !at.constants.has(store) && (among?.has(store) ?? true);
  // At rest a delay's output is its input, as a sampled state is its next value.
  const repeating = [...system.atTick, ...system.delays.map(({ output, input }) => [output, input] as const)];
  const resets = system.settles.filter(mayChange);
  const moving = withoutDrifters(
    [...system.rates, ...repeating].filter(mayChange),
    held.map(({ value }) => value),
    resets,
  );
  const sampled = new Set(repeating.map(([store]) => store));
  const unknowns = [...moving.map(([store]) => store), ...free];
  const exprs = [...moving.map(([, expr]) => expr), ...held.map(({ value }) => value)];

  const equationsWith =
    (ignoresLimits: boolean): Equations =>
    (point) => {
      unknowns.forEach((leaf, k) => values.set(leaf, point[k]!));
      // A quantizer passes its input, since its steps would leave most loops with no steady state at all.
      const tangents = exprs.map(at.tangents(unknowns, { offsetOf: () => 0, ignoresLimits }));
      const targets = [
        ...moving.map(([store]) => (sampled.has(store) ? values.get(store)! : 0)),
        ...held.map(({ target }) => target),
      ];
      const jacobian = new Matrix(exprs.length, unknowns.length);
      tangents.forEach(({ gradient }, i) => {
        const own = sampled.has(moving[i]?.[0] as never) ? i : -1;
        unknowns.forEach((leaf, k) => jacobian.set(i, k, (gradient.get(leaf) ?? 0) - Number(k === own)));
      });
      return { residuals: tangents.map(({ value }, i) => value - targets[i]!), jacobian };
    };
  const [exact, unlimited] = [equationsWith(false), equationsWith(true)];

  // A relay's side or a limited state must be what the steady state makes it, so each search is followed by their resets.
  const applyResets = (): Variable | undefined => {
    const after = at.evaluate(resets.map(([, expr]) => expr));
    const changed = resets.find(([store], i) => {
      const before = values.get(store)!;
      return Math.abs(after[i]! - before) > 1e-9 * Math.max(1, Math.abs(before));
    });
    if (changed) resets.forEach(([store], i) => values.set(store, after[i]!));
    return changed?.[0];
  };

  const mayRestart = unknowns.length <= MAX_RESTARTED_UNKNOWNS;
  for (let round = 1; ; round++) {
    applyResets();
    const start = unknowns.map((leaf) => values.get(leaf)!);
    let found = newton(exact, start);
    if (found.worst !== undefined) {
      // In a saturation there is no slope to follow. The steady state without the limits is often within them.
      const second = newton(exact, newton(unlimited, start).point);
      found =
        second.worst === undefined
          ? second
          : ((mayRestart ? restarted(exact, start, found.point) : undefined) ?? found);
    }
    const { residuals } = exact(found.point);
    const changed = applyResets();
    if (changed && round < MAX_ROUNDS) continue;
    if (changed) {
      const reason = `${quote(nameOf.get(changed)!)} keeps switching, or is held back by a limit.`;
      throw new ModelError(`no steady state was found: ${reason} ${ADVICE}`);
    }
    const { worst } = found;
    if (worst === undefined) return;
    const what =
      worst < moving.length
        ? `${quote(nameOf.get(moving[worst]![0])!)} still moves, by`
        : `${quote(held[worst - moving.length]!.name)} is off by`;
    throw new ModelError(`no steady state was found: ${what} ${readable(residuals[worst]!)}. ${ADVICE}`);
  }
}

function withoutDrifters<T extends readonly [Variable, Expr]>(
  moves: readonly T[],
  held: readonly Expr[],
  resets: readonly T[],
): readonly T[] {
  // What switches a relay matters if the relay does.
  const needed = [...moves.map(([, expr]) => expr), ...held];
  const isNeeded = ([store]: T): boolean => needed.some(dependence((leaf) => leaf === store));
  needed.push(...resets.filter(isNeeded).map(([, expr]) => expr));
  const kept = moves.filter(isNeeded);
  return kept.length === moves.length ? moves : withoutDrifters(kept, held, resets);
}
