import { type AnyBlock, type Block, checkOptionNames, count, ModelError, quote, tune } from "@loopwire/core";
import type { Identification, Log } from "./identification.ts";
import { identifyModel } from "./model/identify-model.ts";
import { identifyMotor } from "./motor/identify-motor.ts";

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
}

/** The motor has up to 11 unknowns, with its first state. */
const LEAST_ROWS = 15;

/** Of the rows at one time, the last is kept, as it is the one that holds. */
function checked(log: Log, unknowns: number): Log {
  const { t } = log;
  if (!t) throw new ModelError('the log needs a column "t", for the time in s.');
  for (const [name, column] of Object.entries(log))
    if (column.length !== t.length || !column.every(Number.isFinite))
      throw new ModelError(`the column ${quote(name)} needs a finite number for each time.`);
  if (t.some((time, i) => time < t[i - 1]!)) throw new ModelError("time runs backwards.");
  const isLast = (_: number, i: number): boolean => t[i] !== t[i + 1];
  const [rows, least] = [t.filter(isLast).length, Math.max(LEAST_ROWS, 2 * unknowns)];
  if (rows < least) throw new ModelError(`the log has ${count(rows, "time")}, and a fit needs at least ${least}.`);
  return Object.fromEntries(Object.entries(log).map(([name, column]) => [name, column.filter(isLast)])) as never;
}

/** Fits a model's parameters to a logged run, with 95% intervals, and says which of them the log cannot tell apart. */
export function identify(log: Log, options: IdentifyOptions = {}): Identification {
  checkOptionNames(options, ["model", "fit", "guess", "known", "between", "speed"]);
  const { model, guess = {}, known = {}, between, speed } = options;
  const names = [...new Set([...(options.fit ?? []), ...Object.keys(guess)])];
  const both = names.find((name) => Object.hasOwn(known, name));
  if (both !== undefined) throw new ModelError(`${quote(both)} cannot be both known and fitted.`);
  const rows = checked(log, names.length);
  if (model) return identifyModel(rows, tune(model as Block, known), names, guess, between);
  if (names.some((name) => name !== "load") || Object.keys(guess).length > 0)
    throw new ModelError('with no model, all that is not known is fitted, from no guess. Only "load" can be added.');
  return identifyMotor(rows, { known, fitsLoad: names.length > 0, between, speed });
}
