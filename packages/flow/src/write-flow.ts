import { type AnyBlock, type Circuit, contentsOf, given, type Member, type Part, type Quantity } from "@loopwire/core";
import { checkOptionNames, circuitOf, RUN_OPTIONS, type RunOptions, type Source, subsystem } from "@loopwire/core";
import { arrange } from "./arrange.ts";
import { type FlowNode, type FlowVariable, INPUT_TYPE, INSTANCE_PREFIX, OUTPUT_TYPE, RUN_TYPE } from "./nodes.ts";
import { SUBFLOW_INPUT, TYPE_PREFIX } from "./nodes.ts";
import { withSingleInputs } from "./single-input.ts";
import type { Outlet } from "./wiring.ts";

export interface WriteFlowOptions {
  /** The name of the tab. */
  readonly name?: string;
  readonly run?: RunOptions;
}

/** Lays a diagram out as a Node-RED tab, with a subflow for each subsystem. `readFlow` gives the same model back. */
export function writeFlow(block: AnyBlock, { name, run }?: WriteFlowOptions): FlowNode[];
export function writeFlow(block: AnyBlock, options: WriteFlowOptions = {}): FlowNode[] {
  checkOptionNames(options, ["name", "run"]);
  const { name = "Model", run = {} } = options;
  checkOptionNames(run, RUN_OPTIONS);
  const { part, solving } = contentsOf(block);
  const model = circuitOf(part) ? part : alone(part);
  const circuit = withSingleInputs(model);
  const writer = new FlowWriter(name);
  const tab = writer.add({ type: "tab", label: name, env: envOf(circuit.params) });
  const chosen = { ...given(solving), ...given(run) };
  const settings = Object.fromEntries(Object.entries(chosen).map(([key, value]) => [key, String(value)]));
  writer.add({ type: RUN_TYPE, z: tab.id, name: "", settings, x: 200, y: 60, wires: [[]] });
  writer.fill(tab, circuit, model);
  return writer.nodes;
}

/** A diagram of one block, with its outputs and its required inputs. */
function alone(part: Part): Part {
  const member = part.definition!.name;
  const inputs = part.shape.inputs.filter(({ optional }) => !optional);
  const feeds = new Map(inputs.map(({ name }) => [name, { port: name }]));
  const members = new Map([[member, { label: "", part, sources: feeds }]]);
  const sources = new Map(part.shape.outputs.map(({ name }) => [name, { member, port: name }]));
  return subsystem(inputs, { params: new Map(), members, sources });
}

const envOf = (params: Iterable<readonly [string, unknown]>): FlowVariable[] =>
  [...params].map(([name, quantity]) => {
    const value = quantity as Quantity;
    return {
      name,
      type: typeof value === "number" ? "num" : "str",
      value: Array.isArray(value) ? `[${value.join(", ")}]` : `${value}`,
    };
  });

function settingsOfEnd(type: string, port: string, { inputs, outputs }: Part["shape"]): Record<string, unknown> {
  if (type === INPUT_TYPE) return { fallback: [...(inputs.find(({ name }) => name === port)!.fallback ?? [0])] };
  return { log: !outputs.find(({ name }) => name === port)!.isUnlogged };
}

class FlowWriter {
  readonly nodes: FlowNode[] = [];
  readonly #stem: string;
  readonly #subflows = new Map<Circuit, FlowNode>();

  constructor(name: string) {
    this.#stem = name.toLowerCase().replace(/[^a-z0-9]/g, "") || "model";
  }

  /** The ids sort in the order of writing, which is the order that the reader keeps. */
  add(fields: Partial<FlowNode> & { type: string }): FlowNode {
    const node = { id: `${this.#stem}${String(this.nodes.length).padStart(6, "0")}`, ...fields };
    this.nodes.push(node);
    return node;
  }

  fill(container: FlowNode, circuit: Circuit, { shape }: Part): void {
    const z = container.id;
    const isTab = container.type === "tab";
    const end = (type: string, name: string, wires: string[][]): FlowNode =>
      isTab
        ? this.add({ type, z, name, wires, settings: settingsOfEnd(type, name, shape) })
        : { id: type === INPUT_TYPE ? SUBFLOW_INPUT : `$out ${name}`, type, name, wires };
    const inputs = new Map(shape.inputs.map(({ name }) => [name, end(INPUT_TYPE, name, [[]])]));
    const blocks = new Map([...circuit.members].map(([id, member]) => [id, this.#addMember(member, z)]));
    const outputs = new Map([...circuit.sources.keys()].map((name) => [name, end(OUTPUT_TYPE, name, [])]));

    const connect = (source: Source | undefined, target: FlowNode): void => {
      const outlet = source && outletOf(source);
      (target.from ??= []).push(outlet?.id ?? "");
      (target.fromPort ??= []).push(outlet?.port ?? 0);
      const wires = outlet?.node.wires![outlet.port];
      if (wires && !wires.includes(target.id) && !target.id.startsWith("$")) wires.push(target.id);
    };
    const outletOf = ({ member, port }: Source): Outlet & { node: FlowNode } => {
      const node = member === undefined ? inputs.get(port)! : blocks.get(member)!;
      const ports = member === undefined ? [{ name: port }] : circuit.members.get(member)!.part.shape.outputs;
      return { node, id: node.id, port: ports.findIndex(({ name }) => name === port) };
    };
    for (const [id, { part, sources }] of circuit.members) {
      for (const { name } of part.shape.inputs) connect(sources.get(name), blocks.get(id)!);
    }
    for (const [name, source] of circuit.sources) connect(source, outputs.get(name)!);

    place([...inputs.values(), ...blocks.values(), ...outputs.values()]);
    this.#addGroups(circuit, blocks, z);
    if (isTab) return;
    container.in = [...inputs.values()].map(({ x, y, wires }) => ({ x, y, wires: wires![0]!.map((id) => ({ id })) }));
    container.out = [...outputs.values()].map(({ x, y, from, fromPort }) => {
      return { x, y, wires: [{ id: from![0] === SUBFLOW_INPUT ? z : from![0]!, port: fromPort![0]! }] };
    });
    container.outputLabels = [...outputs.keys()];
  }

  #addMember({ label: name, part }: Member, z: string): FlowNode {
    const { definition, settings, shape } = part;
    const wires = shape.outputs.map((): string[] => []);
    if (definition) {
      const counts = { inputs: Math.sign(shape.inputs.length), outputs: wires.length };
      return this.add({
        type: TYPE_PREFIX + definition.name,
        z,
        name,
        settings: structuredClone(given(settings)),
        ...counts,
        wires,
      });
    }
    const circuit = circuitOf(part)!;
    let subflow = this.#subflows.get(circuit);
    if (!subflow) {
      this.#subflows.set(circuit, (subflow = this.add({ type: "subflow", name, env: envOf(circuit.params) })));
      this.fill(subflow, circuit, part);
    }
    return this.add({ type: INSTANCE_PREFIX + subflow.id, z, name, env: envOf(Object.entries(settings)), wires });
  }

  #addGroups({ members }: Circuit, blocks: ReadonlyMap<string, FlowNode>, z: string): void {
    const written = new Map<string, FlowNode>();
    for (const [id, { groups = [] }] of members) {
      let inner = blocks.get(id)!;
      for (const { id, params } of groups.toReversed()) {
        if (!written.has(id))
          written.set(id, this.add({ type: "group", z, env: envOf(params), nodes: [], x: inner.x, y: inner.y }));
        const group = written.get(id)!;
        if (!inner.g) (group.nodes as string[]).push(inner.id);
        inner.g = group.id;
        inner = group;
      }
    }
  }
}

function place(nodes: readonly FlowNode[]): void {
  const boxes = nodes.map(({ id, name = "", from = [], wires = [] }) => {
    const sources = from.filter((source): source is string => Boolean(source));
    return { id, label: name, from: sources, ports: Math.max(from.length, wires.length), isSink: wires.length === 0 };
  });
  const centres = arrange(boxes);
  for (const node of nodes) Object.assign(node, centres.get(node.id));
}
