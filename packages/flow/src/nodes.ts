// The parts of Node-RED's flow format that loopwire reads and writes.
import { decodeText, ModelError, parseJson, type Quantity, quote, type TextOptions, tidy, shown } from "@loopwire/core";
import * as z from "zod";
import type { JsonPath } from "./json-text.ts";

export const TYPE_PREFIX = "loopwire-";
export const RUN_TYPE = "loopwire-run";
export const INPUT_TYPE = "loopwire-message-in";
export const OUTPUT_TYPE = "loopwire-message-out";
export const DRIVE_LINK_TYPE = "loopwire-drive-link";
export const SCHEDULER_TYPE = "loopwire-scheduler";
export const PLAYER_TYPE = "loopwire-schedule-player";
export const INSTANCE_PREFIX = "subflow:";

/** Stands for a subflow's own input in `from`. Node-RED's id for that input does not last. */
export const SUBFLOW_INPUT = "$in";

export interface FlowVariable {
  name: string;
  type?: string;
  value?: unknown;
}

export interface SubflowPort {
  x?: number;
  y?: number;
  wires: { id: string; port?: number }[];
}

/** One element of a flow file: a node, a tab, a subflow or a group. */
export interface FlowNode {
  id: string;
  type: string;
  /** The tab or subflow that it is on, and the group that it is in. */
  z?: string;
  g?: string;
  x?: number;
  y?: number;
  name?: string;
  /** A tab's name. */
  label?: string;
  /** Whether the node, or the tab, is disabled. */
  d?: boolean;
  disabled?: boolean;
  /** The ids that each output is wired to. */
  wires?: string[][];
  links?: string[];
  env?: FlowVariable[];
  in?: SubflowPort[];
  out?: SubflowPort[];
  /** A block's settings. They have a field of their own, since Node-RED gives meanings to names such as `d` and `x`. */
  settings?: Record<string, unknown>;
  /** Input i is fed by output `fromPort[i]` of the node `from[i]`. */
  from?: (string | null)[];
  fromPort?: (number | null)[];
  [other: string]: unknown;
}

const ids = z.array(z.string());
const port = z.coerce.number().int().min(0);
const subflowPorts = z.array(z.object({ wires: z.array(z.object({ id: z.string(), port: port.optional() })) }));
const identity = z.object({ id: z.string(), type: z.string() });
const placement = z.object({ z: z.string().nullable(), wires: z.array(ids) }).partial();
const details = z
  .object({
    name: z.string(),
    label: z.string(),
    links: ids,
    env: z.array(z.object({ name: z.string() })),
    in: subflowPorts,
    out: subflowPorts,
    settings: z.record(z.string(), z.unknown()),
    from: z.array(z.string().nullable()),
    fromPort: z.array(port.nullable()),
  })
  .partial();

const isOurConcern = (type: string): boolean =>
  /^(loopwire-|subflow(:|$)|(tab|group|global-config|junction|link in|link out)$)/.test(type);

/** A node, and the way to it in the JSON of its file. */
export interface Located {
  readonly node: FlowNode;
  readonly path: JsonPath;
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const listAt = (owner: Record<string, unknown>, key: string): unknown[] =>
  Array.isArray(owner[key]) ? owner[key] : [];

/** The admin API gives a tab, or a subflow, with its nodes inside it. They need not say where they are. */
function unnest(owner: Record<string, unknown>, path: JsonPath, type: string): Located[] {
  const { nodes, configs, subflows, ...own } = owner;
  const id = own.id ?? "";
  const inside = (["nodes", "configs"] as const).flatMap((key) =>
    listAt({ nodes, configs }, key).map((node, i) => ({
      node: isRecord(node) && id !== "global" ? { ...node, z: id } : node,
      path: [...path, key, i],
    })),
  );
  const nested = (type === "tab" ? listAt({ subflows }, "subflows") : []).flatMap((subflow, i) =>
    isRecord(subflow) ? unnest(subflow, [...path, "subflows", i], "subflow") : [],
  );
  return [{ node: { ...own, id, type }, path }, ...inside, ...nested] as Located[];
}

/** The editor exports a list. The admin API gives that, or `{ rev, flows }`, or one tab as `{ id, label, nodes }`. */
function itemsIn(data: unknown): Located[] {
  const listed = (list: unknown[], ...path: string[]): Located[] =>
    list.map((node, i) => ({ node: node as FlowNode, path: [...path, i] }));
  if (Array.isArray(data)) return listed(data);
  if (isRecord(data) && Array.isArray(data.flows)) return listed(data.flows, "flows");
  if (isRecord(data) && Array.isArray(data.nodes) && (data.type ?? "tab") === "tab") return unnest(data, [], "tab");
  throw new ModelError("this is not a Node-RED flow, which is a list of nodes.");
}

/** Checks the fields that will be read. Other people's nodes may use the same field names as they like. */
export function locateNodes(flow: unknown, options?: TextOptions): Located[] {
  const isFile = typeof flow === "string" || flow instanceof Uint8Array;
  const seen = new Map<string, FlowNode>();
  return itemsIn(isFile ? parseJson(decodeText(flow, options)) : flow).filter(({ node }, index) => {
    const check = (schema: z.ZodType): void => {
      const issue = schema.safeParse(node).error?.issues[0];
      const field = issue?.path.length ? `, field ${quote(issue.path.join("."))}` : "";
      if (issue) throw new ModelError(`node ${index + 1} of the flow${field}: ${issue.message}.`);
    };
    check(identity);
    check(placement);
    if (isOurConcern(node.type)) check(details);
    const twin = seen.get(node.id);
    // Exports that are joined into one list each bring the configuration nodes that they share.
    if (twin && (isOurConcern(node.type) || isOurConcern(twin.type) || node.wires || twin.wires))
      throw new ModelError(`two nodes have the id ${quote(node.id)}.`);
    seen.set(node.id, node);
    return !twin;
  });
}

export const parseNodes = (flow: unknown, options?: TextOptions): FlowNode[] =>
  locateNodes(flow, options).map(({ node }) => node);

/** Node-RED's `${R}` means the same as `R` does. */
const unwrapVariables = (value: unknown): unknown =>
  typeof value === "string" ? value.replace(/\$\{([^{}]+)\}/g, "$1") : value;

export const settingsOf = ({ settings = {} }: Pick<FlowNode, "settings">): Record<string, unknown> =>
  Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, unwrapVariables(value)]));

/** A place only sets the order, so one that is damaged is no reason to refuse the flow. */
const placeOf = (coordinate: unknown): number => (typeof coordinate === "object" ? 0 : Number(coordinate) || 0);

export const topToBottom = (a: FlowNode, b: FlowNode): number =>
  placeOf(a.y) - placeOf(b.y) || placeOf(a.x) - placeOf(b.x);

/** The environment variables of a tab, a group, a subflow or an instance of one, as parameters. */
export function variablesOf({ env = [] }: Pick<FlowNode, "env">): Map<string, Quantity> {
  const quantityOf = ({ type, value = "" }: FlowVariable): Quantity => {
    if (type === "bool" || typeof value === "boolean") return String(value) === "true" ? 1 : 0;
    if (typeof value === "number") return value;
    if (typeof value === "string") return unwrapVariables(value) as string;
    // Only a list can be a parameter. Anything else is for other nodes, and may nest deeper than the call stack.
    const isFlat = Array.isArray(value) && value.every((element) => typeof element !== "object");
    return isFlat ? JSON.stringify(value) : shown(value);
  };
  return new Map(env.map((variable) => [tidy(variable.name), quantityOf(variable)]));
}

/** What the user calls a node. */
export const labelOf = ({ name, type }: FlowNode): string =>
  (typeof name === "string" && name.trim()) || (type.startsWith(TYPE_PREFIX) ? type.slice(TYPE_PREFIX.length) : type);
