// Watches the pointer, to learn which named input a wire is drawn to or from. The editor itself draws the wire.
import { hasSignalInputs } from "../kinds.ts";
import { removal } from "../lifetime.ts";
import { type EditorNode, type Link, linksInto, RED } from "../red.ts";
import { bindDropped, bindingOf } from "./bindings.ts";

export const INPUT_CLASS = "loopwire-input";

/** The editor keeps these on its SVG elements. */
type Drawn = Element & { __data__?: EditorNode; __portType__?: number; __portIndex__?: number };

interface Touched {
  readonly node: EditorNode;
  readonly input?: number;
  readonly output?: number;
}

function touchedBy({ target }: Event): Touched | undefined {
  if (!(target instanceof SVGElement)) return undefined;
  const node = (target.closest(".red-ui-flow-node, .red-ui-flow-junction") as Drawn | null)?.__data__;
  const input = target.closest(`.${INPUT_CLASS}`)?.getAttribute("data-index");
  const { __portType__: side, __portIndex__: index } = target as Drawn;
  return (
    node && { node, input: input ? Number(input) : side === 1 ? 0 : undefined, output: side === 0 ? index : undefined }
  );
}

const isJoining = (): boolean => [RED.state.JOINING, RED.state.QUICK_JOINING].includes(RED.view.state());

let start: Touched | undefined;
let end: Touched | undefined;

/** If the user drew this wire just now, it is bound where the pointer says. */
export function claimDrawn(link: Link): void {
  const [from, to] = [start, end];
  if (!to || !hasSignalInputs(link.target) || ![link.source.id, link.target.id].includes(to.node.id)) return;
  const atTarget = [to, from].find((touched) => touched?.node.id === link.target.id);
  // Otherwise it is the start of a wire that was moved, and that keeps its input.
  if (atTarget) queueMicrotask(() => bindDropped(link, atTarget.input, true));
}

/** The editor keeps one wire for an output and a node. Drawing it again binds it to another input as well. */
function bindAgain(a: Touched, b: Touched): void {
  const [from, to] = a.output !== undefined ? [a, b] : [b, a];
  if (!hasSignalInputs(to.node) || to.output !== undefined || from.input !== undefined) return;
  const existing = linksInto(to.node).find(
    ({ source, sourcePort }) => source.id === from.node.id && sourcePort === (from.output ?? 0),
  );
  if (existing) bindDropped(existing, to.input, false);
}

function onDown(event: MouseEvent): void {
  if (isJoining()) return;
  start = touchedBy(event);
  // With Shift, the editor picks up the selected wires of a node or, with none selected, all of them.
  const link =
    event.shiftKey && start?.input !== undefined && hasSignalInputs(start.node) && bindingOf(start.node)[start.input];
  if (link) RED.view.select({ links: [link] });
}

function onUp(event: MouseEvent): void {
  end = isJoining() ? touchedBy(event) : undefined;
  if (start && end && start.node.id !== end.node.id) bindAgain(start, end);
  setTimeout(() => (end = undefined));
}

export function watchGestures(): void {
  // Events that a named port passes on to the editor's own port are not the user's.
  const options = { capture: true, signal: removal };
  document.addEventListener("mousedown", (event) => event.isTrusted && onDown(event), options);
  document.addEventListener("mouseup", (event) => event.isTrusted && onUp(event), options);
}
