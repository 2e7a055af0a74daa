import {
  type AnyBlock,
  checkOptionNames,
  dependence,
  type Expr,
  ModelError,
  partOf,
  probe,
  quote,
  readable,
  unknown,
  type Variable,
} from "@loopwire/core";
import type { Matrix } from "ml-matrix";
import { newton } from "./newton.ts";
import {
  completeInputs,
  type Inputs,
  type OperatingPoint,
  pointAfter,
  pointOf,
  stateNames,
  widthsOf,
} from "./operating-point.ts";
import { Slopes } from "./slopes.ts";

export interface TrimOptions {
  /** Values for the model's inputs, 0 unless given. For a free input it is the first guess. */
  readonly inputs?: Inputs;
  /** Inputs for the search to choose. */
  readonly free?: readonly string[];
  /** Signals or states, with the values that they must have. */
  readonly hold?: Readonly<Record<string, number>>;
  /** First guesses at states, in place of their first values. */
  readonly guess?: Readonly<Record<string, number>>;
  /** The time at which anything that depends on it is taken, in s. The default is 0. */
  readonly time?: number;
}

/** How often the switches and limits may change before the search gives up. */
const MAX_ROUNDS = 12;

/**
 * Finds a steady state, stable or not, by Newton's method with the exact Jacobian. Of several, it finds one near the
 * guess. A state that nothing else depends on, such as a motor's angle, is left to drift.
 */
export function trim(block: AnyBlock, options: TrimOptions = {}): OperatingPoint {
  checkOptionNames(options, ["inputs", "free", "hold", "guess", "time"]);
  const { inputs: given = {}, free = [], hold = {}, guess = {}, time = 0 } = options;
  const inputs = completeInputs(block, { ...Object.fromEntries(free.map((name) => [name, 0])), ...given });
  const probed = probe(partOf(block), widthsOf(inputs), { to: Object.keys(hold) });
  const { system, readings } = probed;
  const names = stateNames(system);
  const stray = Object.keys(guess).find((name) => !names.includes(name));
  if (stray !== undefined) throw new ModelError(unknown("state", stray, names));
  if (readings.length !== Object.keys(hold).length)
    throw new ModelError("hold one element of a vector at a time, such as x[0].");
  const start = pointAfter(block, 0, Object.fromEntries(inputs));
  const slopes = new Slopes(probed, { ...start, time, states: { ...start.states, ...guess } });

  const nameOf = new Map<Variable, string>(system.initial.map(([store], i) => [store, names[i]!]));
  // At rest a delay's output is its input, as a sampled state is its next value.
  const repeating = [...system.atTick, ...system.delays.map(({ output, input }) => [output, input] as const)];
  const moving = withoutDrifters(
    [...system.rates, ...repeating],
    readings.map(({ value }) => value),
    system.settles,
  );
  const sampled = new Set(repeating.map(([store]) => store));
  const unknowns = [...moving.map(([store]) => store), ...free.flatMap((name) => system.inputs.get(name)!)];
  const exprs = [...moving.map(([, expr]) => expr), ...readings.map(({ value }) => value)];
  const residuals = (): number[] => {
    const targets = [
      ...moving.map(([store]) => (sampled.has(store) ? slopes.values.get(store)! : 0)),
      ...Object.values(hold),
    ];
    return slopes.evaluate(exprs).map((value, i) => value - targets[i]!);
  };
  const jacobian = (): Matrix => {
    const matrix = slopes.jacobian(exprs, unknowns);
    moving.forEach(([store], i) => sampled.has(store) && matrix.set(i, i, matrix.get(i, i) - 1));
    return matrix;
  };

  // A relay's side or a limited state must be what the steady state makes it, so each search is followed by their rules.
  const settle = (): Variable | undefined => {
    const settled = slopes.evaluate(system.settles.map(([, expr]) => expr));
    const changed = system.settles.find(([store], i) => {
      const before = slopes.values.get(store)!;
      return Math.abs(settled[i]! - before) > 1e-9 * Math.max(1, Math.abs(before));
    });
    if (changed) system.settles.forEach(([store], i) => slopes.values.set(store, settled[i]!));
    return changed?.[0];
  };
  let worst: number | undefined;
  for (let round = 1; ; round++) {
    settle();
    worst = newton(unknowns, slopes.values, residuals, jacobian);
    const changed = settle();
    if (!changed) break;
    if (round === MAX_ROUNDS)
      throw new ModelError(
        `no steady state was found: ${quote(nameOf.get(changed)!)} keeps switching, or is held back by a limit. Try another guess, or free an input.`,
      );
  }
  if (worst !== undefined) {
    const what =
      worst < moving.length
        ? `${quote(nameOf.get(moving[worst]![0])!)} still moves, by`
        : `${quote(readings[worst - moving.length]!.name)} is off by`;
    throw new ModelError(
      `no steady state was found: ${what} ${readable(residuals()[worst]!)}. Try another guess, or free an input.`,
    );
  }
  const valuesOf = (leaves: readonly Variable[]): number[] => leaves.map((leaf) => slopes.values.get(leaf)!);
  return pointOf(
    time,
    system,
    valuesOf([...nameOf.keys()]),
    new Map([...system.inputs].map(([name, leaves]) => [name, valuesOf(leaves)])),
  );
}

function withoutDrifters<T extends readonly [Variable, Expr]>(
  moves: readonly T[],
  held: readonly Expr[],
  rules: readonly T[],
): readonly T[] {
  // What switches a relay matters if the relay does.
  const needed = [...moves.map(([, expr]) => expr), ...held];
  const isNeeded = ([store]: T): boolean => needed.some(dependence((leaf) => leaf === store));
  needed.push(...rules.filter(isNeeded).map(([, expr]) => expr));
  const kept = moves.filter(isNeeded);
  return kept.length === moves.length ? moves : withoutDrifters(kept, held, rules);
}
