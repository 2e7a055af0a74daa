// The one reader of signals against time, for every command, the time-table block and the API.
import { ModelError } from "../../errors.ts";
import { keyOf, matchColumns } from "../headers.ts";
import type { Row } from "../rows.ts";
import { applyScale, conversionOf } from "./conversion.ts";
import { findLog, type FoundLog } from "./find-log.ts";
import { type Advice, checkLogOptions, type Context, FLAGS, type LogOptions, ownValue } from "./options.ts";
import { pickColumns } from "./pick-columns.ts";
import type { LogContent } from "./pieces.ts";
import { scan } from "./scan.ts";
import type { LogSignal } from "./signal.ts";
import { columnOf, isPosition, sourceIn } from "./source.ts";
import { dateColumnOf, TIME_NAMES } from "./time-column.ts";
import { timeReader } from "./time.ts";

/** Columns of equal length, by the names of their signals. `t` is the time, in s. A vector's are "u[0]", "u[1]" and so on. */
export type LogColumns = Readonly<Record<string, Float64Array>> & { readonly t: Float64Array };

export interface LogReading {
  readonly log: LogColumns;
  /** What was assumed and converted. */
  readonly notes: readonly string[];
  /** Reasons to doubt the reading. The option `warn` is told them too. */
  readonly warnings: readonly string[];
}

/** Finds the header when it is made. `read` then goes through the rows. */
export class LogReader {
  readonly #log: FoundLog;
  readonly #options: LogOptions;
  readonly #advice: Advice;
  /** The number of elements of each vector, by its key. */
  readonly #widths = new Map<string, number>();

  constructor(content: LogContent, options: LogOptions = {}, advice = FLAGS) {
    checkLogOptions(options);
    const time = String(ownValue(options.columns, "t") ?? "").trim();
    const timeIn = (row: Row): number | undefined =>
      time === "" || isPosition(time) ? matchColumns(row, [TIME_NAMES])[0] : sourceIn(row, time)?.column;
    const log = findLog(content, timeIn, options);
    const { header, units, body } = log.table;
    if (body.length === 0) throw new ModelError("there are no rows under the header.");
    // MATLAB's timetables have "0.1 sec".
    const unitInCell = (column: number): string | undefined =>
      /\d (sec|min|hr|m?s)$/.exec(body[0]!.row[column] ?? "")?.[1];
    const timeColumn = timeIn(header) ?? 0;
    this.#log = {
      ...log,
      table: { ...log.table, units: units.with(timeColumn, units[timeColumn] ?? unitInCell(timeColumn)) },
    };
    this.#options = options;
    this.#advice = advice;
    for (const key of new Set([...header, ...Object.keys(options.columns ?? {})].map(keyOf))) {
      const bracket = key.search(/\[\d+\]$/);
      if (bracket > 0) this.#widths.set(key.slice(0, bracket), (this.#widths.get(key.slice(0, bracket)) ?? 0) + 1);
    }
  }

  get header(): Row {
    return this.#log.table.header;
  }

  /** Whether a column has the signal's own name, or the user has given it one. */
  readonly has = (name: string): boolean =>
    (ownValue(this.#options.columns, name) ?? columnOf(this.header, name) ?? "") !== "";

  /** The signal's name or, if the log has it as a vector, those of its elements. */
  elementsOf(name: string): string[] {
    const length = ownValue(this.#options.columns, name) === undefined ? this.#widths.get(keyOf(name)) : undefined;
    return length ? Array.from({ length }, (_, i) => `${name}[${i}]`) : [name];
  }

  /** The indices of the columns other than the time. */
  dataColumns(): number[] {
    const quiet = (): void => undefined;
    const context = { ...this.#options, advice: this.#advice, note: quiet, warn: quiet };
    const time = pickColumns(this.#log, [], context).get("t")?.column;
    const date = time === undefined ? undefined : dateColumnOf(this.#log, time);
    return [...this.header.keys()].filter((column) => this.header[column] && column !== time && column !== date);
  }

  /** `columns` adds to the option of that name. */
  read(signals: readonly LogSignal[], columns: LogOptions["columns"] = {}): LogReading {
    const [notes, warnings]: [string[], string[]] = [[], []];
    const context: Context = {
      ...this.#options,
      columns: { ...this.#options.columns, ...columns },
      advice: this.#advice,
      note: (message) => void notes.push(message),
      warn: (message) => {
        warnings.push(message);
        this.#options.warn?.(message);
      },
    };
    const log = this.#log;
    const picks = pickColumns(log, signals, context);
    const time = timeReader(log, picks.get("t"), context);
    const found = signals.filter(({ name }) => picks.has(name));
    const converted: string[] = [];
    const ofSignals = { ...context, note: (message: string) => void converted.push(message) };
    const scales = found.map((signal) => conversionOf(signal, picks.get(signal.name)!, log.table, ofSignals));
    const [t, ...series] = scan(
      log,
      found.map(({ name }) => picks.get(name)!.column),
      time,
      context.warn,
    );
    time.finish(t!);
    notes.push(...converted);
    series.forEach((values, i) => applyScale(values, scales[i]!));
    return { log: { t: t!, ...Object.fromEntries(found.map(({ name }, i) => [name, series[i]!])) }, notes, warnings };
  }
}
