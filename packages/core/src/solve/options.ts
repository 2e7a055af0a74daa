import { ModelError, unknown } from "../errors.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { TABLEAUS } from "./methods/tableaus.ts";

export const SOLVER_NAMES = ["auto", "dopri5", "dop853", "radau", "rk4", "heun", "euler"] as const;

export type SolverName = (typeof SOLVER_NAMES)[number];

export const isFixedStep = (solver: SolverName): solver is keyof typeof TABLEAUS => Object.hasOwn(TABLEAUS, solver);

export interface SolverOptions {
  /** The default is "auto", which chooses its own steps, and notices stiffness. */
  readonly solver?: SolverName;
  /**
   * In s. For a solver that chooses its steps, the longest: by default a hundredth of the run.
   * For the others, the step: by default 1 ms, or a thousandth of a run that is shorter than 1 s.
   */
  readonly step?: number;
  /** The error of a state x in one step is kept below atol + rtol |x|. The defaults are 1e-8 and 1e-10. */
  readonly rtol?: number;
  readonly atol?: number;
}

export interface RunOptions extends SolverOptions {
  /** In s. The default is 10, and Infinity never stops. */
  readonly stop?: number;
  /** The time between rows, in s. The default is a thousandth of the run, or 10 ms in an endless one. */
  readonly every?: number;
  /** Runs against the clock: 1 is real time, and 2 is twice as fast. The default, 0, is full speed. */
  readonly pace?: number;
}

export const RUN_OPTIONS = ["solver", "step", "rtol", "atol", "stop", "every", "pace"] as const;

/** An endless run that chooses its steps has no `step`: its longest grows with its age. */
export type CompleteOptions = Required<Omit<RunOptions, "step">> & Pick<RunOptions, "step">;

const DEFAULT_STEP = 1e-3;

/** Below this, rounding is as large as the error that is asked for. */
const MIN_RTOL = 1e-14;

export function checkPositive(name: string, value: number | undefined): void {
  if (value === undefined || (typeof value === "number" && value > 0 && value < Infinity)) return;
  throw new ModelError(`${name} must be a number above 0, but is ${String(value)}.`);
}

export function checkNonNegative(name: string, value: number | undefined): void {
  if (value === undefined || (typeof value === "number" && value >= 0)) return;
  throw new ModelError(`${name} must be a number, 0 or more, but is ${String(value)}.`);
}

export function checkTickCount(name: string, period: number, stop: number, limit: "ticks" | "rows" = "ticks"): void {
  if (stop === Infinity || stop / period <= LIMITS[limit].most) return;
  throw new ModelError(`${name} of ${period} s is too short for a run of ${stop} s: that is ${pastLimit(limit)}`);
}

/** The options without those that are undefined, so that they can be laid over others. */
export const given = <T extends object>(options: T): Partial<T> =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<T>;

/** Options over others. A fixed step would make a poor longest step, and the reverse, so one is dropped with its kind of solver. */
export function layOver(under: RunOptions, over: RunOptions): RunOptions {
  const { solver = "auto" } = under;
  const isSameKind = isFixedStep(solver) === isFixedStep(over.solver ?? solver);
  return given({ ...under, ...(!isSameKind && { step: undefined }), ...given(over) });
}

export function checkSolverOptions({ solver, step, rtol, atol }: SolverOptions): SolverOptions {
  if (solver !== undefined && !SOLVER_NAMES.includes(solver)) {
    throw new ModelError(unknown("solver", String(solver), SOLVER_NAMES));
  }
  for (const [name, value] of Object.entries({ step, rtol, atol })) checkPositive(name, value);
  if (rtol !== undefined && !(rtol >= MIN_RTOL && rtol < 1)) {
    throw new ModelError(`rtol must be at least ${MIN_RTOL} and below 1, but is ${rtol}.`);
  }
  return given({ solver, step, rtol, atol });
}

/** Checks the options, and fills in the defaults. */
export function completeRunOptions(options: RunOptions): CompleteOptions {
  const { solver = "auto", stop = 10, pace = 0, rtol = 1e-8, atol = 1e-10 } = options;
  checkSolverOptions(options);
  checkNonNegative("stop", stop);
  checkNonNegative("pace", pace);
  checkPositive("every", options.every);
  const part = (parts: number): number | undefined =>
    stop > 0 && stop < Infinity ? Number((stop / parts).toPrecision(15)) : undefined;
  const usualStep = isFixedStep(solver) ? Math.min(DEFAULT_STEP, part(1000) ?? Infinity) : part(100);
  const { step = usualStep, every = part(1000) ?? 0.01 } = options;
  if (step !== undefined) checkTickCount("a step", step, stop);
  checkTickCount("a time between rows", every, stop, "rows");
  return { solver, step, rtol, atol, stop, every, pace };
}
