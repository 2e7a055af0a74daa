import { INSTANCE_PREFIX } from "@loopwire/flow";
import { type HistoryEvent, type Link, linksInto, RED } from "../red.ts";

const partsOf = (event: HistoryEvent | undefined): HistoryEvent[] =>
  event ? [event, ...(event.events ?? []).flatMap(partsOf)] : [];

/**
 * The wires that a new one takes the place of, going by the editor's last action: it moved a wire's start, put a node,
 * a junction or link nodes into it, deleted a node and joined its neighbours, or made a subflow.
 */
export function inheritedFrom(link: Link): Link[] {
  const events = partsOf(RED.history.peek());
  const added = events.flatMap(({ t, links = [], createdLinks = [] }) =>
    t === "delete" ? (createdLinks as Link[]) : links,
  );
  if (!added.includes(link)) return [];
  const removed = events.flatMap(({ t, links = [], removedLinks = [] }) => (t === "delete" ? links : removedLinks));
  const candidates = removed.filter(({ target }) => target.id === link.target.id);
  if (candidates.length < 2) return candidates;

  const sameStart = (a: Link) => (b: Link) => a.source.id === b.source.id && a.sourcePort === b.sourcePort;
  const bypassed = (old: Link): Link[] => removed.filter(({ target }) => target.id === old.source.id);
  const related = candidates.filter(
    (old) => upstreamOf(link).some(sameStart(old)) || bypassed(old).some(sameStart(link)),
  );
  return link.source.type === "subflow" ? candidates : related;
}

/** The wires one step further back. */
function upstreamOf({ source, sourcePort }: Link): readonly Link[] {
  if (source.type.startsWith(INSTANCE_PREFIX)) {
    const output = RED.nodes.subflow(source.type.slice(INSTANCE_PREFIX.length))?.out?.[sourcePort];
    return [...linksInto(source), ...(output ? linksInto(output) : [])];
  }
  const senders =
    source.type === "link in" ? ((source as { links?: string[] }).links ?? []).map(RED.nodes.node) : [source];
  return senders.flatMap((sender) => (sender ? linksInto(sender) : []));
}
