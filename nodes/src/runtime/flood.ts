// Node-RED has no backpressure, and queues what it shows the editor without limit.
import { LIMITS } from "@loopwire/core";
import type { NodeStatus, RuntimeNode } from "./node-red.ts";

/** Counts messages in each second of the clock. */
export class RateMeter {
  #endsAt = -Infinity;
  #count = 0;

  /** Returns 0 within the limit. Past it, returns what is left of the second, in ms. */
  add(messages: number): number {
    const now = performance.now();
    if (now >= this.#endsAt) [this.#endsAt, this.#count] = [now + 1000, 0];
    return (this.#count += messages) > LIMITS.messageRate.most ? this.#endsAt - now : 0;
  }
}

// A node that a deploy has made anew is in neither.
const warned = new WeakSet<RuntimeNode>();
const shown = new WeakMap<RuntimeNode, string>();

export function warnOnce(node: RuntimeNode | undefined, text: string): void {
  if (!node || warned.has(node)) return;
  warned.add(node);
  node.warn(text);
}

/** Only a change is passed on. */
export function showStatus(node: RuntimeNode | undefined, status: NodeStatus): void {
  const text = JSON.stringify(status);
  if (!node || shown.get(node) === text) return;
  shown.set(node, text);
  node.status(status);
}
