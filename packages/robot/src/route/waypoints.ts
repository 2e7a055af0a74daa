import { checkLimit, factorBetween, keyOf, type Layout, ModelError, remarksUnder } from "@loopwire/core";
import { numberReader, parseTable, quote, scaled, unknown } from "@loopwire/core";

export interface Waypoint {
  readonly x: number;
  readonly y: number;
  /** For how long the robot rests here, in s. Without it, it drives through. */
  readonly stop?: number;
  /** It is driven to backwards. */
  readonly reverse: boolean;
  /** To turn to here, in rad. */
  readonly heading?: number;
  /** The robot rests here until it is told to go. */
  readonly wait: boolean;
  readonly line: number;
}

const COLUMNS = ["x", "y", "stop", "reverse", "heading", "wait"] as const;
const FLAGS = new Map([
  ..."yes true x y".split(" ").map((word) => [word, 1] as const),
  ..."no false n".split(" ").map((word) => [word, 0] as const),
]);
const UNITS = new Map(Object.entries({ x: "m", y: "m", stop: "s", heading: "rad" }));

export const WAYPOINT_LAYOUT: Layout = {
  isHeader: (row) => ["x", "y"].every((name) => row.map(keyOf).includes(name)),
  isUnits: (row, header) => /^(\p{L}+|[([]\p{L}+[)\]]|[-–—])$/u.test(row[header.map(keyOf).indexOf("x")] ?? ""),
  footerOf: remarksUnder,
};

export function readWaypoints(text: string): Waypoint[] {
  const table = parseTable(text, WAYPOINT_LAYOUT);
  if (!table) throw new ModelError('the table needs a header with the columns "x" and "y".');
  const keys = table.header.map(keyOf);
  const stray = keys.findIndex(
    (key, i) =>
      key !== "" &&
      !/^(name|id|#|no\.?|(note|comment|remark)s?)$/.test(key) &&
      (!COLUMNS.includes(key as "x") || keys.indexOf(key) < i),
  );
  if (stray >= 0)
    throw new ModelError(
      COLUMNS.includes(keys[stray] as "x")
        ? `two columns are named ${quote(keys[stray]!)}.`
        : unknown("column", table.header[stray]!, COLUMNS),
      { line: table.line },
    );
  if (table.body.length === 0) throw new ModelError("the table needs a waypoint under its header.");
  checkLimit("waypoints", table.body.length);
  const columns = COLUMNS.map((name) => keys.indexOf(name));
  const numberAt = numberReader(table, columns);
  const factors = COLUMNS.map((name, i) => {
    const [written, unit] = [table.units[columns[i]!], UNITS.get(name)];
    const factor = written && unit ? factorBetween(written, unit) : 1;
    if (factor) return factor;
    throw new ModelError(`the column ${quote(name)} must be in ${unit}, not in ${written}.`, { line: table.line });
  });

  return table.body.map((entry) => {
    const { row, line } = entry;
    if (row.slice(keys.findLastIndex(Boolean) + 1).some(Boolean))
      throw new ModelError("this row has more cells than the header.", { line });
    const [x, y, stop, reverse, heading, wait] = COLUMNS.map((name, i) => {
      const cell = row[columns[i]!] ?? "";
      const value = numberAt(entry, columns[i]!) ?? (UNITS.has(name) ? undefined : FLAGS.get(cell.toLowerCase()));
      const isNeeded = cell !== "" || name === "x" || name === "y";
      if (isNeeded && (value === undefined || Math.abs(value) > 1e9 || (name === "stop" && value < 0)))
        throw new ModelError(
          `${name} must be a number${name === "stop" ? ", 0 or more" : ""}, but is ${quote(cell)}.`,
          { line },
        );
      return value && scaled(value, factors[i]!);
    });
    return {
      x: x!,
      y: y!,
      stop,
      reverse: Boolean(reverse),
      heading,
      wait: Boolean(wait),
      line,
    };
  });
}
