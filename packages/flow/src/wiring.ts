import { count, ModelError, type Port, quote } from "@loopwire/core";
import { type FlowNode, labelOf, SUBFLOW_INPUT } from "./nodes.ts";

/** An output of a node. */
export interface Outlet {
  readonly id: string;
  readonly port: number;
}

const isRelay = ({ type }: FlowNode): boolean => type === "junction" || type === "link in" || type === "link out";

/** The wires of a whole flow, seen from their ends. A disabled node is not there. */
export class Wiring {
  readonly #nodes: ReadonlyMap<string, FlowNode>;
  readonly #fedByDisabled: ReadonlySet<string>;
  readonly #arriving = new Map<string, Outlet[]>();
  /** Where the signal of each relay that has been traced starts. */
  readonly #origins = new Map<string, Outlet>();

  constructor(nodes: readonly FlowNode[]) {
    const disabled = nodes.filter((node) => node.d === true);
    this.#fedByDisabled = new Set(
      disabled.flatMap(({ type, wires = [], links = [] }) => (type === "link out" ? links : wires.flat())),
    );
    this.#nodes = new Map(nodes.filter((node) => node.d !== true).map((node) => [node.id, node]));
    for (const { id, type, wires = [], links = [], mode, in: inputs = [] } of this.#nodes.values()) {
      wires.forEach((targets, port) => targets.forEach((target) => this.#add({ id, port }, target)));
      if (type === "link out" && mode !== "return") for (const target of links) this.#add({ id, port: 0 }, target);
      if (type === "subflow")
        for (const wire of inputs[0]?.wires ?? []) this.#add({ id: SUBFLOW_INPUT, port: 0 }, wire.id);
    }
  }

  #add(outlet: Outlet, target: string): void {
    const outlets = this.#arriving.get(target) ?? [];
    // The wires of one outlet are added together, so one that is listed twice follows itself.
    const last = outlets.at(-1);
    if (!(last?.id === outlet.id && last.port === outlet.port)) outlets.push(outlet);
    this.#arriving.set(target, outlets);
  }

  nodeOf(id: string): FlowNode | undefined {
    return this.#nodes.get(id);
  }

  /** The neighbour that feeds each input. `wires` says what is connected, and `from` only says to which input. */
  bind(node: FlowNode, ports: readonly Port[]): Map<string, Outlet> {
    const arriving = this.#arriving.get(node.id) ?? [];
    const bound = new Map<string, Outlet>();
    ports.forEach(({ name }, i) => {
      const outlet = arriving.find(({ id, port }) => id === node.from?.[i] && port === Number(node.fromPort?.[i] ?? 0));
      if (outlet) bound.set(name, outlet);
    });

    const taken = new Set(bound.values());
    const loose = arriving.filter((outlet) => !taken.has(outlet));
    if (loose.length === 0) return bound;
    const free = ports.filter(({ name, optional }) => !bound.has(name) && (!optional || ports.length === 1));
    if (loose.length === 1 && free.length === 1) return bound.set(free[0]!.name, loose[0]!);
    if (arriving.length > ports.length) {
      throw new ModelError(
        `it has ${count(ports.length, "input")}, but ${count(arriving.length, "wire")}: ${this.#list(arriving)}. Join signals with a sum or a mux.`,
      );
    }
    throw new ModelError(
      `it does not record which input is fed by ${this.#list(loose)}. Draw each wire to its port again.`,
    );
  }

  /** Follows a wire back through junctions and link nodes, to where its signal starts. */
  trace(outlets: readonly Outlet[]): Outlet | undefined {
    const passed = new Set<string>();
    for (let live = outlets.filter(({ id }) => id === SUBFLOW_INPUT || this.#nodes.has(id)); live.length > 0;) {
      if (live.length > 1)
        throw new ModelError(`the wires from ${this.#list(live)} meet. Join signals with a sum or a mux.`);
      const node = this.#nodes.get(live[0]!.id);
      const origin = !node || !isRelay(node) ? live[0] : this.#origins.get(node.id);
      if (!node || origin) {
        for (const id of passed) this.#origins.set(id, origin!);
        return origin;
      }
      if (passed.has(node.id)) break;
      passed.add(node.id);
      live = this.#arriving.get(node.id) ?? [];
    }
    const end = [...passed].at(-1);
    if (end === undefined || this.#fedByDisabled.has(end)) return undefined;
    throw new ModelError(`it is wired from ${quote(labelOf(this.#nodes.get(end)!))}, which gets no signal.`);
  }

  #list(outlets: readonly Outlet[]): string {
    const nameOf = ({ id }: Outlet): string =>
      id === SUBFLOW_INPUT ? "the subflow's input" : quote(labelOf(this.#nodes.get(id)!));
    return outlets.map(nameOf).sort().join(" and ");
  }
}
