import { defineBlock, matrix, ModelError, real } from "@loopwire/core";
import { numbersOf } from "../linear/matrix-settings.ts";
import { locate, outsideParam } from "./axis.ts";

/** y = Σ w values[i][j] over the four corners of the cell, where w = (1 − |distance along the rows|) (1 − |distance along the columns|). */
export const lookup2d = defineBlock({
  name: "lookup-2d",
  category: "nonlinear",
  keywords: ["2-D lookup table", "LUT", "map", "bilinear interpolation", "surface"],
  symbol: "M2 3h16v14H2zM2 10h16M7 3v14M13 3v14",
  summary: "A function of two inputs, given by a table, and bilinear between its points.",
  formula: "y = values[i][j] where row = rows[i] and column = columns[j]",
  params: {
    rows: real("[0, 1]", "first input at each row, rising"),
    columns: real("[0, 1, 2]", "second input at each column, rising"),
    values: matrix("0, 1, 2; 1, 3, 5", "outputs"),
    outside: outsideParam,
  },
  inputs: { row: {}, column: {} },
  outputs: { y: {} },
  build(block, { outside }) {
    const [rows, columns] = [locate(block, "row", "rows", outside), locate(block, "column", "columns", outside)];
    const values = block.matrix("values");
    if (values.length !== rows || values[0]!.length !== columns) {
      throw new ModelError(`must be ${rows} by ${columns}, but is ${values.length} by ${values[0]!.length}.`, {
        setting: "values",
      });
    }
    const table = block.table(numbersOf(block, "values", values).flat());
    for (const [name, row] of [
      ["upper", "rowCell"],
      ["lower", "(rowCell + 1)"],
    ] as const) {
      block.define("left", table.at(`${row} * ${columns} + columnCell`));
      block.define("right", table.at(`${row} * ${columns} + columnCell + 1`));
      block.define(name, "(1 - columnShare) * left + columnShare * right");
    }
    return { y: "(1 - rowShare) * upper + rowShare * lower" };
  },
});
