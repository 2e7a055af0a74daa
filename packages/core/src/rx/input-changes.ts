// The changes of a run's inputs. Those of a log stay in its columns, since an object for each row takes 20 times the memory.
import type { Port } from "../block/part.ts";
import { ModelError, quote, unknown } from "../errors.ts";
import type { LogColumns } from "../files/log/log-reader.ts";
import type { InputReader } from "./codec.ts";
import type { Sample } from "./sample.ts";

/** In order of time. A value has the elements of all the inputs, end to end. */
export interface Changes {
  readonly length: number;
  /** Undefined past the end. */
  at(index: number): Sample<number[]> | undefined;
}

/** The columns of each input that the log has. */
type Feeds = readonly (readonly [name: string, columns: readonly Float64Array[]])[];

export function feedsIn(log: LogColumns, ports: readonly Port[]): Feeds {
  const has = (name: string): boolean => Object.hasOwn(log, name);
  return ports.flatMap(({ name, optional }) => {
    const names: string[] = has(name) ? [name] : [];
    while (!has(name) && has(`${name}[${names.length}]`)) names.push(`${name}[${names.length}]`);
    if (names.length === 0 && !optional) throw new ModelError(unknown("column", name, Object.keys(log)));
    return names.length > 0 ? [[name, names.map((each) => log[each]!)] as const] : [];
  });
}

export const sampleAt = (t: Float64Array, feeds: Feeds, row: number): Sample<Record<string, number[]>> => ({
  t: t[row]!,
  value: Object.fromEntries(feeds.map(([name, columns]) => [name, columns.map((column) => column[row]!)])),
});

/** Of several rows at one time only the last holds. `reader` learns the inputs' widths. */
export function changesOfLog(log: LogColumns, ports: readonly Port[], reader: InputReader): Changes {
  const { t } = log;
  if (!t?.length) throw new ModelError('the log of inputs needs a column "t", with at least one row.');
  for (const [name, column] of Object.entries(log))
    if (column.length !== t.length || !column.every(Number.isFinite))
      throw new ModelError(`the column ${quote(name)} needs a finite number for each time.`);
  const feeds = feedsIn(log, ports);
  if (feeds.length === 0) throw new ModelError("no column of the log is named as an input of the model.");
  reader.read(sampleAt(t, feeds, 0));
  const byName = new Map(feeds);
  const columns = [...reader.widths.keys()].flatMap((name) => byName.get(name)!);

  const rows = new Uint32Array(t.length);
  let length = 0;
  for (let row = 0; row < t.length; row++) {
    if (t[row]! < t[row - 1]!) throw new ModelError(`time runs backwards, from ${t[row - 1]} s to ${t[row]} s.`);
    if (t[row] !== t[row + 1]) rows[length++] = row;
  }
  return {
    length,
    at: (index) =>
      index < length ? { t: t[rows[index]!]!, value: columns.map((column) => column[rows[index]!]!) } : undefined,
  };
}

/** The number of changes up to a time. */
export function countUntil(changes: Changes, time: number): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (changes.at(middle)!.t <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const changesFrom = (changes: Changes, start: number): Changes => ({
  length: Math.max(0, changes.length - start),
  at: (index) => changes.at(start + index),
});
