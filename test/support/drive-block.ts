import { diagram, partOf, withSolver } from "@loopwire/core";
import { column, expectNear, lastRow, messageOf, model, PRECISE, respond, rows } from "./run.ts";

/** The block, with its inputs given as expressions of t. */
export const driven = (block, feeds, output = "y") => diagram({}, (_, add) => ({ y: add("it", block, feeds)[output] }));

export const trace = (block, feeds, stop, every, output?) =>
  column(driven(block, feeds, output), "y", { stop, every, ...PRECISE });

export const once = async (block, value?) => (await respond(block, [[0, value]]))[0];

export const eachSecond = (block, values) =>
  respond(
    withSolver(block, PRECISE),
    values.map((value, t) => [t, value]),
  );

/** The rows of all the block's outputs, with its inputs given as expressions of t. */
export function outputsOf(block, feeds, options) {
  const wired = diagram({}, (_, add) => {
    const handle = add("it", block, feeds);
    return Object.fromEntries(partOf(block).shape.outputs.map(({ name }) => [name, handle[name]]));
  });
  return rows(wired, options);
}

/** Why the block, named "it", is refused. */
export const refusalOf = (block, feeds) => messageOf(() => diagram({}, (_, add) => void add("it", block, feeds)));

/** Checks a column in every row against a function of time. */
export function expectCurve(found, name: string, exact, tolerance: number) {
  expectNear(
    found.map((row) => row[name]),
    found.map(({ t }) => exact(t)),
    tolerance,
    name,
  );
}

/** The integral of the block's output up to `stop`. It shows what the solver felt, between the rows too. */
export async function areaOf(block, feeds, stop, options = {}, output = "y") {
  const summed = diagram({}, (_, add) => ({
    area: add("sum", model("input u\nstate x = 0\nder(x) = u\noutput y = x"), { u: add("it", block, feeds)[output] }),
  }));
  return (await lastRow(summed, { stop, every: stop, ...PRECISE, ...options })).area;
}
