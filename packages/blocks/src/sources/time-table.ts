import { choice, code, columnsIn, defineBlock, flag, list, ModelError, NOW, readSamples } from "@loopwire/core";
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
    "Plays a table of values against time, pasted from a CSV file or a spreadsheet. Its header has a column t, in s. " +
    "Two rows with the same time make a jump. Before the first row and after the last, the value is held.",
  formula: "y = y[k] + (y[k+1] - y[k]) * (t - t[k]) / (t[k+1] - t[k])",
  params: {
    csv: code("t,y\n0,0\n1,1\n3,1\n4,0", "the table"),
    columns: list([], "the columns to give, as a vector; if none are named, all but t"),
    between: choice(["linear", "hold"], "value between two rows"),
    repeat: flag(false, "start again at the last row"),
  },
  outputs: { y: {} },
  build(block, { csv, columns, between, repeat }) {
    const names = columns.length > 0 ? columns : columnsIn(csv);
    if (names.length === 0) throw new ModelError("the table needs a column beside t.");
    const rows = readSamples(
      csv,
      names.map((name) => ({ name })),
    ).map(({ t, value }) => ({ t, values: names.flatMap((name) => value[name]!) }));
    // A piece starts at the last row of each time, and ends at the row after it.
    const pieces = rows.flatMap((row, k) => (rows[k + 1]?.t === row.t ? [] : { ...row, end: rows[k + 1] }));
    const [first, length] = [rows[0]!.t, spanOf(rows[0]!.t, rows.at(-1)!.t)];
    if (repeat && length === 0) throw new ModelError("a table needs two different times in order to repeat.");

    block.define("laps", repeat ? `max(floor(${timeSince(`${first}`)} / ${length}), 0)` : "0");
    const times = block.table(pieces.map(({ t }) => t));
    block.define(
      "k",
      times.indexOf(
        repeat && first < 0 ? `${timeSince(`${first}`)} - laps * ${length} + ${first}` : `${NOW} - laps * ${length}`,
      ),
    );
    block.define("since", times.at("k"));
    const y = rows[0]!.values.flatMap((before, i) => {
      const slopeOf = ({ t, values, end }: (typeof pieces)[number]): number =>
        end && between === "linear" ? (end.values[i]! - values[i]!) / (end.t - t) : 0;
      block.define("value", block.table(pieces.map(({ values }) => values[i]!)).at("k"));
      block.define("slope", block.table(pieces.map(slopeOf)).at("k"));
      return block.math(`k < 0 && laps == 0 ? ${before} : value + slope * (t - laps * ${length} - since)`);
    });
    return { y };
  },
});
