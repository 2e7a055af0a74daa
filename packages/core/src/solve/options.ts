import { ModelError, unknown } from "../errors.ts";
import { SOLVER_NAMES, type SolverName } from "./tableaus.ts";

export interface SolverOptions {
  /** The default is "auto", which is RK4. */
  readonly solver?: SolverName;
  /** The longest step, in s. The default is 1 ms, or a thousandth of a run that is shorter than 1 s. */
  readonly step?: number;
}

export interface RunOptions extends SolverOptions {
  /** In s. The default is 10, and Infinity never stops. */
  readonly stop?: number;
  /** The time between rows, in s. The default is a thousandth of the run, or 10 ms in an endless one. */
  readonly every?: number;
  /** Runs against the clock: 1 is real time, and 2 is twice as fast. The default, 0, is full speed. */
  readonly pace?: number;
}

export const DEFAULT_STEP = 1e-3;

/** Beyond this many ticks, a double no longer tells one instant well from the next. */
const MAX_TICKS = 1e13;

export function checkPositive(name: string, value: number | undefined): void {
  if (value === undefined || (typeof value === "number" && value > 0 && value < Infinity)) return;
  throw new ModelError(`${name} must be a number above 0, but is ${String(value)}.`);
}

export function checkNonNegative(name: string, value: number | undefined): void {
  if (value === undefined || (typeof value === "number" && value >= 0)) return;
  throw new ModelError(`${name} must be a number, 0 or more, but is ${String(value)}.`);
}

export function checkTickCount(name: string, period: number, stop: number): void {
  if (stop === Infinity || stop / period <= MAX_TICKS) return;
  throw new ModelError(`${name} of ${period} s is too short for a run of ${stop} s.`);
}

/** The options without those that are undefined, so that they can be laid over others. */
export const given = <T extends object>(options: T): Partial<T> =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<T>;

export function checkSolverOptions({ solver, step }: SolverOptions): SolverOptions {
  if (solver !== undefined && !SOLVER_NAMES.includes(solver)) {
    throw new ModelError(unknown("solver", String(solver), SOLVER_NAMES));
  }
  checkPositive("step", step);
  return given({ solver, step });
}

/** Checks the options, and fills in the defaults. */
export function completeRunOptions(options: RunOptions): Required<RunOptions> {
  const { solver = "auto", stop = 10, pace = 0 } = options;
  checkSolverOptions(options);
  checkNonNegative("stop", stop);
  checkNonNegative("pace", pace);
  checkPositive("every", options.every);
  const thousandth = stop > 0 && stop < Infinity ? Number((stop / 1000).toPrecision(15)) : 0.01;
  const { step = Math.min(DEFAULT_STEP, thousandth), every = thousandth } = options;
  checkTickCount("a step", step, stop);
  checkTickCount("a time between rows", every, stop);
  return { solver, step, stop, every, pace };
}
