import type { DisplayData } from "@loopwire/report";
import { shorten } from "../shorten.ts";
import type { NodeStatus } from "./node-red.ts";

/** A display's values, for under its node. */
export function statusOfDisplay({ t, readings }: DisplayData): NodeStatus {
  const line = readings.map(({ name, value, unit }) => `${name} = ${value} ${unit}`.trimEnd()).join(", ");
  return t === undefined ? {} : { text: shorten(line) };
}
