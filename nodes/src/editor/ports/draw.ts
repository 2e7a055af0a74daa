// Node-RED draws one input for a node. This draws one for each named input, and leads each wire to its own.
import type { Port } from "@loopwire/core";
import { svg } from "@loopwire/report/view";
import { captionOf, hasSignalInputs, kinds, portsOf } from "../kinds.ts";
import { type EditorNode, type Link, RED } from "../red.ts";
import { bindingOf } from "./bindings.ts";
import { INPUT_CLASS } from "./gestures.ts";

// In px. The gap between outputs is the editor's own.
const INPUT_GAP = 15;
const OUTPUT_GAP = 13;
const CAPTIONED_HEIGHT = 40;
const CAPTION_CHARACTER = 5.8;

const offsetOf = (index: number, count: number, gap: number): number => (index - (count - 1) / 2) * gap;

/** Lets the editor go on setting a field, while what it reads back is adjusted. */
function adjust(subject: object, field: string, change: (value: number) => number): void {
  let value = (subject as Record<string, number | undefined>)[field];
  if (Object.getOwnPropertyDescriptor(subject, field)?.get) return;
  Object.defineProperty(subject, field, {
    configurable: true,
    enumerable: true,
    get: () => value && change(value),
    set: (next: number) => (value = next),
  });
}

/** The editor sizes a node by its label and its outputs alone. */
function makeRoom(node: EditorNode): void {
  adjust(node, "h", (h) =>
    Math.max(h, captionOf(node) ? CAPTIONED_HEIGHT : 0, INPUT_GAP * portsOf(node).inputs.length),
  );
  adjust(node, "w", (w) => Math.max(w, 20 * Math.ceil((48 + CAPTION_CHARACTER * captionOf(node).length) / 20)));
}

/** When the editor moves a wire to another output, it leaves that output's number as a string. */
export const keepPortNumeric = (link: Link): void => adjust(link, "sourcePort", Number);

/** The editor ends a wire at `y2`, which it sets to the middle of the node. */
export function leadToPort(link: Link): void {
  if (!hasSignalInputs(link.target)) return;
  adjust(link, "y2", (y) => {
    const binding = bindingOf(link.target);
    return binding.includes(link) ? y + offsetOf(binding.indexOf(link), binding.length, INPUT_GAP) : y;
  });
}

const portTitle = ({ name, unit, description, optional }: Port): string =>
  `${name}${unit ? ` [${unit}]` : ""}${description ? `: ${description}` : ""}${optional ? " (optional)" : ""}`;

function drawInput(port: Port, index: number, y: number, isWired: boolean, element: SVGGElement): SVGElement {
  const box = svg(
    "rect",
    { class: "red-ui-flow-port", width: 10, height: 10, rx: 3 },
    svg("title", {}, portTitle(port)),
  );
  for (const type of ["mousedown", "mouseup"] as const) {
    box.addEventListener(type, (event) => {
      event.stopPropagation();
      event.preventDefault();
      element.querySelector(".red-ui-flow-port-input .red-ui-flow-port")?.dispatchEvent(new MouseEvent(type, event));
    });
  }
  const style = `${INPUT_CLASS}${port.optional && !isWired ? " loopwire-optional" : ""}`;
  const text = port.label ?? port.name;
  const size = /^[^\p{L}\d]$/u.test(text) ? " loopwire-sign" : "";
  const name = svg("text", { class: `loopwire-port-name${size}`, x: -2, y: 2, "text-anchor": "end" }, text);
  return svg(
    "g",
    { class: style, "data-index": index, "data-name": port.name, transform: `translate(-5,${y - 5})` },
    name,
    box,
  );
}

function decorationsOf(node: EditorNode, element: SVGGElement): SVGElement[] {
  const { inputs, outputs } = portsOf(node);
  const [w, middle] = [node.w!, node.h! / 2];
  const drawn: SVGElement[] = [];
  if (inputs.length > 1) {
    const heightOf = (index: number): number => middle + offsetOf(index, inputs.length, INPUT_GAP);
    bindingOf(node).forEach((link, index, binding) => {
      // One wire that feeds several inputs branches just before them.
      const [trunk, branch] = [heightOf(binding.indexOf(link)), heightOf(index)];
      if (link && trunk !== branch)
        drawn.push(
          svg("path", { class: "loopwire-branch", d: `M-5 ${trunk}C-22 ${trunk} -22 ${branch} -5 ${branch}` }),
        );
    });
    drawn.push(
      ...inputs.map((port, index) => drawInput(port, index, heightOf(index), Boolean(node.from?.[index]), element)),
    );
  }
  if (outputs.length > 1) {
    const at = (index: number): number => middle + offsetOf(index, outputs.length, OUTPUT_GAP) - 3;
    drawn.push(
      ...outputs.map(({ name }, index) => svg("text", { class: "loopwire-port-name", x: w + 7, y: at(index) }, name)),
    );
  }
  return [...drawn, svg("text", { class: "loopwire-caption", x: 38, y: middle + 13 }, captionOf(node))];
}

/** What each node's drawing was last made from. Redrawing a port under the pointer would break a drag. */
const drawnAs = new WeakMap<Element, string>();

function decorate(node: EditorNode, element: SVGGElement): void {
  const { inputs, outputs } = portsOf(node);
  const look = JSON.stringify([inputs, outputs, node.w, node.h, node.from, node.fromPort, captionOf(node)]);
  if (drawnAs.get(element) === look) return;
  drawnAs.set(element, look);
  element.classList.add("loopwire-node");
  element.classList.toggle("loopwire-named-inputs", inputs.length > 1);
  element.classList.toggle("loopwire-captioned", captionOf(node) !== "");
  element.querySelector(".loopwire-decorations")?.remove();
  element.append(svg("g", { class: "loopwire-decorations" }, ...decorationsOf(node, element)));
}

export function drawPorts(): void {
  RED.events.on("nodes:add", (node: EditorNode) => void (kinds.has(node.type) && makeRoom(node)));
  RED.hooks.add("viewRedrawNode.loopwire", ({ node, el }) => void (kinds.has(node.type) && decorate(node, el)));
}
