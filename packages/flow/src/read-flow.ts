import {
  type Block,
  checkOptionNames,
  type Quantity,
  type RunOptions,
  spelledAs,
  type TextOptions,
  toBlock,
  type Typed,
} from "@loopwire/core";
import { libraryWith } from "./library.ts";
import { parseNodes } from "./nodes.ts";
import { CircuitReader } from "./read-circuit.ts";
import { type Bridges, readBridges, readRunNode, type RunNode } from "./tab-nodes.ts";

export interface ReadFlowOptions extends TextOptions {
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

/** All that the command line and the editor need of a tab. */
export interface TabModel extends Omit<FlowModel, "run"> {
  readonly runNode: RunNode;
  readonly bridges: Bridges;
}

/** `changes` replaces variables of the tab before anything is read, since the run node and the bridges may name them. */
export function readModel(
  flow: unknown,
  { tab: name, blocks, ...options }: ReadFlowOptions = {},
  changes: ReadonlyMap<string, Quantity> = new Map(),
): TabModel {
  const reader = new CircuitReader(parseNodes(flow, options), libraryWith(blocks));
  const { workspace } = reader;
  const tab = workspace.pick(name);
  const nodes = workspace.nodesOn(tab);
  const parameters = new Map(
    [...workspace.parametersOf(tab)].map(([key, value]) => [key, changes.get(spelledAs(key, changes.keys())) ?? value]),
  );
  const runNode = readRunNode(nodes, parameters, workspace.disabledOn(tab));
  const bridges = readBridges(nodes, parameters);
  const { solver, step, rtol, atol } = runNode.options;
  return {
    name: tab.label ?? "",
    diagram: toBlock(reader.readTab(tab, bridges), { solver, step, rtol, atol }),
    runNode,
    bridges,
  };
}

/** Reads one model from Node-RED JSON, as bytes, as text or already parsed. */
export function readFlow(flow: unknown, options: ReadFlowOptions = {}): FlowModel {
  checkOptionNames(options, ["tab", "blocks", "encoding", "warn"]);
  const { name, diagram, runNode } = readModel(flow, options);
  return { name, diagram, run: runNode.options };
}
