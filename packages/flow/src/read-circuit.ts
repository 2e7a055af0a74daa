import { checkLimit, configure, ModelError, quote, subsystem, unknown, within } from "@loopwire/core";
import type { Circuit, Definition, Member, Part, Place, Port, Source } from "@loopwire/core";
import { type FlowNode, INPUT_TYPE, labelOf, OUTPUT_TYPE, RUN_TYPE, SUBFLOW_INPUT, TYPE_PREFIX } from "./nodes.ts";
import { PLAYER_TYPE, settingsOf, topToBottom, variablesOf } from "./nodes.ts";
import { Playlist } from "./playing.ts";
import type { Bridges } from "./tab-nodes.ts";
import { type Outlet, Wiring } from "./wiring.ts";
import { Workspace } from "./workspace.ts";

const SUBFLOW_PORT = "in";

/** A subflow's output goes by its label, if it has one to itself. */
function outputName({ outputLabels }: FlowNode, index: number): string {
  const labels: unknown[] = Array.isArray(outputLabels) ? outputLabels : [];
  const label = labels[index];
  const isOwn = typeof label === "string" && labels.indexOf(label) === labels.lastIndexOf(label);
  return isOwn && !/^(in|out\d+|)$/.test(label) ? label : `out${index + 1}`;
}

/** Reads the tabs and subflows of one file as diagrams. */
export class CircuitReader {
  readonly workspace: Workspace;
  readonly #wiring: Wiring;
  readonly #library: ReadonlyMap<string, Definition>;
  /** A subflow that is being read is there, but undefined. */
  readonly #subflows = new Map<FlowNode, Circuit | undefined>();
  #playlist = new Playlist([]);

  constructor(nodes: readonly FlowNode[], library: ReadonlyMap<string, Definition>) {
    this.workspace = new Workspace(nodes);
    this.#wiring = new Wiring(nodes);
    this.#library = library;
  }

  readTab(tab: FlowNode, bridges: Bridges): Part {
    this.#playlist = new Playlist(this.workspace.nodesOn(tab));
    const inputs = bridges.inputs.map(({ port, fallback }) => ({ name: port, optional: true, fallback }));
    const unlogged = bridges.outputs.filter(({ log }) => !log).map(({ port }) => port);
    return subsystem(inputs, this.#read(tab, { path: [], labels: [] }, bridges), {}, unlogged);
  }

  #read(container: FlowNode, outer: Place, bridges: Bridges = { inputs: [], outputs: [] }): Circuit {
    const placeOf = (node: FlowNode): Place => ({
      path: [...outer.path!, node.id],
      labels: [...outer.labels!, this.#labelOf(node)],
    });
    const isSubflow = container.type === "subflow";
    const parts = new Map<FlowNode, Part>();
    const ours = this.workspace.nodesOn(container).filter((node) => this.workspace.isOurs(node));
    checkLimit("blocks", ours.length, outer);
    for (const node of ours) {
      if (![RUN_TYPE, INPUT_TYPE, OUTPUT_TYPE].includes(node.type)) parts.set(node, this.#partOf(node, placeOf(node)));
      else if (isSubflow) throw new ModelError("this node belongs on a tab, not in a subflow.", placeOf(node));
    }

    const sourceOf = (outlets: readonly Outlet[]): Source | undefined =>
      this.#sourceOf(outlets, parts, container, bridges);
    const sourcesOf = (node: FlowNode, ports: readonly Port[]): Map<string, Source> =>
      within(placeOf(node), () => {
        const bound = [...this.#wiring.bind(node, ports)].map(([port, outlet]) => [port, sourceOf([outlet])] as const);
        return new Map(bound.filter((entry): entry is [string, Source] => entry[1] !== undefined));
      });

    // Columns are logged in the order in which their scopes are drawn.
    const isSink = (node: FlowNode): boolean => parts.get(node)!.shape.outputs.length === 0;
    const nodes = [...parts.keys()];
    const members = new Map<string, Member>();
    for (const node of [...nodes.filter((node) => !isSink(node)), ...nodes.filter(isSink).sort(topToBottom)]) {
      const part = parts.get(node)!;
      const groups = this.workspace.groupsOf(node).map((group) => ({ id: group.id, params: variablesOf(group) }));
      const sources = sourcesOf(node, part.shape.inputs);
      members.set(node.id, {
        label: this.#labelOf(node),
        part,
        sources,
        groups: groups.filter(({ params }) => params.size > 0),
      });
    }

    const sources = new Map<string, Source>();
    const addOutput = (name: string, source: Source | undefined, place: Place): void => {
      if (!source) throw new ModelError(`nothing is wired to the output ${quote(name)}.`, place);
      sources.set(name, source);
    };
    for (const { id, port } of bridges.outputs) {
      const node = this.#wiring.nodeOf(id)!;
      addOutput(port, sourcesOf(node, [{ name: "u" }]).get("u"), placeOf(node));
    }
    container.out?.forEach(({ wires }, i) => {
      const outlets = wires.map(({ id, port = 0 }) => ({
        id: id === container.id ? SUBFLOW_INPUT : id,
        port: Number(port),
      }));
      addOutput(
        outputName(container, i),
        within(outer, () => sourceOf(outlets)),
        outer,
      );
    });
    return { params: this.workspace.parametersOf(container), members, sources };
  }

  #labelOf(node: FlowNode): string {
    return labelOf({ ...node, name: node.name || this.workspace.subflowOf(node)?.name });
  }

  #partOf(node: FlowNode, place: Place): Part {
    const subflow = this.workspace.subflowOf(node);
    if (subflow) {
      checkLimit("nesting", place.path!.length, place);
      if (!this.#subflows.has(subflow)) this.#subflows.set(subflow, undefined).set(subflow, this.#read(subflow, place));
      const circuit = this.#subflows.get(subflow);
      if (!circuit) throw new ModelError("a subflow contains itself.", place);
      const inputs = subflow.in?.length ? [{ name: SUBFLOW_PORT }] : [];
      return within(place, () => subsystem(inputs, circuit, Object.fromEntries(variablesOf(node))));
    }
    const name = node.type.slice(TYPE_PREFIX.length);
    const definition = this.#library.get(name);
    if (!definition) throw new ModelError(unknown("kind of block", name, this.#library.keys()), place);
    return within(place, () =>
      configure(definition, node.type === PLAYER_TYPE ? this.#playlist.settingsOf(node) : settingsOf(node)),
    );
  }

  #sourceOf(
    outlets: readonly Outlet[],
    parts: ReadonlyMap<FlowNode, Part>,
    container: FlowNode,
    { inputs }: Bridges,
  ): Source | undefined {
    const outlet = this.#wiring.trace(outlets);
    if (!outlet) return undefined;
    if (outlet.id === SUBFLOW_INPUT && container.in?.length) return { port: SUBFLOW_PORT };
    const node = this.#wiring.nodeOf(outlet.id);
    if (!node || (node.z ?? "") !== container.id)
      throw new ModelError("it is linked to another tab, but a model is one tab.");
    if (node.type === INPUT_TYPE) return { port: inputs.find(({ id }) => id === node.id)!.port };
    const origin = `it is wired from ${quote(this.#labelOf(node))}`;
    const part = parts.get(node);
    if (!part) throw new ModelError(`${origin}, which is not a loopwire block. Put a message-in block between them.`);
    const port = part.shape.outputs[outlet.port];
    if (!port) throw new ModelError(`${origin}, which has no output ${outlet.port + 1}.`);
    return { member: node.id, port: port.name };
  }
}
