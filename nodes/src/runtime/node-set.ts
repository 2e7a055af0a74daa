// Node-RED never tells a module that it was disabled or removed, and keeps its routes and listeners. It only emits an event.
import type { HostApi, Listener, NodeConstructor, NodeRed, Route } from "./node-red.ts";
import { isRecord } from "./payload.ts";

type State = "enabled" | "disabled" | "removed";

/** A node set, as the registry's events describe it. */
interface SetInfo {
  readonly id: string;
  /** The registry's own array. */
  readonly types: string[];
  readonly err?: unknown;
}

const STATE_AFTER: Partial<Record<string, State>> = {
  "node/added": "enabled",
  "node/enabled": "enabled",
  "node/disabled": "disabled",
  "node/removed": "removed",
};

type Registrations = Map<string, { readonly set: NodeSet; readonly construct: NodeConstructor }>;

/** The latest registration of each type. Global, because a reinstall may load another copy of this code. */
const registrations: Registrations = ((globalThis as Record<symbol, Registrations | undefined>)[
  Symbol.for("loopwire.registrations")
] ??= new Map());

/** A second module with the same types lists them too, but was never loaded. */
const isDuplicate = ({ err }: SetInfo): boolean => /already registered/i.test(String(err));

/** One load of a palette module. Its nodes, routes and listeners work only while the module is enabled. */
export class NodeSet {
  /** Node-RED's API, for all that belongs to this module. */
  readonly api: NodeRed;
  state: State = "enabled";
  /** The registry's id, once an event has named it. */
  id: string | undefined;
  readonly #RED: HostApi;
  readonly #types = new Set<string>();
  readonly #listeners: [string, Listener][] = [];
  readonly #observers: ((isEnabled: boolean) => void)[] = [];
  /** Types that the registry refused, because it still has their constructors from before a reinstall. */
  #unlisted: string[] = [];

  constructor(RED: HostApi) {
    this.#RED = RED;
    const { nodes, httpAdmin } = RED;
    this.api = {
      ...RED,
      nodes: { ...nodes, registerType: (type, construct, options) => this.#register(type, construct, options) },
      events: { on: (event, listener) => this.#listen(event, listener) },
      httpAdmin: { get: this.#gated(httpAdmin.get.bind(httpAdmin)), post: this.#gated(httpAdmin.post.bind(httpAdmin)) },
    };
  }

  /** Calls `observer` each time that the module is enabled again, disabled or removed. */
  onChange(observer: (isEnabled: boolean) => void): void {
    this.#observers.push(observer);
  }

  setState(state: State): void {
    if (state === this.state || this.state === "removed") return;
    const { events } = this.#RED;
    this.state = state;
    if (state === "removed") events.off("runtime-event", this.#follow);
    for (const [event, listener] of this.#listeners) events[state === "enabled" ? "on" : "off"](event, listener);
    for (const observer of this.#observers) observer(state === "enabled");
  }

  #listen(event: string, listener: Listener): void {
    this.#listeners.push([event, listener]);
    if (this.state === "enabled") this.#RED.events.on(event, listener);
  }

  /** Express cannot remove a route. One that is off passes the request on, to the routes of a later load or to a 404. */
  #gated(add: Route): Route {
    return (path, ...handlers) =>
      add(path, (_request, _response, next) => (this.state === "enabled" ? next() : next("route")), ...handlers);
  }

  /**
   * The registry disables and removes only the types that it found in the module's HTML file. It keeps the constructors of the
   * others: a user's blocks with no such file, and all types under `disableEditor`. So each constructor checks for itself.
   */
  #register(type: string, construct: NodeConstructor, options?: object): void {
    const earlier = registrations.get(type)?.set;
    const forward: NodeConstructor = function (config) {
      const { set, construct } = registrations.get(type)!;
      if (set.state !== "enabled") throw new Error(`${type} cannot start: its module is ${set.state}.`);
      construct.call(this, config);
    };
    try {
      this.#RED.nodes.registerType(type, forward, options);
    } catch (cause) {
      if (earlier?.state !== "removed")
        throw new Error(`${type} is already registered by another module. Remove one of them, and restart.`, { cause });
      this.#unlisted.push(type);
      this.id ??= earlier.id;
    }
    // A removal whose `npm remove` failed emitted no event.
    earlier?.setState("removed");
    if (this.#types.size === 0) this.#RED.events.prependListener("runtime-event", this.#follow);
    this.#types.add(type);
    registrations.set(type, { set: this, construct });
  }

  readonly #follow = ({ id, payload }: { id: string; payload?: unknown }): void => {
    const state = STATE_AFTER[id];
    if (!state) return;
    const sets = [payload].flat().filter((set): set is SetInfo => isRecord(set) && Array.isArray(set.types));
    if (state === "enabled" && this.#unlisted.length > 0) this.#list(sets);
    const own = sets.find((set) => !isDuplicate(set) && set.types.some((type) => this.#types.has(type)));
    if (!own) return;
    this.id = own.id;
    this.setState(state);
  };

  /** The first event after a load is about that load. Listed types count as in use, and can be shown by the editor. */
  #list(sets: readonly SetInfo[]): void {
    const types = (sets.find(({ id }) => id === this.id) ?? sets[0])?.types;
    types?.push(...this.#unlisted.filter((type) => !types.includes(type)));
    this.#unlisted = [];
  }
}
