import { diagram } from "@loopwire/core";
import { column, respond } from "./run.ts";

/** The block, with its inputs given as expressions of t. */
export const driven = (block, feeds, output = "y") => diagram({}, (_, add) => ({ y: add("it", block, feeds)[output] }));

export const trace = (block, feeds, stop, every, output?) => column(driven(block, feeds, output), "y", { stop, every });

export const once = async (block, value?) => (await respond(block, [[0, value]]))[0];

export const eachSecond = (block, values) =>
  respond(
    block,
    values.map((value, t) => [t, value]),
  );
