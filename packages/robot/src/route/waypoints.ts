import { loosely, ModelError, numberReader, parseTable, quote, unknown, withoutUnit } from "@loopwire/core";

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
const MOST_WAYPOINTS = 2000;

const keyOf = (header: string): string => loosely(withoutUnit(header));

export function readWaypoints(text: string): Waypoint[] {
  const table = parseTable(text, (row) => ["x", "y"].every((name) => row.map(keyOf).includes(name)));
  if (!table) throw new ModelError('the table needs a header with the columns "x" and "y".');
  const keys = table.header.map(keyOf);
  const stray = keys.findIndex(
    (key, i) =>
      key !== "" &&
      !/^(name|(note|comment|remark)s?)$/.test(key) &&
      (!COLUMNS.includes(key as "x") || keys.indexOf(key) < i),
  );
  if (stray >= 0)
    throw new ModelError(
      COLUMNS.includes(keys[stray] as "x")
        ? `two columns are named ${quote(keys[stray]!)}.`
        : unknown("column", table.header[stray]!, COLUMNS),
      { line: table.line },
    );
  if (table.body.length === 0 || table.body.length > MOST_WAYPOINTS)
    throw new ModelError(`the table needs from 1 to ${MOST_WAYPOINTS} waypoints.`);
  const numberOf = numberReader(
    table,
    COLUMNS.map((name) => keys.indexOf(name)),
  );
  const isInDegrees = /deg|°/i.test(table.header[keys.indexOf("heading")] ?? "");
  const foreign = table.header.find(
    (header, i) => /^[xy]$/.test(keys[i]!) && header !== withoutUnit(header) && !/[([]\s*m\s*[)\]]$/.test(header),
  );
  if (foreign) throw new ModelError(`the column ${quote(foreign)} must be in m.`, { line: table.line });

  return table.body.map(({ row, line }) => {
    if (row.slice(keys.length).some(Boolean))
      throw new ModelError("this row has more cells than the header.", { line });
    const [x, y, stop, reverse, heading, wait] = COLUMNS.map((name) => {
      const cell = row[keys.indexOf(name)] ?? "";
      const value =
        numberOf(cell) ?? (name === "reverse" || name === "wait" ? FLAGS.get(cell.toLowerCase()) : undefined);
      const isNeeded = cell !== "" || name === "x" || name === "y";
      if (isNeeded && (value === undefined || Math.abs(value) > 1e9 || (name === "stop" && value < 0)))
        throw new ModelError(
          `${name} must be a number${name === "stop" ? ", 0 or more" : ""}, but is ${quote(cell)}.`,
          { line },
        );
      return value;
    });
    return {
      x: x!,
      y: y!,
      stop,
      reverse: Boolean(reverse),
      heading: heading && (isInDegrees ? (heading * Math.PI) / 180 : heading),
      wait: Boolean(wait),
      line,
    };
  });
}
