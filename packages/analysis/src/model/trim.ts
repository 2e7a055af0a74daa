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
import { Matrix, SingularValueDecomposition } from "ml-matrix";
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

const MAX_ITERATIONS = 200;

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
  const moving = withoutDrifters(
    [...system.rates, ...system.atTick],
    readings.map(({ value }) => value),
  );
  const sampled = new Set(system.atTick.map(([store]) => store));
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

  const worst = newton(unknowns, slopes.values, residuals, jacobian);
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
): readonly T[] {
  const kept = moves.filter(([store]) =>
    [...moves.map(([, expr]) => expr), ...held].some(dependence((leaf) => leaf === store)),
  );
  return kept.length === moves.length ? moves : withoutDrifters(kept, held);
}

/** Damped least-squares steps of least length. Returns the equation that is furthest from holding, if any is. */
function newton(
  unknowns: readonly Variable[],
  values: Map<Variable, number>,
  residuals: () => number[],
  jacobian: () => Matrix,
): number | undefined {
  let scales = residuals().map(() => 1);
  const scaled = (): number[] => residuals().map((residual, i) => residual / scales[i]!);
  for (let i = 0; i < MAX_ITERATIONS && unknowns.length > 0 && scales.length > 0; i++) {
    const J = jacobian();
    // Each equation is measured against its own slopes, so that units do not matter.
    scales = J.to2DArray().map((row) => Math.hypot(...row) || 1);
    const before = scaled();
    if (!before.every(Number.isFinite)) break;
    const svd = new SingularValueDecomposition(J.divColumnVector(scales), { autoTranspose: true });
    const along = svd.leftSingularVectors.transpose().mmul(Matrix.columnVector(before)).getColumn(0);
    const shares = along.map((part, k) => (svd.diagonal[k]! > 1e-13 * svd.diagonal[0]! ? part / svd.diagonal[k]! : 0));
    const step = svd.rightSingularVectors.mmul(Matrix.columnVector(shares)).getColumn(0);
    const from = unknowns.map((leaf) => values.get(leaf)!);
    const move = (share: number): void => unknowns.forEach((leaf, k) => values.set(leaf, from[k]! - share * step[k]!));
    let share = 1;
    for (move(share); share > 1e-9 && !(Math.hypot(...scaled()) < Math.hypot(...before));) move((share /= 2));
    if (share > 1e-9) continue;
    move(0);
    break;
  }
  const errors = scaled().map((error) => (Number.isNaN(error) ? Infinity : Math.abs(error)));
  const size = Math.max(1, ...unknowns.map((leaf) => Math.abs(values.get(leaf)!)));
  return Math.max(0, ...errors) < 1e-9 * size ? undefined : errors.indexOf(Math.max(...errors));
}
