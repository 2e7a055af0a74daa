// The parts of Node-RED's runtime API that are used here.
import type { EventEmitter } from "node:events";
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

type Route = (path: string, guard: unknown, handler: (request: Request, response: Response) => void) => void;

/** What Node-RED passes to a module of nodes. */
export interface NodeRed {
  readonly nodes: {
    createNode(node: RuntimeNode, config: FlowNode): void;
    getNode(id: string): RuntimeNode | null;
    registerType(type: string, constructor: (this: RuntimeNode, config: FlowNode) => void, options?: object): void;
  };
  readonly events: EventEmitter;
  readonly log: { error(text: string): void };
  readonly util: { cloneMessage(message: Message): Message };
  readonly comms: { publish(topic: string, data: unknown, retain: boolean): void };
  readonly hooks: {
    has(name: string): boolean;
    add(name: string, hook: (event: SendEvent) => false | undefined): void;
    remove(name: string): void;
  };
  readonly httpAdmin: { readonly get: Route; readonly post: Route };
  readonly auth: { needsPermission(permission: string): unknown };
}
