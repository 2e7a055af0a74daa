// Marks the nodes that are wrong, before any deploy. A node checks itself; the server checks the model as a whole.
import { quote } from "@loopwire/core";
import { INSTANCE_PREFIX, Workspace } from "@loopwire/flow";
import type { Fault } from "../protocol.ts";
import { request } from "./api.ts";
import { hasSignalInputs, kinds, portsOf } from "./kinds.ts";
import { ownMistake, unnamed } from "./own-mistake.ts";
import { bindingOf } from "./ports/bindings.ts";
import { type EditorNode, type Link, linksInto, RED } from "./red.ts";

/** In ms after the last edit. */
const QUIET = 400;

const CHANGES = ["nodes", "flows", "groups", "subflows"].flatMap((subject) =>
  ["add", "change", "remove"].map((verb) => `${subject}:${verb}`),
);

const checked = new Map<string, { readonly fingerprint: string; readonly fault?: Fault }>();

/** The first mistake in a tab's model as it is drawn now. */
export const mistakeOnTab = (tab: string): Fault | undefined => checked.get(tab)?.fault;

/** The nodes of the editor's that a fault points to: the instances of subflows that it is in, then its block. */
export const nodesOf = (fault: Fault | undefined): EditorNode[] =>
  fault?.place.path?.flatMap((id) => RED.nodes.node(id) ?? []) ?? [];

const blamedNodes = (): EditorNode[] => [...checked.values()].flatMap(({ fault }) => nodesOf(fault));

const blamedOn = ({ id }: EditorNode): string[] =>
  [...checked.values()].flatMap(({ fault }) => {
    if (!fault?.place.path?.includes(id)) return [];
    return nodesOf(fault).at(-1)!.id === id ? unnamed(fault).message : fault.message;
  });

/** An edit may have mended the mistake, so it is no longer shown until the server has looked again. */
function doubt({ id }: EditorNode): void {
  for (const [tab, { fault }] of checked) {
    if (fault?.place.path?.includes(id) && checked.delete(tab)) nodesOf(fault).forEach(markMistakes);
  }
}

function wiringMistakes(node: EditorNode): string[] {
  if (!hasSignalInputs(node)) return [];
  const binding = bindingOf(node);
  const unwired = portsOf(node).inputs.filter(({ optional }, i) => !optional && !binding[i]);
  const hasSpare = linksInto(node).some((link) => !binding.includes(link));
  return [
    ...unwired.map(({ name }) => `nothing is wired to its input ${quote(name)}.`),
    ...(hasSpare ? ["it has more wires than inputs."] : []),
  ];
}

export function mistakesOf(node: EditorNode): string[] {
  const own = [...wiringMistakes(node), ...[ownMistake(node, node.settings)?.message ?? []].flat()];
  return own.length > 0 ? own : blamedOn(node);
}

export function markMistakes(node: EditorNode): void {
  const isInstance = node.type.startsWith(INSTANCE_PREFIX);
  if (!RED.nodes.node(node.id) || !(isInstance || kinds.has(node.type))) return;
  RED.editor.validateNode(node);
  // An instance of a subflow has no check of ours to call.
  if (isInstance && blamedOn(node).length > 0) Object.assign(node, { valid: false, validationErrors: blamedOn(node) });
  node.dirty = true;
}

async function checkModels(): Promise<void> {
  const workspace = new Workspace(RED.nodes.createCompleteNodeSet({ credentials: false }));
  const tabs = workspace.models().filter(({ disabled }) => !disabled);
  const before = blamedNodes();
  for (const id of checked.keys()) if (!tabs.some((tab) => tab.id === id)) checked.delete(id);

  for (const tab of tabs) {
    const nodes = workspace.extract(tab);
    const fingerprint = JSON.stringify(nodes);
    if (checked.get(tab.id)?.fingerprint === fingerprint) continue;
    const fault = (await request<Fault | null>("check", { nodes })) ?? undefined;
    checked.set(tab.id, { fingerprint, fault });
  }
  [...before, ...blamedNodes()].forEach(markMistakes);
  RED.view.redraw();
}

export function watchForMistakes(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let checking = Promise.resolve();
  const checkSoon = (): void => {
    clearTimeout(timer);
    if (!RED.user.hasPermission("loopwire.write")) return;
    // With no answer from the server, the marks stay as they are.
    timer = setTimeout(() => (checking = checking.then(checkModels).catch(() => undefined)), QUIET);
  };
  for (const event of [...CHANGES, "links:add", "links:remove", "flows:loaded", "workspace:dirty"])
    RED.events.on(event, checkSoon);

  RED.events.on("nodes:change", doubt);
  for (const event of ["links:add", "links:remove"])
    RED.events.on(event, ({ target }: Link) => queueMicrotask(() => doubt(target)));

  const remarking = new Map<string, ReturnType<typeof setTimeout>>();
  // A variable of a tab, a group or a subflow can mend or break any node.
  for (const event of ["flows:change", "groups:change", "subflows:change"]) {
    RED.events.on(event, ({ id, z = id }: EditorNode) => {
      clearTimeout(remarking.get(z));
      remarking.set(
        z,
        setTimeout(() => RED.nodes.eachNode((node) => void (node.z === z && markMistakes(node))), QUIET / 2),
      );
    });
  }
}
