// The parts of Node-RED's flow format that loopwire reads and writes.
import { ModelError, type Quantity, quote } from "@loopwire/core";
import * as z from "zod";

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
const placement = z.object({ z: z.string(), wires: z.array(ids) }).partial();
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

/** Checks the fields that will be read. Other people's nodes may use the same field names as they like. */
export function parseNodes(flow: unknown): FlowNode[] {
  const data = typeof flow === "string" ? parseJson(flow) : flow;
  const list = Array.isArray(data) ? data : (data as { flows?: unknown } | null | undefined)?.flows;
  if (!Array.isArray(list)) throw new ModelError("this is not a Node-RED flow, which is a list of nodes.");

  const seen = new Set<string>();
  return list.map((item: unknown, index) => {
    const node = item as FlowNode;
    const check = (schema: z.ZodType): void => {
      const issue = schema.safeParse(item).error?.issues[0];
      const field = issue?.path.length ? `, field ${quote(issue.path.join("."))}` : "";
      if (issue) throw new ModelError(`node ${index + 1} of the flow${field}: ${issue.message}.`);
    };
    check(identity);
    check(placement);
    if (isOurConcern(node.type)) check(details);
    if (seen.has(node.id)) throw new ModelError(`two nodes have the id ${quote(node.id)}.`);
    seen.add(node.id);
    return node;
  });
}

function parseJson(source: string): unknown {
  const text = source.replace(/^\ufeff/, "");
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const [, cause, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    if (!cause) throw new ModelError(`this is not valid JSON: ${message.replace(/\s+/g, " ")}.`);
    const before = text.slice(0, Number(position)).split(/\r\n?|\n/);
    throw new ModelError(`this is not valid JSON: ${cause}.`, {
      line: before.length,
      column: before.at(-1)!.length + 1,
    });
  }
}

/** Node-RED's `${R}` means the same as `R` does. */
const unwrapVariables = (value: unknown): unknown =>
  typeof value === "string" ? value.replace(/\$\{([^{}]+)\}/g, "$1") : value;

export const settingsOf = ({ settings = {} }: Pick<FlowNode, "settings">): Record<string, unknown> =>
  Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, unwrapVariables(value)]));

export const topToBottom = (a: FlowNode, b: FlowNode): number => (a.y ?? 0) - (b.y ?? 0) || (a.x ?? 0) - (b.x ?? 0);

/** The environment variables of a tab, a group, a subflow or an instance of one, as parameters. */
export function variablesOf({ env = [] }: Pick<FlowNode, "env">): Map<string, Quantity> {
  const quantityOf = ({ type, value = "" }: FlowVariable): Quantity => {
    if (type === "bool" || typeof value === "boolean") return String(value) === "true" ? 1 : 0;
    if (typeof value === "number") return value;
    return typeof value === "string" ? (unwrapVariables(value) as string) : JSON.stringify(value);
  };
  return new Map(env.map((variable) => [variable.name, quantityOf(variable)]));
}

/** What the user calls a node. */
export const labelOf = ({ name, type }: FlowNode): string =>
  (typeof name === "string" && name.trim()) || (type.startsWith(TYPE_PREFIX) ? type.slice(TYPE_PREFIX.length) : type);
