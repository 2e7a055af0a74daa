// The parts of Node-RED's runtime API that are used here.
import type { EventEmitter } from "node:events";
import type { Server } from "node:net";
import type { FlowNode } from "@loopwire/flow";

export interface Message {
  payload?: unknown;
  [field: string]: unknown;
}

export interface NodeStatus {
  readonly fill?: "red" | "green" | "yellow" | "blue" | "grey";
  readonly shape?: "ring" | "dot";
  readonly text?: string;
}

export interface RuntimeNode {
  readonly id: string;
  readonly type: string;
  readonly z: string;
  readonly name?: string;
  on(event: "input", handler: (message: Message, send: unknown, done: (error?: unknown) => void) => void): void;
  on(event: "close", handler: () => void): void;
  send(message: Message | (object | null)[]): void;
  receive(message: Message): void;
  /** Node-RED's to call. It waits up to 15 s for this. */
  close: (isRemoved: boolean) => Promise<unknown>;
  warn(text: string): void;
  status(status: NodeStatus): void;
  error(text: string, message: Message): void;
}

/** A message on its way. Its `node` is known only once it has been routed. */
interface SendEvent {
  readonly msg: Message;
  readonly destination: { readonly id: string; readonly node: RuntimeNode };
  readonly cloneMessage: boolean;
}

export interface Request {
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, unknown>>;
  readonly body?: Readonly<Record<string, unknown>>;
  is(type: string): unknown;
}

export interface Response {
  status(code: number): Response;
  set(header: string, value: string): Response;
  json(body: unknown): void;
}

type Handler = (request: Request, response: Response, next: (skip?: "route") => void) => void;
export type Route = (path: string, ...handlers: Handler[]) => void;
export type Listener = Parameters<EventEmitter["on"]>[1];
export type NodeConstructor = (this: RuntimeNode, config: FlowNode) => void;

/** The visitor who has not logged in. */
export interface DefaultUser {
  readonly permissions?: string | readonly string[];
}

interface AdminAuth {
  readonly default?: DefaultUser | (() => Promise<DefaultUser | null>);
  /** Its fields override the others. */
  readonly module?: AdminAuth;
}

export interface Settings {
  /** Set by the `node-red` command, and not by a program that embeds Node-RED. */
  readonly settingsFile?: string;
  readonly uiHost?: string;
  readonly httpAdminRoot?: string | false;
  readonly adminAuth?: AdminAuth;
  readonly httpAdminAuth?: object;
  readonly httpAdminMiddleware?: unknown;
  readonly loopwireBlocks?: readonly string[];
  readonly loopwireLazyStart?: boolean;
}

/** Node-RED's API, as a `NodeSet` passes it on. */
export interface NodeRed {
  readonly nodes: {
    createNode(node: RuntimeNode, config: FlowNode): void;
    getNode(id: string): RuntimeNode | null;
    registerType(type: string, constructor: NodeConstructor, options?: object): void;
  };
  readonly settings: Settings;
  /** A program that embeds Node-RED need not pass its server. */
  readonly server?: Server | null;
  readonly events: { on(event: string, listener: Listener): void };
  readonly log: { error(text: string): void; warn(text: string): void };
  readonly util: { cloneMessage(message: Message): Message };
  readonly comms: { publish(topic: string, data: unknown, retain: boolean): void };
  readonly hooks: {
    has(name: string): boolean;
    add(name: string, hook: (event: SendEvent) => false | undefined): void;
    remove(name: string): void;
  };
  readonly httpAdmin: { readonly get: Route; readonly post: Route };
  readonly auth: { needsPermission(permission: string): Handler };
}

/** What Node-RED passes to a module of nodes. */
export interface HostApi extends NodeRed {
  readonly events: EventEmitter;
}
