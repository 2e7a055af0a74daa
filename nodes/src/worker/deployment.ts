import {
  checkModel,
  compile,
  completeRunOptions,
  type Model,
  type Part,
  partOf,
  type CompleteOptions,
  type Typed,
} from "@loopwire/core";
import { type FlowNode, readModel, type TabModel } from "@loopwire/flow";
import { followOnboard } from "@loopwire/hardware";

/** A tab as it was deployed, compiled. */
export interface Deployment extends Pick<TabModel, "runNode" | "bridges"> {
  /** The same for two deploys that differ only in drawing, or in where their messages go. */
  readonly identity: string;
  readonly model: Model;
  readonly options: CompleteOptions;
  /** What each node says of itself, by id, so that a later deploy can tell which have changed. */
  readonly signatures: ReadonlyMap<string, string>;
  readonly labels: ReadonlyMap<string, string | undefined>;
}

const inputWidths = ({ bridges }: TabModel): Map<string, number> =>
  new Map(bridges.inputs.map(({ port, fallback }) => [port, fallback.length]));

function essence(key: string, value: unknown): unknown {
  if (value instanceof Map) return [...value];
  const { definition, settings } = (key === "part" ? value : {}) as Partial<Part>;
  return definition ? [definition.name, settings] : value;
}

export const isReal = ({ model }: Deployment): boolean => model.system.attachments.length > 0;

export function deploy(nodes: readonly FlowNode[], blocks: readonly Typed[]): Deployment {
  const tab = readModel(nodes, { blocks });
  const { runNode, bridges } = tab;
  const asked = completeRunOptions(runNode.options);
  const own = compile(partOf(tab.diagram), asked.solver, inputWidths(tab));
  const { model, options } = followOnboard(partOf(tab.diagram), own, asked) ?? { model: own, options: asked };
  const signatures = new Map(nodes.map(({ id, type, settings, env }) => [id, JSON.stringify([type, settings, env])]));
  const identity = JSON.stringify([partOf(tab.diagram), runNode, bridges], essence);
  return {
    identity,
    runNode,
    bridges,
    model,
    options,
    signatures,
    labels: new Map(nodes.map(({ id, name }) => [id, name])),
  };
}

/** Throws the first mistake that a deploy would meet. */
export function checkTab(nodes: readonly FlowNode[], blocks: readonly Typed[]): void {
  const tab = readModel(nodes, { blocks });
  checkModel(partOf(tab.diagram), inputWidths(tab), tab.runNode.options);
}
