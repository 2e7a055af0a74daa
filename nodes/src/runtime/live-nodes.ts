import type { RuntimeNode } from "./node-red.ts";

/** Our nodes that are running now. One inside a subflow has the id `<instance>-<inner>`. */
export const liveNodes: Map<string, RuntimeNode> = ((
  globalThis as Record<symbol, Map<string, RuntimeNode> | undefined>
)[Symbol.for("loopwire.nodes")] ??= new Map());

/** The node that a path of ids leads to, or the nearest that there is to it on the tab. */
export function nodeAt(path: readonly string[], tab: string, runNode?: RuntimeNode): RuntimeNode | undefined {
  for (let length = path.length; length > 0; length--) {
    const id = path.slice(0, length).join("-");
    const node = liveNodes.get(id) ?? [...liveNodes.values()].find((inner) => inner.id.startsWith(`${id}-`));
    if (node) return node;
  }
  return runNode ?? [...liveNodes.values()].find(({ z }) => z === tab);
}
