// Which wire feeds which input. `from` and `fromPort` are what is saved, and they are put right after every change.
import { SUBFLOW_INPUT } from "@loopwire/flow";
import { notify } from "../api.ts";
import { hasSignalInputs, portsOf } from "../kinds.ts";
import { commit, cut, edit, type EditorNode, type HistoryEvent, labelOf, type Link, linksInto, RED } from "../red.ts";
import { inheritedFrom } from "./inheritance.ts";

/** The wire into each input. */
export type Binding = readonly (Link | undefined)[];

/** The inputs that a wire last fed. Undo and redo bring back the same wire objects, so this is all that they need. */
const memory = new WeakMap<Link, { readonly names: readonly string[]; readonly sourcePort: number }>();

const sourceIdOf = ({ source }: Link): string => (source.type === "subflow" ? SUBFLOW_INPUT : source.id);

export const recordOf = (binding: Binding): Required<Pick<EditorNode, "from" | "fromPort">> => ({
  from: binding.map((link) => (link ? sourceIdOf(link) : "")),
  fromPort: binding.map((link) => link?.sourcePort ?? 0),
});

/** As the node records it. A wire whose output has been renumbered since is not the one that the record means. */
export function bindingOf(node: EditorNode, links = linksInto(node)): (Link | undefined)[] {
  const isUnmoved = (link: Link): boolean => (memory.get(link) ?? link).sourcePort === link.sourcePort;
  return portsOf(node).inputs.map((_, i) =>
    links.find(
      (link) =>
        sourceIdOf(link) === node.from?.[i] && link.sourcePort === Number(node.fromPort?.[i] ?? 0) && isUnmoved(link),
    ),
  );
}

/** The first free input, a required one before an optional one. -1 if there is none. */
function firstFree(node: EditorNode, binding: Binding): number {
  const { inputs } = portsOf(node);
  const required = inputs.findIndex(({ optional }, i) => !optional && !binding[i]);
  return required >= 0 ? required : binding.indexOf(undefined);
}

/** Gives each wire that the record does not mention the inputs that it had, or that its forerunner had, or a free one. */
export function reconcile(node: EditorNode): void {
  if (!hasSignalInputs(node) || !RED.nodes.node(node.id)) return;
  const names = portsOf(node).inputs.map(({ name }) => name);
  const links = linksInto(node);
  // A flow written by hand may not say so, and the editor cuts the wires of a node that it thinks has no input.
  if (names.length > 0 && node.inputs !== 1 && !RED.workspaces.isLocked(node.z)) node.inputs = 1;
  const binding = bindingOf(node, links);
  const loose = (): Link[] => links.filter((link) => !binding.includes(link));
  const restore = (link: Link, was: Link): void => {
    for (const name of memory.get(was)?.names ?? []) if (names.includes(name)) binding[names.indexOf(name)] ??= link;
  };

  for (const link of loose()) restore(link, link);
  for (const link of loose()) for (const forerunner of inheritedFrom(link)) restore(link, forerunner);
  for (const link of loose()) if (firstFree(node, binding) >= 0) binding[firstFree(node, binding)] = link;

  for (const link of links) {
    memory.set(link, { names: names.filter((_, i) => binding[i] === link), sourcePort: link.sourcePort });
  }
  const record = recordOf(binding);
  const isSame = JSON.stringify(record) === JSON.stringify({ from: node.from, fromPort: node.fromPort });
  if (!isSame && !RED.workspaces.isLocked(node.z)) Object.assign(node, record);
  node.dirty = true;
}

/**
 * Binds a wire that the user has just dropped: to the input under the pointer, whose old wire gives way, or to the
 * first free one. If the editor has just added the wire, one undo takes back both that and this.
 */
export function bindDropped(link: Link, input: number | undefined, isNew: boolean): void {
  const node = link.target;
  const binding = bindingOf(node);
  const index = input ?? (binding.length === 1 ? 0 : firstFree(node, binding));
  const displaced = binding[index];
  if (displaced === link || (index < 0 && !isNew)) return;

  const events: HistoryEvent[] = [];
  if (index < 0) {
    notify(`Every input of "${labelOf(node)}" is taken. Drop the wire on a port to replace the wire that is there.`);
    events.push(cut([link]));
  } else {
    binding[index] = link;
    events.push(edit(node, recordOf(binding)));
    if (displaced && !binding.includes(displaced)) events.push(cut([displaced]));
  }
  if (!isNew) commit(events);
  else {
    // The editor's own redo of a moved wire adds before it removes, which loses one moved between inputs of a node.
    const { removedLinks = [], ...added } = RED.history.peek()!;
    const removed = { t: "delete", links: removedLinks, dirty: added.dirty };
    RED.history.replace({ t: "multi", events: [removed, added, ...events], dirty: added.dirty });
    RED.view.redraw(true);
  }
}
