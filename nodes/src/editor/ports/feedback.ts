// Node-RED draws a wire that runs backwards straight through the nodes between its ends. Feedback goes round below.
import { kinds } from "../kinds.ts";
import { type EditorNode, type Link, RED } from "../red.ts";
import { bindingOf } from "./bindings.ts";

type Placed = Required<Pick<EditorNode, "w" | "h">> & { readonly x: number; readonly y: number };
type Routed = Link & Readonly<Record<"x1" | "y1" | "x2" | "y2", number>>;

// In px.
const CLEARANCE = 24;
const LANE = 8;
const CORNER = 10;

const drawn = <T>(selector: string): (readonly [Element, T])[] =>
  [...document.querySelectorAll(selector)].map((element) => [element, (element as Element & { __data__: T }).__data__]);

function routeOf(link: Routed, nodes: readonly Placed[]): string {
  const { x1, y1, x2, y2, source, sourcePort, target } = link;
  const binding = bindingOf(target);
  // A lower port takes an inner lane, so that feedback wires nest and do not cross.
  const lanes = [
    (source.outputs ?? 1) - 1 - sourcePort,
    binding.length - 1 - Math.max(0, binding.indexOf(link)),
  ] as const;
  const [right, left] = [x1 + 42 + LANE * lanes[0], x2 - 30 - LANE * lanes[1]];
  let bottom = Math.max(y1, y2);
  for (const { x, y, w, h } of nodes) {
    const isInTheWay = x + w / 2 > left && x - w / 2 < right && y - h / 2 < bottom + CLEARANCE + 2 * LANE;
    if (isInTheWay) bottom = Math.max(bottom, y + h / 2);
  }
  const floor = bottom + CLEARANCE + LANE * Math.max(...lanes);
  const r = CORNER;
  return (
    `M${x1} ${y1}H${right - r}q${r} 0 ${r} ${r}V${floor - r}q0 ${r} ${-r} ${r}` +
    `H${left + r}q${-r} 0 ${-r} ${-r}V${y2 + r}q0 ${-r} ${r} ${-r}H${x2}`
  );
}

function routeFeedback(): void {
  const isFeedback = ({ x1, x2, target }: Routed): boolean => x2 < x1 - 40 && kinds.has(target.type);
  const links = drawn<Routed>(".red-ui-flow-link").filter(([, link]) => isFeedback(link));
  if (links.length === 0) return;
  const nodes = drawn<Placed>(".red-ui-flow-node-group")
    .map(([, node]) => node)
    .sort((a, b) => a.y - a.h / 2 - (b.y - b.h / 2));
  for (const [element, link] of links) {
    const route = routeOf(link, nodes);
    for (const path of element.querySelectorAll(".red-ui-flow-link-path"))
      if (path.getAttribute("d") !== route) path.setAttribute("d", route);
  }
}

/** The editor has no hook for wires, but draws them straight after the nodes. */
export function drawFeedback(): void {
  let isPending = false;
  RED.hooks.add("viewRedrawNode.loopwire-feedback", () => {
    if (isPending) return;
    isPending = true;
    queueMicrotask(() => {
      isPending = false;
      routeFeedback();
    });
  });
}
