// The parts of Node-RED's editor API that are used here.
import type { FlowNode, FlowVariable } from "@loopwire/flow";
import { trackedEditor } from "./lifetime.ts";

/** A node, junction, group, tab or subflow, as the editor holds it. */
export interface EditorNode {
  readonly id: string;
  readonly type: string;
  readonly z?: string;
  readonly g?: string;
  name?: string;
  label?: string;
  d?: boolean;
  w?: number;
  h?: number;
  inputs?: number;
  outputs?: number;
  env?: FlowVariable[];
  settings?: Record<string, unknown>;
  from?: string[];
  fromPort?: number[];
  /** A subflow's ports. */
  readonly out?: readonly EditorNode[];
  changed?: boolean;
  dirty?: boolean;
  resize?: boolean;
  valid?: boolean;
  validationErrors?: string[];
}

export interface Link {
  readonly source: EditorNode;
  readonly sourcePort: number;
  readonly target: EditorNode;
}

export interface HistoryEvent {
  readonly t: string;
  readonly events?: readonly HistoryEvent[];
  readonly links?: readonly Link[];
  readonly removedLinks?: readonly Link[];
  readonly dirty?: boolean;
  readonly [field: string]: unknown;
}

export interface CodeEditor {
  getValue(): string;
  destroy(): void;
  resize(): void;
  on(event: "change", handler: () => void): void;
  getModel?(): { updateOptions(options: object): void };
  updateOptions?(options: object): void;
  onDidChangeModelContent?(handler: () => void): void;
  getSession(): { setAnnotations?(annotations: readonly object[]): void };
}

/** The nodes of one file of a palette module. */
export interface NodeSet {
  readonly id: string;
  readonly types: readonly string[];
  readonly err?: unknown;
  /** Whether any of its types has been registered in this page. */
  readonly added?: boolean;
}

export interface SidebarTab {
  readonly id: string;
  readonly content: HTMLElement;
  readonly [option: string]: unknown;
}

type Subscriber = (topic: string, data: unknown) => void;
type Lookup = (id: string) => EditorNode | undefined;

export interface Editor {
  /** The id of the node set whose script is running. */
  readonly _loadingModule?: string;
  readonly settings: { readonly loopwireRunShowScope?: boolean };
  readonly state: { readonly JOINING: number; readonly QUICK_JOINING: number };
  readonly events: { on<T>(event: string, handler: (subject: T) => void): void };
  readonly hooks: { add(hook: string, handler: (event: { node: EditorNode; el: SVGGElement }) => void): void };
  readonly nodes: {
    registerType(type: string, definition: object): void;
    getType(type: string): object | undefined;
    getNodeSet(id: string): NodeSet | undefined;
    addNodeSet(set: NodeSet): void;
    removeNodeSet(id: string): void;
    readonly registry: { getNodeSetForType(type: string): NodeSet | undefined };
    readonly node: Lookup;
    readonly group: Lookup;
    readonly workspace: Lookup;
    readonly subflow: Lookup;
    eachNode(visit: (node: EditorNode) => void): void;
    eachConfig(visit: (node: EditorNode) => void): void;
    eachWorkspace(visit: (tab: EditorNode) => void): void;
    /** 0 for those that leave the node, and 1 for those that arrive. */
    getNodeLinks(node: EditorNode, side: 0 | 1): readonly Link[];
    removeLink(link: Link): void;
    createCompleteNodeSet(options: { credentials: false }): FlowNode[];
    dirty(value?: boolean): boolean;
  };
  readonly history: {
    peek(): HistoryEvent | undefined;
    push(event: HistoryEvent): void;
    replace(event: HistoryEvent): void;
  };
  readonly view: {
    state(): number;
    redraw(updateActive?: boolean): void;
    reveal(id: string): void;
    select(selection: { links: readonly Link[] }): void;
    selection(): { readonly nodes?: readonly EditorNode[] };
  };
  readonly editor: {
    validateNode(node: EditorNode): boolean;
    createEditor(options: {
      element: HTMLElement;
      mode: string;
      value: string;
      stateId: boolean;
      focus: boolean;
    }): CodeEditor;
  };
  readonly comms: { subscribe(topic: string, take: Subscriber): void };
  readonly workspaces: { active(): string; isLocked(id?: string): boolean };
  readonly sidebar: { addTab(tab: SidebarTab): void; show(id: string): void };
  readonly user: { hasPermission(permission: string): boolean };
  readonly utils: { getNodeLabel(node: EditorNode, fallback: string): string };
  notify(
    content: string | HTMLElement,
    options: { type: string; fixed?: boolean; buttons?: readonly object[] },
  ): { close(): void };
}

/** The editor's own object, which can also undo what was added. */
export type Host = Editor & {
  readonly events: { off<T>(event: string, handler: (subject: T) => void): void };
  readonly hooks: { remove(hook: string): void };
  readonly comms: { unsubscribe(topic: string, take: Subscriber): void };
  readonly sidebar: { removeTab(id: string): void };
};

interface JQuery {
  (element: Element): { data<T>(key: string): T | undefined };
  ajax(options: object): { status: number; responseJSON?: unknown; always(handler: () => void): void };
}

export const { jQuery } = globalThis as unknown as { jQuery: JQuery };

/** What is added through this goes when loopwire is disabled or removed in the palette. */
export const RED: Editor = trackedEditor();

export const linksInto = (node: EditorNode): readonly Link[] => [...RED.nodes.getNodeLinks(node, 1)];
export const linksFrom = (node: EditorNode): readonly Link[] => [...RED.nodes.getNodeLinks(node, 0)];
export const labelOf = (node: EditorNode): string => RED.utils.getNodeLabel(node, node.type);

/** Changes a node, and returns the event that undoes that. */
export function edit(node: EditorNode, changes: Partial<EditorNode>): HistoryEvent {
  const before = Object.fromEntries(Object.keys(changes).map((name) => [name, node[name as keyof EditorNode]]));
  const event = { t: "edit", node, changes: before, changed: node.changed, dirty: RED.nodes.dirty() };
  Object.assign(node, changes, { changed: true, dirty: true });
  return event;
}

/** Removes wires, and returns the event that undoes that. */
export function cut(links: readonly Link[]): HistoryEvent {
  for (const link of links) RED.nodes.removeLink(link);
  return { t: "delete", links, dirty: RED.nodes.dirty() };
}

/** One step of undo for several changes, which have been made already. */
export function commit(events: readonly HistoryEvent[]): void {
  RED.history.push({ t: "multi", events, dirty: RED.nodes.dirty() });
  RED.nodes.dirty(true);
  RED.view.redraw(true);
}
