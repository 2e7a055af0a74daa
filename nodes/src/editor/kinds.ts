import { configure, type Definition, type Port } from "@loopwire/core";
import { type BlockDescription, builtInDefinitions, describe, INPUT_TYPE, OUTPUT_TYPE, RUN_TYPE } from "@loopwire/flow";
import { DRIVE_LINK_TYPE, SCHEDULER_TYPE, settingsOf } from "@loopwire/flow";
import { shorten } from "../shorten.ts";
import { requestNow } from "./api.ts";
import type { EditorNode } from "./red.ts";

export type Settings = Record<string, unknown>;

export interface Ports {
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
}

/** A type of node. */
export interface Kind extends BlockDescription {
  /** Absent for the user's own blocks, which only the server has. */
  readonly definition?: Definition;
}

/** In the order of the palette. */
export const kinds = new Map<string, Kind>();

for (const definition of builtInDefinitions()) {
  const description = describe(definition);
  kinds.set(description.type, { ...description, definition });
}

/** Whether the node's input and its output carry Node-RED's messages, and not signals. */
export const takesMessages = (type: string): boolean =>
  [RUN_TYPE, SCHEDULER_TYPE, DRIVE_LINK_TYPE, INPUT_TYPE].includes(type);
export const sendsMessages = (type: string): boolean =>
  [RUN_TYPE, SCHEDULER_TYPE, DRIVE_LINK_TYPE, OUTPUT_TYPE].includes(type);

/** A node whose wires are bound to named inputs. */
export const hasSignalInputs = ({ type }: EditorNode): boolean => kinds.has(type) && !takesMessages(type);

/** Throws if the settings are wrong. */
export function portsFor({ definition, name }: Kind, settings: Settings = {}): Ports {
  return definition
    ? configure(definition, settingsOf({ settings })).shape
    : requestNow(`blocks/${name}/ports`, settings);
}

const known = new WeakMap<EditorNode, { readonly settings: Settings | undefined; readonly ports: Ports }>();

/** While a node's settings are wrong it keeps the ports that it had, so that no wire is lost. */
export function portsOf(node: EditorNode): Ports {
  const last = known.get(node);
  if (last && last.settings === node.settings) return last.ports;
  let ports: Ports;
  try {
    ports = portsFor(kinds.get(node.type)!, node.settings);
  } catch {
    const numbered = (length = 0): Port[] => Array.from({ length }, (_, i) => ({ name: `${i + 1}`, optional: true }));
    ports = last?.ports ?? { inputs: numbered(node.from?.length || node.inputs), outputs: numbered(node.outputs) };
  }
  known.set(node, { settings: node.settings, ports });
  return ports;
}

/** A setting as a form shows it. */
export const textOf = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(textOf).join(", ")}]`
    : typeof value === "object" && value !== null
      ? JSON.stringify(value)
      : String(value ?? "");

const MAX_CAPTION = 30;

/** The line under a node's name: its first setting, which is its key one. */
export function captionOf(node: EditorNode): string {
  const [setting] = kinds.get(node.type)!.settings;
  const value = setting && (node.settings?.[setting.name] ?? setting.default);
  if (!setting || value === undefined || value === "" || value === setting.name || setting.kind === "code") return "";
  if (setting.kind === "list" && portsOf(node).inputs.length !== 1) return "";
  const caption =
    setting.kind === "list"
      ? (portsOf(node).inputs[0]!.label ?? "")
      : setting.kind === "text"
        ? textOf(value)
        : `${setting.name} = ${textOf(value)}`;
  return shorten(caption, MAX_CAPTION);
}
