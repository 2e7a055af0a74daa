import { count, defineBlock, ModelError, real } from "@loopwire/core";
import { listOf } from "../linear/matrix-settings.ts";
import { locate, outsideParam } from "./axis.ts";

/** y = (1 − s) values[k] + s values[k + 1], where u is a share s of the way from points[k] to points[k + 1]. */
export const lookup = defineBlock({
  name: "lookup",
  category: "nonlinear",
  keywords: ["1-D lookup table", "LUT", "interpolation", "curve", "characteristic", "gain schedule"],
  symbol: "M1 17l5-2 4-8 4-2h5",
  summary: "A function of one input, given by a table, with straight lines between its points.",
  formula: "y = values[k] + (values[k+1] - values[k]) * (u - points[k]) / (points[k+1] - points[k])",
  params: {
    points: real("[0, 1, 2]", "inputs, rising"),
    values: real("[0, 1, 4]", "output at each"),
    outside: outsideParam,
  },
  inputs: { u: {} },
  outputs: { y: {} },
  build(block, { outside }) {
    const points = locate(block, "u", "points", outside);
    const values = listOf(block, "values");
    if (values.length !== points)
      throw new ModelError(`has ${count(values.length, "value")} for ${points} points.`, { setting: "values" });
    const table = block.table(values);
    block.define("before", table.at("uCell"));
    block.define("after", table.at("uCell + 1"));
    return { y: "(1 - uShare) * before + uShare * after" };
  },
});
