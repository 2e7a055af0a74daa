import { type Builder, choice, ModelError, readable } from "@loopwire/core";
import { listOf } from "../linear/matrix-settings.ts";

export const outsideParam = choice(["hold", "extend"], "beyond the ends: hold the last value, or extend the last line");

/**
 * Places an input among the points of a setting. It defines `<input>Cell`, the index of the point before it, and
 * `<input>Share`, how far it is from there to the next. Returns the number of points.
 */
export function locate(
  block: Builder,
  input: string,
  setting: string,
  outside: (typeof outsideParam)["default"],
): number {
  const points = listOf(block, setting);
  if (points.length < 2) throw new ModelError("needs at least two points.", { setting });
  const fall = points.findIndex((point, i) => point <= points[i - 1]!);
  if (fall > 0)
    throw new ModelError(
      `the points must rise, but ${readable(points[fall]!)} follows ${readable(points[fall - 1]!)}.`,
      { setting },
    );

  const table = block.table(points);
  block.define("index", table.indexOf(input));
  block.define(`${input}Cell`, `clamp(index, 0, ${points.length - 2})`);
  block.define("from", table.at(`${input}Cell`));
  block.define("to", table.at(`${input}Cell + 1`));
  const share = `(${input} - from) / (to - from)`;
  block.define(
    `${input}Share`,
    outside === "extend" ? share : `index < 0 ? 0 : index > ${points.length - 2} ? 1 : ${share}`,
  );
  return points.length;
}
