import { defineBlock, positive } from "@loopwire/core";
import { timingOf, timingParams } from "../sampled/timing.ts";

/** counts = ⌊countsPerTurn angle / 2π⌋: the edges passed, with one at an angle of 0. It does not wrap. */
export const encoder = defineBlock({
  name: "encoder",
  category: "machines",
  keywords: ["quadrature", "incremental", "position sensor"],
  symbol: "M1 15h3V5h4v10h4V5h4v10h3",
  summary: "An incremental encoder: the whole counts that a shaft has turned, and the angle that they stand for.",
  formula: "counts = floor(angle / (2 * pi) * countsPerTurn)\nmeasured = 2 * pi * counts / countsPerTurn",
  params: {
    countsPerTurn: positive(1024, "counts in a turn, which in quadrature is four for each line"),
    ...timingParams,
  },
  inputs: { angle: { unit: "rad" } },
  outputs: { counts: {}, measured: { unit: "rad", description: "the angle, rounded down to a count" } },
  build(block) {
    block.define("counts", timingOf(block).output("counts", "floor(angle / (2 * pi) * countsPerTurn)"));
    return { counts: "counts", measured: "2 * pi * counts / countsPerTurn" };
  },
});
