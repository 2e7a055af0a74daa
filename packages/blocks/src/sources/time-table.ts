import {
  choice,
  code,
  defineBlock,
  flag,
  list,
  ModelError,
  positive,
  NOW,
  readTimeTable,
  scalar,
  text,
} from "@loopwire/core";
import { timeSince } from "../time-since.ts";

/** last − first, without the digits that are only their rounding: 10.3 − 10 is 0.3, so that laps do not drift. */
function spanOf(first: number, last: number): number {
  const [span, error] = [last - first, Number.EPSILON * Math.max(Math.abs(first), Math.abs(last))];
  const shortened = Array.from({ length: 15 }, (_, i) => Number(span.toPrecision(i + 1)));
  return shortened.find((each) => Math.abs(each - span) <= error) ?? span;
}

/** y(t) is read from the rows (t, y): along the line between two of them, or from the one before. */
export const timeTable = defineBlock({
  name: "time-table",
  category: "sources",
  keywords: ["CSV", "from file", "from spreadsheet", "from workspace", "playback", "signal builder", "data"],
  symbol: "M2 3h16v14H2zM2 8h16M8 3v14",
  summary:
    "Plays a table of values against time, pasted from a CSV file or a spreadsheet. Its time is a column such as t or millis, or comes from a period. " +
    "Two rows with the same time make a jump. Before the first row and after the last, the value is held.",
  formula: "y = y[k] + (y[k+1] - y[k]) * (t - t[k]) / (t[k+1] - t[k])",
  params: {
    csv: code("t,y\n0,0\n1,1\n3,1\n4,0", "the table"),
    columns: list(
      [],
      "the columns to give, as a vector, by header or by position from 1; if none are named, all but the time",
    ),
    between: choice(["linear", "hold"], "value between two rows"),
    repeat: flag(false, "start again at the last row"),
    units: list(
      [],
      "the unit to give each column in, or one for all; if none are named, the numbers are as in the table",
    ),
    time: text("", "the column of the time, by header or by position, with any factor; if empty, it is detected", /^/),
    period: scalar(positive(undefined, "the time between rows, for a table with no time column", "s")),
  },
  outputs: { y: {} },
  build(block, { csv, columns, between, repeat, units, time, period }) {
    const samplePeriod = period === undefined ? undefined : block.fixed("period");
    const { t, series, warnings } = readTimeTable(csv, { columns, units, time, samplePeriod });
    for (const warning of warnings) block.warn(warning);
    // A piece starts at the last row of each time, and ends at the row after it.
    const pieces = [...t.keys()].filter((k) => t[k + 1] !== t[k]);
    const [first, length] = [t[0]!, spanOf(t[0]!, t.at(-1)!)];
    if (repeat && length === 0) throw new ModelError("a table needs two different times in order to repeat.");

    block.define("laps", repeat ? `max(floor(${timeSince(`${first}`)} / ${length}), 0)` : "0");
    const times = block.table(pieces.map((k) => t[k]!));
    block.define(
      "k",
      times.indexOf(
        repeat && first < 0 ? `${timeSince(`${first}`)} - laps * ${length} + ${first}` : `${NOW} - laps * ${length}`,
      ),
    );
    block.define("since", times.at("k"));
    const y = series.flatMap((values) => {
      const slopeOf = (k: number): number =>
        k + 1 < t.length && between === "linear" ? (values[k + 1]! - values[k]!) / (t[k + 1]! - t[k]!) : 0;
      block.define("value", block.table(pieces.map((k) => values[k]!)).at("k"));
      block.define("slope", block.table(pieces.map(slopeOf)).at("k"));
      return block.math(`k < 0 && laps == 0 ? ${values[0]} : value + slope * (t - laps * ${length} - since)`);
    });
    return { y };
  },
});
