import { markMistakes } from "../mistakes.ts";
import { type EditorNode, type Link, linksFrom, linksInto, RED } from "../red.ts";
import { reconcile } from "./bindings.ts";
import { drawPorts, keepPortNumeric, leadToPort } from "./draw.ts";
import { drawFeedback } from "./feedback.ts";
import { claimDrawn, watchGestures } from "./gestures.ts";

const touched = new Set<EditorNode>();

/** One action of the user's makes many events, so nodes are put right once it is over. */
function reconcileSoon(...nodes: EditorNode[]): void {
  const isFirst = touched.size === 0;
  for (const node of nodes) touched.add(node);
  if (!isFirst) return;
  queueMicrotask(() => {
    for (const node of touched) {
      touched.delete(node);
      // A node that was unknown until its module was loaded keeps the wires that it had then.
      linksInto(node).forEach(leadToPort);
      reconcile(node);
      markMistakes(node);
    }
    RED.view.redraw();
  });
}

export function addNamedPorts(): void {
  drawPorts();
  drawFeedback();
  watchGestures();
  RED.events.on("links:add", (link: Link) => {
    keepPortNumeric(link);
    leadToPort(link);
    claimDrawn(link);
    reconcileSoon(link.target);
  });
  RED.events.on("links:remove", ({ target }: Link) => reconcileSoon(target));
  for (const event of ["nodes:add", "nodes:change"]) {
    RED.events.on(event, (node: EditorNode) => reconcileSoon(node, ...linksFrom(node).map(({ target }) => target)));
  }
}
