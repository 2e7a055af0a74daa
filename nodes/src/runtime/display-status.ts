import type { DisplayData } from "@loopwire/report";
import { shorten } from "../shorten.ts";
import { liveNodes } from "./live-nodes.ts";
import type { RuntimeNode } from "./node-red.ts";

/** What each node was last told. A node that a deploy has made anew has been told nothing. */
const shown = new WeakMap<RuntimeNode, string>();

const lineOf = ({ readings }: DisplayData): string =>
  readings.map(({ name, value, unit }) => `${name} = ${value} ${unit}`.trimEnd()).join(", ");

/** Puts each display's values under its node, if they have changed. The `blamed` node shows its fault instead. */
export function showDisplays(displays: readonly DisplayData[], blamed: RuntimeNode | undefined): void {
  if (blamed) shown.delete(blamed);
  for (const display of displays) {
    const node = liveNodes.get(display.path.join("-"));
    const text = display.t === undefined ? "" : shorten(lineOf(display));
    if (!node || node === blamed || shown.get(node) === text) continue;
    shown.set(node, text);
    node.status(text ? { text } : {});
  }
}
