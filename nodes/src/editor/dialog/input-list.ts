import type { Port } from "@loopwire/core";
import { html } from "@loopwire/report/view";
import { kinds, portsOf } from "../kinds.ts";
import { type Binding, bindingOf } from "../ports/bindings.ts";
import { type EditorNode, labelOf, type Link, linksInto } from "../red.ts";

function describeWire({ source, sourcePort }: Link): string {
  if (source.type === "subflow") return "the subflow's input";
  const port = kinds.has(source.type) ? portsOf(source).outputs[sourcePort]?.name : `output ${sourcePort + 1}`;
  return source.type === "junction"
    ? `junction ${source.id}`
    : source.outputs! > 1
      ? `${labelOf(source)}: ${port}`
      : labelOf(source);
}

/**
 * Where a port went when the ports changed: to the one of its name or, if that is gone, to a new name in its place.
 * -1 if it was removed.
 */
export function newIndexOf(index: number, before: readonly Port[], after: readonly Port[]): number {
  const named = after.findIndex(({ name }) => name === before[index]!.name);
  const isRenamed = index < after.length && !before.some(({ name }) => name === after[index]!.name);
  return named >= 0 ? named : isRenamed ? index : -1;
}

/** The wire of each input, as a list: the same binding as on the canvas, for the keyboard and for touch. */
export class InputList {
  readonly element = html("div", { class: "loopwire-inputs" });
  readonly #links: readonly Link[];
  readonly #ports: readonly Port[];
  readonly #original: Binding;
  /** What the user has picked, by the input's name. */
  readonly #picked = new Map<string, Link | undefined>();

  constructor(node: EditorNode) {
    this.#links = linksInto(node);
    this.#ports = portsOf(node).inputs;
    this.#original = bindingOf(node);
  }

  bindingFor(ports: readonly Port[]): Binding {
    const carried = new Map(this.#original.map((link, i) => [newIndexOf(i, this.#ports, ports), link]));
    return ports.map(({ name }, i) => (this.#picked.has(name) ? this.#picked.get(name) : carried.get(i)));
  }

  show(ports: readonly Port[]): void {
    const binding = this.bindingFor(ports);
    const rows = ports.map(({ name, label, optional }, i) => {
      const options = [optional ? "not wired (optional)" : "not wired", ...this.#links.map(describeWire)];
      const select = html(
        "select",
        { id: `loopwire-wire-${name}` },
        ...options.map((text) => html("option", {}, text)),
      );
      select.selectedIndex = 1 + this.#links.indexOf(binding[i]!);
      select.addEventListener("change", () => this.#picked.set(name, this.#links[select.selectedIndex - 1]));
      return html(
        "div",
        { class: "form-row loopwire-field" },
        html("label", { for: select.id }, label ? `${name} (${label})` : name),
        select,
      );
    });
    this.element.replaceChildren(...(ports.length > 1 ? [html("h4", {}, "Inputs"), ...rows] : []));
  }
}
