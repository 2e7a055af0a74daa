import { type Block, completeRunOptions, evaluateNumber, ModelError, type RunOptions, toBlock } from "@loopwire/core";
import { type Typed, unknown, within } from "@loopwire/core";
import { libraryWith } from "./library.ts";
import { type FlowNode, labelOf, parseNodes, RUN_TYPE } from "./nodes.ts";
import { CircuitReader } from "./read-circuit.ts";

export interface ReadFlowOptions {
  /** The name or id of a tab, where the flow has several models. */
  readonly tab?: string;
  /** Your own kinds of block, from `defineBlock`. */
  readonly blocks?: readonly Typed[];
}

/** A tab of a flow. */
export interface FlowModel {
  /** Empty for an exported selection. */
  readonly name: string;
  readonly diagram: Block;
  /** What its run node says. */
  readonly run: RunOptions;
}

/** Reads one model from Node-RED JSON, as text or already parsed. */
export function readFlow(flow: unknown, { tab: name, blocks }: ReadFlowOptions = {}): FlowModel {
  const reader = new CircuitReader(parseNodes(flow), libraryWith(blocks));
  const tab = reader.workspace.pick(name);
  const run = readRunNode(reader.workspace.nodesOn(tab).filter(({ type }) => type === RUN_TYPE));
  return { name: tab.label ?? "", diagram: toBlock(reader.readTab(tab), { solver: run.solver, step: run.step }), run };
}

const RUN_SETTINGS = ["solver", "step", "stop", "every", "pace"];

function readRunNode([node, second]: readonly FlowNode[]): RunOptions {
  if (!node) return {};
  const placeOf = (runNode: FlowNode): { path: string[]; labels: string[] } => ({
    path: [runNode.id],
    labels: [labelOf(runNode)],
  });
  if (second) throw new ModelError("a tab may have only one run node.", placeOf(second));

  const read = ([setting, value]: [string, unknown]): [string, unknown] => {
    if (!RUN_SETTINGS.includes(setting)) throw new ModelError(unknown("setting", setting, RUN_SETTINGS));
    if (setting === "solver" || typeof value !== "string") return [setting, value];
    return [setting, value.trim() === "Infinity" ? Infinity : within({ setting }, () => evaluateNumber(value))];
  };
  return within(placeOf(node), () => {
    const filled = Object.entries(node.settings ?? {}).filter(([, value]) => String(value ?? "").trim() !== "");
    const run: RunOptions = Object.fromEntries(filled.map(read));
    completeRunOptions(run);
    return run;
  });
}
