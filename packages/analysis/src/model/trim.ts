import {
  type AnyBlock,
  checkOptionNames,
  evaluator,
  isParameter,
  ModelError,
  partOf,
  probe,
  RunError,
  type System,
  unknown,
  type Variable,
} from "@loopwire/core";
import {
  completeInputs,
  type Inputs,
  type OperatingPoint,
  pointAfter,
  pointOf,
  stateNames,
  widthsOf,
} from "./operating-point.ts";
import { PointValues } from "./point-values.ts";
import { findSteadyState } from "./steady-state.ts";

export interface TrimOptions {
  /** Values for the model's inputs, 0 unless given. For a free input it is the first guess. */
  readonly inputs?: Inputs;
  /** Inputs for the search to choose. */
  readonly free?: readonly string[];
  /** Signals or states, with the values that they must have. */
  readonly hold?: Readonly<Record<string, number>>;
  /** First guesses at states, in place of their initial conditions. */
  readonly guess?: Readonly<Record<string, number>>;
  /** The time at which anything that depends on it is taken, in s. The default is 0. */
  readonly time?: number;
}

/**
 * Finds a steady state, stable or not, by Newton's method with the exact Jacobian. Of several, it finds one near the
 * guess. A state that nothing else depends on, such as a motor's angle, is left to drift. Quantizers and PWM give their mean.
 */
export function trim(block: AnyBlock, options: TrimOptions = {}): OperatingPoint {
  checkOptionNames(options, ["inputs", "free", "hold", "guess", "time"]);
  const { inputs: given = {}, free = [], hold = {}, guess = {}, time = 0 } = options;
  const inputs = completeInputs(block, { ...Object.fromEntries(free.map((name) => [name, 0])), ...given });
  const probed = probe(partOf(block), widthsOf(inputs), { to: Object.keys(hold) }, { purpose: "trim", period: 0 });
  const { system, readings } = probed;
  const start = startOf(block, system, inputs);
  const stray = Object.keys(guess).find((name) => !Object.hasOwn(start.states, name));
  if (stray !== undefined) throw new ModelError(unknown("state", stray, stateNames(system)));
  if (readings.length !== Object.keys(hold).length)
    throw new ModelError("hold one element of a vector at a time, such as x[0].");

  const at = new PointValues(probed, { ...start, time, states: { ...start.states, ...guess } });
  findSteadyState(at, {
    free: free.flatMap((name) => system.inputs.get(name)!),
    held: readings.map((reading, i) => ({ ...reading, target: Object.values(hold)[i]! })),
  });
  const valuesOf = (leaves: readonly Variable[]): number[] => leaves.map((leaf) => at.values.get(leaf)!);
  const found = pointOf(
    time,
    system,
    valuesOf(system.initial.map(([store]) => store)),
    new Map([...system.inputs].map(([name, leaves]) => [name, valuesOf(leaves)])),
  );
  return { ...found, states: { ...start.states, ...found.states } };
}

/** Where a run starts. If none can, as at log(0), the initial conditions still serve as a guess. */
function startOf(block: AnyBlock, system: System, inputs: ReadonlyMap<string, number[]>): OperatingPoint {
  try {
    return pointAfter(block, 0, Object.fromEntries(inputs));
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const given = new Map(
      [...system.inputs].flatMap(([name, leaves]) => leaves.map((leaf, i) => [leaf, inputs.get(name)![i]!])),
    );
    const valueOf = evaluator((leaf) => (isParameter(leaf) ? leaf.value : (given.get(leaf) ?? 0)));
    const values = system.initial.map(([, value]) => valueOf(value));
    if (!values.every(Number.isFinite)) throw error;
    return pointOf(0, system, values, inputs);
  }
}
