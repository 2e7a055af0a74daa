import { ModelError, shown } from "../../errors.ts";
import type { TableOptions } from "../options.ts";

export interface LogOptions extends TableOptions {
  /**
   * The column of a signal, or of the time `t`: a header or a position from 1. A scale may follow, as in "millis/1000",
   * and then replaces the conversion of units. "" leaves the signal out.
   */
  readonly columns?: Readonly<Record<string, string | number>>;
  /** The unit of a signal's column, or of that of `t`, whatever its header says. */
  readonly units?: Readonly<Record<string, string>>;
  /** The time between rows, in s, in place of a time column. */
  readonly samplePeriod?: number;
  /** Of a date such as 01/02/2027. */
  readonly dateOrder?: "dmy" | "mdy";
}

export const LOG_OPTIONS = [
  "columns",
  "units",
  "samplePeriod",
  "dateOrder",
  "encoding",
  "decimal",
  "sheet",
  "warn",
] as const;

export function checkLogOptions({ samplePeriod, dateOrder }: LogOptions): void {
  if (samplePeriod !== undefined && !(Number.isFinite(samplePeriod) && samplePeriod > 0))
    throw new ModelError(`the sample period must be a number above 0, but is ${shown(samplePeriod)}.`);
  if (dateOrder !== undefined && dateOrder !== "dmy" && dateOrder !== "mdy")
    throw new ModelError(`the date order must be "dmy" or "mdy", but is ${shown(dateOrder)}.`);
}

/** How the user settles a doubt. Each phrase completes a sentence such as "Name it with …". */
export interface Advice {
  readonly column: (signal: string, source: string) => string;
  readonly unit: (signal: string, unit: string) => string;
  /** States the unit that a signal needs. */
  readonly signalUnit: (unit: string) => string;
  readonly samplePeriod: string;
  readonly dateOrder: string;
}

const flag = (name: string, value: string): string => `--${name} ${/^[\w=/.:]+$/.test(value) ? value : `"${value}"`}`;

export const FLAGS: Advice = {
  column: (signal, source) => flag("column", `${signal}=${source}`),
  unit: (signal, unit) => flag("unit", `${signal}=${unit}`),
  signalUnit: (unit) => `"# [${unit}]" after its declaration in the model`,
  samplePeriod: "--sample-period SECONDS",
  dateOrder: "--date-order dmy or --date-order mdy",
};

/** What the parts of the reader share while they read one log. */
export interface Context extends LogOptions {
  readonly advice: Advice;
  /** Is told what was assumed or converted. */
  readonly note: (message: string) => void;
  readonly warn: (message: string) => void;
}

export const ownValue = <T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;
