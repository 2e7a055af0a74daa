import { type FlowVariable, INSTANCE_PREFIX } from "@loopwire/flow";
import type { Tunable } from "../../protocol.ts";
import { notify } from "../api.ts";
import { kinds } from "../kinds.ts";
import { commit, edit, type EditorNode, RED } from "../red.ts";

/** The tab, group or node that a number is written in. */
export const ownerOf = ({ path }: Tunable, tab: string): EditorNode | undefined =>
  path.length === 1 ? RED.nodes.workspace(tab) : (RED.nodes.node(path[0]!) ?? RED.nodes.group(path[0]!));

/** What is set together: the elements of a vector. */
export const settingOf = ({ path }: Tunable): string => JSON.stringify(path);

function withVariable(env: readonly FlowVariable[], name: string, value: string): FlowVariable[] {
  const variable = { name, value, type: value.startsWith("[") ? "str" : "num" };
  return env.some((other) => other.name === name)
    ? env.map((other) => (other.name === name ? { ...other, ...variable } : other))
    : [...env, variable];
}

function changeFor(owner: EditorNode, name: string, value: string): Partial<EditorNode> {
  const kind = kinds.get(owner.type);
  if (!kind || owner.type.startsWith(INSTANCE_PREFIX)) return { env: withVariable(owner.env ?? [], name, value) };
  const { settings = {} } = owner;
  const isSetting = kind.name !== "equations" && kind.settings.some((setting) => setting.name === name);
  if (isSetting) return { settings: { ...settings, [name]: value } };
  const overrides = (settings.params ?? {}) as object;
  if (Object.hasOwn(overrides, name)) return { settings: { ...settings, params: { ...overrides, [name]: value } } };
  // A name has only letters, digits and underscores, so it is safe in a pattern.
  const line = new RegExp(`^(\\s*param\\s+${name}\\s*=[ \\t]*)[^#\\r\\n]*?([ \\t]*(?:#.*)?)$`, "m");
  return {
    settings: {
      ...settings,
      text: String(settings.text)
        .normalize()
        .replace(line, (_, head, tail) => head + value + tail),
    },
  };
}

/** What the flow says of a number now, to tell whether it has been edited since. */
export function storedFor(tunable: Tunable, tab: string): string {
  const { settings, env } = ownerOf(tunable, tab) ?? {};
  const name = tunable.path.at(-1)!;
  return JSON.stringify([
    settings?.[name],
    settings?.text,
    settings?.params,
    env?.find((variable) => variable.name === name),
  ]);
}

/** Writes these settings into the flow, as one step of undo. `all` has the other elements of any vector among them. */
export function writeToFlow(chosen: readonly Tunable[], all: readonly Tunable[], tab: string): void {
  if (chosen.length === 0) return;
  if (RED.workspaces.isLocked(tab)) return notify("This tab is locked, so its values cannot be changed.");
  const settings = new Map(chosen.map((tunable) => [settingOf(tunable), tunable]));
  const events = [...settings].flatMap(([setting, tunable]) => {
    const owner = ownerOf(tunable, tab);
    const values = all.filter((other) => settingOf(other) === setting).map(({ value }) => value);
    return owner
      ? edit(
          owner,
          changeFor(owner, tunable.path.at(-1)!, tunable.width === 1 ? `${values}` : `[${values.join(", ")}]`),
        )
      : [];
  });
  commit(events);
}
