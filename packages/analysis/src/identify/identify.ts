import { type AnyBlock, type Block, checkOptionNames, count, ModelError, quote, tune, unknown } from "@loopwire/core";
import { keep } from "./fit/vectors.ts";
import type { Columns, Identification, Log, TypedLog } from "./identification.ts";
import { identifyModel } from "./model/identify-model.ts";
import { identifyMotor } from "./motor/identify-motor.ts";
import { type Progress, WorkMeter } from "./progress.ts";

export interface IdentifyOptions {
  /** The default is a DC motor, with the columns voltage, and any of angle, speed, current and torque. */
  readonly model?: AnyBlock;
  /** The model's parameters to find. The motor finds its own, and takes "load" as one more. */
  readonly fit?: readonly string[];
  /** Where the search starts, in place of the model's values. The motor needs none. */
  readonly guess?: Readonly<Record<string, number>>;
  /** Values that are not to be fitted. */
  readonly known?: Readonly<Record<string, number>>;
  /** How the inputs move between rows. By default the better fit decides. */
  readonly between?: "held" | "smooth";
  /** Whether the motor's speed is that of its instant, or the mean since the row before. Likewise. */
  readonly speed?: "instant" | "mean";
  /** Called often during the fit, which is synchronous. To cancel the fit, throw. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The motor has up to 11 unknowns, with its first state. */
const LEAST_MOTOR_ROWS = 15;

/** Of the rows at one time, the last is kept, as it is the one that holds. */
function checked(log: TypedLog, least: number): Columns {
  if (!log?.t) throw new ModelError('the log needs a column "t", for the time in s.');
  const entries = Object.entries(log).map(([name, column]) => {
    const isList = Array.isArray(column) || ArrayBuffer.isView(column);
    if (!isList || column.length !== log.t.length || column.findIndex((x) => !Number.isFinite(x)) >= 0)
      throw new ModelError(`the column ${quote(name)} needs a finite number for each time.`);
    return [name, column instanceof Float64Array ? column : new Float64Array(column)] as const;
  });
  const columns = Object.fromEntries(entries) as Columns;
  const { t } = columns;
  let rows = Math.min(1, t.length);
  for (let i = 1; i < t.length; i++) {
    if (t[i]! < t[i - 1]!) throw new ModelError("time runs backwards.");
    if (t[i] !== t[i - 1]) rows++;
  }
  if (rows < least) throw new ModelError(`the log has ${count(rows, "time")}, and a fit needs at least ${least}.`);
  if (rows === t.length) return columns;
  return Object.fromEntries(entries.map(([name, column]) => [name, keep(column, (i) => t[i] !== t[i + 1])])) as Columns;
}

function checkOptions(options: IdentifyOptions): void {
  checkOptionNames(options, ["model", "fit", "guess", "known", "between", "speed", "onProgress"]);
  const { model, fit = [], guess = {}, between, speed, onProgress } = options;
  if (between !== undefined && !["held", "smooth"].includes(between))
    throw new ModelError(`between: ${unknown("value", String(between), ["held", "smooth"])}`);
  if (speed !== undefined && !["instant", "mean"].includes(speed))
    throw new ModelError(`speed: ${unknown("value", String(speed), ["instant", "mean"])}`);
  if (speed !== undefined && model) throw new ModelError('the option "speed" is for the motor, and not for a model.');
  if (!Array.isArray(fit) || fit.some((name) => typeof name !== "string"))
    throw new ModelError('the option "fit" must be an array of names.');
  const badGuess = Object.keys(guess).find((name) => !Number.isFinite(guess[name]));
  if (badGuess !== undefined) throw new ModelError(`the guess for ${quote(badGuess)} must be a finite number.`);
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw new ModelError('the option "onProgress" must be a function.');
}

/** Fits a model's parameters to a logged run, with 95% intervals, and says which of them the log cannot tell apart. */
export function identify(log: Log, options?: IdentifyOptions): Identification;
/** The same, for a log with typed arrays. */
export function identify(log: TypedLog, options?: IdentifyOptions): Identification;
export function identify(log: TypedLog, options: IdentifyOptions = {}): Identification {
  checkOptions(options);
  const { model, guess = {}, known = {}, between, speed } = options;
  const names = [...new Set([...(options.fit ?? []), ...Object.keys(guess)])];
  const both = names.find((name) => Object.hasOwn(known, name));
  if (both !== undefined) throw new ModelError(`${quote(both)} cannot be both known and fitted.`);
  const columns = checked(log, model ? Math.max(names.length + 2, 2 * names.length) : LEAST_MOTOR_ROWS);
  const meter = new WorkMeter(options.onProgress);
  if (model) return identifyModel(columns, tune(model as Block, known), names, guess, between, meter);
  if (names.some((name) => name !== "load") || Object.keys(guess).length > 0)
    throw new ModelError('with no model, all that is not known is fitted, from no guess. Only "load" can be added.');
  return identifyMotor(columns, { known, fitsLoad: names.length > 0, between, speed, meter });
}
