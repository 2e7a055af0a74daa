import { checkModel, configure, ModelError, type Part, type Quantity, subsystem } from "@loopwire/core";
import { INPUT_TYPE, OUTPUT_TYPE, readBridges, readRunNode, RUN_TYPE, settingsOf, variablesOf } from "@loopwire/flow";
import { DRIVE_LINK_TYPE, readScheduler, SCHEDULER_TYPE } from "@loopwire/flow";
import { type Fault, faultOf } from "../protocol.ts";
import { kinds, portsFor, type Settings } from "./kinds.ts";
import { type EditorNode, RED } from "./red.ts";

/** The variables of the node's groups, and of its tab or subflow, over the global ones. */
function variablesAround({ g = "", z = "" }: EditorNode): Map<string, Quantity> {
  const holders: (EditorNode | undefined)[] = [];
  for (let group = RED.nodes.group(g); group; group = RED.nodes.group(group.g ?? "")) holders.unshift(group);
  holders.unshift(RED.nodes.workspace(z) ?? RED.nodes.subflow(z));
  RED.nodes.eachConfig((config) => void (config.type === "global-config" && holders.unshift(config)));
  return new Map(holders.flatMap((holder) => [...variablesOf(holder ?? {})]));
}

function checkAlone(part: Part, params: ReadonlyMap<string, Quantity>): void {
  const inputs = part.shape.inputs.filter(({ optional }) => !optional);
  const sources = new Map(inputs.map(({ name }) => [name, { port: name }]));
  const members = new Map([["block", { label: "", part, sources }]]);
  const ports = inputs.map(({ name }) => ({ name }));
  checkModel(
    subsystem(ports, { params, members, sources: new Map() }),
    new Map(inputs.map(({ name, width = 1 }) => [name, width])),
  );
}

/**
 * Widths come from the wires, and a player's schedule from another node. One variable may build on another of its name,
 * and a subflow's names on where it is used.
 */
const dependsOnTheRest = ({ reason, place }: Fault, node: EditorNode): boolean =>
  /^(width mismatch|there is no element|it has no schedule)/.test(reason) ||
  (place.parameter !== undefined && !place.path?.length) ||
  (RED.nodes.subflow(node.z ?? "") !== undefined && /^unknown name/.test(reason));

/** A mistake that a node has by itself, whatever it is wired to. Its message leaves out the node's name. */
export function ownMistake(node: EditorNode, settings: Settings = {}): Fault | undefined {
  const kind = kinds.get(node.type)!;
  try {
    portsFor(kind, settings);
    const params = variablesAround(node);
    const alone = [{ id: node.id, type: node.type, settings }];
    if (node.type === RUN_TYPE) readRunNode(alone, params);
    else if (node.type === SCHEDULER_TYPE) readScheduler(alone[0]!);
    else if (node.type === INPUT_TYPE || node.type === OUTPUT_TYPE) readBridges(alone, params);
    else if (kind.definition && node.type !== DRIVE_LINK_TYPE)
      checkAlone(configure(kind.definition, settingsOf({ settings })), params);
    return undefined;
  } catch (error) {
    const fault = faultOf(error);
    return dependsOnTheRest(fault, node) ? undefined : unnamed(fault);
  }
}

export const unnamed = ({ reason, place }: Fault): Fault => faultOf(new ModelError(reason, { ...place, labels: [] }));
