import { type FlowNode, INPUT_TYPE, OUTPUT_TYPE, RUN_TYPE, type Workspace } from "@loopwire/flow";

const CONTACTS = [INPUT_TYPE, OUTPUT_TYPE, "catch", "status"];
const SIMULATED: readonly unknown[] = [undefined, "simulated", "realistic"];

/** Whether only someone who looks at a tab can tell if its model runs: it has no messages, no watcher and no real drive. */
export function isSelfContained(workspace: Workspace, tab: FlowNode): boolean {
  const nodes = [...workspace.nodesOn(tab), ...workspace.extract(tab)];
  const targets = new Set(nodes.flatMap(({ wires = [] }) => wires.flat()));
  const isWired = ({ id, wires = [] }: FlowNode): boolean => targets.has(id) || wires.flat().length > 0;
  return nodes.every(
    (node) =>
      !CONTACTS.includes(node.type) &&
      !(node.type === RUN_TYPE && isWired(node)) &&
      SIMULATED.includes((node.settings as { drive?: unknown } | undefined)?.drive),
  );
}
