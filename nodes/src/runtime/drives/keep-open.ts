import { setTimeout as sleep } from "node:timers/promises";
import type { FlowNode } from "@loopwire/flow";
import type { NodeRed } from "../node-red.ts";

/** In ms. By then a drive's last command has expired in any case. */
const GRACE = 250;
const HOOK = "preRoute.loopwire";

/**
 * Straight after `flows:stopping`, Node-RED forgets the nodes and closes them, and a shutdown then exits. A drive's last zeros
 * are still on their way. It does wait for a slow `close`, so each is put off, and their messages are routed here meanwhile.
 */
export function keepOpen({ nodes, hooks, util }: NodeRed, flows: readonly FlowNode[]): void {
  if (hooks.has(HOOK)) return;
  const kept = new Map(flows.map(({ id }) => [id, nodes.getNode(id)]));
  const over = sleep(GRACE).then(() => hooks.remove(HOOK));
  for (const node of kept.values()) {
    if (!node) continue;
    const { close } = node;
    void over.then(() => (node.close = close));
    node.close = (isRemoved) => over.then(() => close.call(node, isRemoved));
  }
  hooks.add(HOOK, ({ destination, msg, cloneMessage }) => {
    const node = kept.get(destination.id);
    if (!node || node === nodes.getNode(destination.id)) return undefined;
    const message = cloneMessage ? util.cloneMessage(msg) : msg;
    setImmediate(() => node.receive(message));
    return false;
  });
}
