import { columnsFor, type Log, SIGNAL_UNITS } from "@loopwire/analysis";
import type { Block } from "@loopwire/core";
import { evaluateNumber, factorBetween, matchColumns, ModelError, parseTable, quote, readRows } from "@loopwire/core";
import { type Row, scaled, signalLayout, type Table, type TableOptions, TIME_NAMES, unknown } from "@loopwire/core";
import { about } from "../failure.ts";
import { type LogFlags, optionsFor, readBytes } from "../input/read-text.ts";

/** A column to read. With a unit, one in another unit is converted. */
export interface Wanted {
  readonly name: string;
  readonly unit?: string;
  readonly isNeeded?: boolean;
}

/** Where a signal is in a header. A factor replaces any conversion. */
interface Source {
  readonly column: number;
  readonly factor?: number;
}

const columnOf = (header: Row, name: string): number | undefined => matchColumns(header, [[name]])[0];

/** "counts*2*pi/1920" is the column "counts", times the rest. The longest start that names a column is taken. */
function sourceIn(header: Row, text: string): Source | undefined {
  for (let end = text.length; end > 0; end--) {
    const isBreak = end === text.length || "*/×·⋅".includes(text[end]!);
    const column = isBreak ? columnOf(header, text.slice(0, end).trim()) : undefined;
    if (column !== undefined)
      return { column, factor: end < text.length ? evaluateNumber(`1${text.slice(end)}`) : undefined };
  }
  return undefined;
}

/** A table of signals against time. `renamed` gives the header of a signal that has another, or "" to leave it out. */
export class LogFile {
  readonly #table: Table;
  readonly #renamed: ReadonlyMap<string, string>;

  constructor(bytes: Uint8Array, renamed: ReadonlyMap<string, string>, options: TableOptions) {
    const time = renamed.get("t");
    const layout = signalLayout(time === undefined ? undefined : (row) => sourceIn(row, time)?.column);
    const table = parseTable(bytes, layout, options);
    if (!table)
      throw new ModelError(
        `no header has a column ${quote(time ?? "t")}. Name that of the time with --column t=HEADER.`,
      );
    [this.#table, this.#renamed] = [table, renamed];
  }

  readonly has = (name: string): boolean =>
    this.#renamed.has(name) ? this.#renamed.get(name) !== "" : columnOf(this.#table.header, name) !== undefined;

  read(signals: readonly Wanted[]): Log {
    const { header, units, line } = this.#table;
    const wanted = [{ name: "t", unit: "s", isNeeded: true }, ...signals];
    const names = wanted.map(({ name }) => name);
    const given = new Map<string, Source>();
    for (const [name, text] of this.#renamed) {
      if (!names.includes(name)) throw new ModelError(`--column: ${unknown("signal", name, names)}`);
      const source = sourceIn(header, text);
      if (source) given.set(name, source);
      else if (text !== "") throw new ModelError(unknown("column", text, header), { line });
    }
    const others = header.map((cell, i) => ([...given.values()].some(({ column }) => column === i) ? "" : cell));
    const spellings = names.map((name) => (this.#renamed.has(name) ? [] : name === "t" ? TIME_NAMES : [name]));
    const found = matchColumns(others, spellings, line);

    const sources = wanted.flatMap(({ name, unit, isNeeded }, i) => {
      const { column, factor } = given.get(name) ?? { column: found[i] };
      if (column === undefined) {
        if (!isNeeded) return [];
        throw new ModelError(`no column is ${quote(name)}. Name it with --column ${name}=HEADER.`, { line });
      }
      const written = units[column];
      const worth = factor ?? (unit && written ? factorBetween(written, unit) : 1);
      if (worth !== undefined && Number.isFinite(worth)) return [{ name, column, worth }];
      throw new ModelError(
        `${quote(name)} must be in ${unit}, not in ${written}. Convert it with --column "${name}=${header[column]}*FACTOR".`,
        { line },
      );
    });
    const columns = sources.map(({ column }) => column);
    const rows = readRows(this.#table, columns[0]!, (_, numberAt) => columns.map(numberAt));
    return Object.fromEntries(
      sources.map(({ name, worth }, i) => [name, rows.map((row) => scaled(row[i]!, worth))]),
    ) as never;
  }
}

/** The log of a model or, with none, of a motor, and what was assumed in reading it. */
export function loadLog(
  path: string,
  flags: LogFlags,
  model?: { readonly path: string; readonly diagram: Block },
): { log: Log; notes: readonly string[] } {
  const renamed = new Map(flags.column?.map(([name, header]) => [name, header.trim()]));
  const file = about(path, () => new LogFile(readBytes(path), renamed, optionsFor(path, flags)));
  const columns = model && about(model.path, () => columnsFor(model.diagram, file.has));
  const wanted = columns
    ? [...columns.inputs.map((name) => ({ name, isNeeded: true })), ...columns.outputs.map((name) => ({ name }))]
    : [
        { name: "voltage", unit: "V", isNeeded: true },
        ...Object.entries(SIGNAL_UNITS).map(([name, unit]) => ({ name, unit })),
      ];
  return { log: about(path, () => file.read(wanted)), notes: [] };
}
