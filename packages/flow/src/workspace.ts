import { checkLimit, groupBy, ModelError, type Quantity, quote, tidy, unknown } from "@loopwire/core";
import {
  DRIVE_LINK_TYPE,
  type FlowNode,
  INSTANCE_PREFIX,
  labelOf,
  SCHEDULER_TYPE,
  TYPE_PREFIX,
  variablesOf,
} from "./nodes.ts";

/** Not blocks, but a model may depend on them. */
const STRUCTURE = ["group", "junction", "link in", "link out", SCHEDULER_TYPE];

const byId = (a: FlowNode, b: FlowNode): number => (a.id < b.id ? -1 : 1);

const nameOfTab = ({ label, id }: FlowNode): string => label || id;

/** The tabs and subflows of a file, and what is on each. Nothing here depends on the order of the file. */
export class Workspace {
  readonly #nodes: ReadonlyMap<string, FlowNode>;
  readonly #contents = new Map<string, FlowNode[]>();
  readonly #disabled: readonly FlowNode[];
  /** The ids of the tabs and subflows that have blocks in them, at any depth. */
  #holders: ReadonlySet<string> | undefined;

  constructor(nodes: readonly FlowNode[]) {
    this.#nodes = new Map(nodes.map((node) => [node.id, node]));
    this.#disabled = nodes.filter(({ d }) => d === true).sort(byId);
    for (const node of nodes.toSorted(byId)) {
      if (node.d === true || node.type === "tab" || node.type === "subflow") continue;
      const container = node.z ?? "";
      if (!this.#contents.has(container)) this.#contents.set(container, []);
      this.#contents.get(container)!.push(node);
    }
  }

  nodesOn(container: FlowNode): readonly FlowNode[] {
    return this.#contents.get(container.id) ?? [];
  }

  disabledOn(container: FlowNode): FlowNode[] {
    return this.#disabled.filter(({ z = "" }) => z === container.id);
  }

  /** A subflow's variables, or a tab's over the global ones. */
  parametersOf(container: FlowNode): Map<string, Quantity> {
    const config = this.#contents.get("")?.find(({ type }) => type === "global-config");
    const globals = variablesOf((container.type === "tab" && config) || {});
    const own = [...variablesOf(container)].filter(([name, value]) => !(value === name && globals.has(name)));
    return new Map([...globals, ...own]);
  }

  /** The subflow that a node is an instance of. */
  subflowOf({ type }: FlowNode): FlowNode | undefined {
    return type.startsWith(INSTANCE_PREFIX) ? this.#nodes.get(type.slice(INSTANCE_PREFIX.length)) : undefined;
  }

  /** The groups around a node, outermost first. */
  groupsOf(node: FlowNode): FlowNode[] {
    const groups: FlowNode[] = [];
    for (let group = node; (group = this.#nodes.get(group.g ?? "")!) && !groups.includes(group);)
      checkLimit("nesting", groups.unshift(group), { path: [node.id], labels: [labelOf(node)] });
    return groups.filter(({ type }) => type === "group");
  }

  /** One of our nodes, or an instance of a subflow that has some. A scheduler works on messages, and makes no model. */
  isOurs(node: FlowNode): boolean {
    const subflow = this.subflowOf(node);
    return subflow
      ? this.#holdsBlocks(subflow)
      : node.type.startsWith(TYPE_PREFIX) && ![SCHEDULER_TYPE, DRIVE_LINK_TYPE].includes(node.type);
  }

  #holdsBlocks({ id }: FlowNode): boolean {
    return (this.#holders ??= this.#findHolders()).has(id);
  }

  /** From the blocks outwards, since subflows may nest deeper than the call stack. */
  #findHolders(): Set<string> {
    const nodes = [...this.#contents.values()].flat();
    const instancesOf = groupBy(nodes, (node) => this.subflowOf(node)?.id);
    const blocks = instancesOf.get(undefined)?.filter((node) => this.isOurs(node));
    const holders = new Set(blocks?.map(({ z = "" }) => z));
    for (const id of holders) for (const { z = "" } of instancesOf.get(id) ?? []) holders.add(z);
    return holders;
  }

  /** The tabs that hold models. An exported selection comes without its tab, so it gets a bare one. */
  models(): FlowNode[] {
    const containers = [...this.#contents.keys()].map((id) => this.#nodes.get(id) ?? { id, type: "tab" });
    return containers.filter((tab) => tab.type === "tab" && this.#holdsBlocks(tab)).sort(byId);
  }

  /** All that a tab's model depends on. Other people's nodes are left out, unless they are wired into it. */
  extract(tab: FlowNode): FlowNode[] {
    const containers = new Set([tab]);
    const kept = [(this.#contents.get("") ?? []).filter(({ type }) => type === "global-config")];
    for (const container of containers) {
      const nodes = this.nodesOn(container);
      const own = nodes.filter((node) => this.isOurs(node) || STRUCTURE.includes(node.type));
      const ids = new Set(own.map(({ id }) => id));
      const feeding = nodes.filter(({ id, wires }) => !ids.has(id) && wires?.flat().some((target) => ids.has(target)));
      kept.push(
        [container],
        own,
        feeding.map(({ id, type, z, name, wires }) => ({ id, type, z, name, wires })),
      );
      kept.push(
        this.disabledOn(container).map(({ id, type, z, d, wires, links }) => ({ id, type, z, d, wires, links })),
      );
      for (const node of own) containers.add(this.subflowOf(node) ?? tab);
    }
    return [...new Set(kept.flat())];
  }

  /** The model with this name or id or, with none given, the only one. */
  pick(name: string | undefined): FlowNode {
    const models = this.models();
    if (models.length === 0) throw new ModelError("the flow has no loopwire blocks.");
    const enabled = models.filter((tab) => tab.disabled !== true);
    const named = models.filter(
      ({ id, label }) => id === name || (name !== undefined && tidy(label ?? "") === tidy(name)),
    );
    const candidates = name !== undefined ? named : enabled.length > 0 ? enabled : models;
    if (candidates.length === 0) throw new ModelError(unknown("tab", name!, models.map(nameOfTab)));
    if (candidates.length === 1) return candidates[0]!;
    const names = candidates.map((tab) => quote(name === undefined ? nameOfTab(tab) : tab.id));
    throw new ModelError(`the flow has several models. Pick one with --tab: ${names.join(", ")}.`);
  }
}
