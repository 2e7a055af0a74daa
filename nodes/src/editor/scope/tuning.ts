import { elementName } from "@loopwire/core";
import { button, html } from "@loopwire/report/view";
import { faultOf, type Tunable } from "../../protocol.ts";
import { modelPath, request } from "../api.ts";
import { kinds } from "../kinds.ts";
import { type EditorNode, labelOf, RED } from "../red.ts";
import { keepInFlow, ownerOf, settingOf } from "./keep.ts";
import { Slider } from "./slider.ts";

/** Sliders for the model's numbers: those of the selected node, or of whichever is picked from the list. */
export class Tuning {
  readonly element: HTMLElement;
  readonly #owners = html("select", { "aria-label": "Whose parameters" });
  readonly #list = html("div", { class: "loopwire-sliders" });
  readonly #refusal = html("div", { class: "loopwire-note loopwire-wrong", role: "alert" });
  readonly #actions: readonly HTMLButtonElement[];
  readonly #onSent: () => void;
  /** While one change is on its way, only the latest of each that follows waits. */
  readonly #unsent = new Map<string, number>();
  #sliders = new Map<string, Slider>();
  #tunables: readonly Tunable[] = [];
  #tab = "";
  #isSending = false;

  constructor(onSent: () => void) {
    this.#onSent = onSent;
    const action = (text: string, title: string, act: () => void): HTMLButtonElement =>
      button({ class: "red-ui-button red-ui-button-small", title }, act, text);
    this.#actions = [
      action("Keep", "Write the tuned values into the flow", () => keepInFlow(this.#tunables, this.#tab)),
      action("Revert", "Go back to the deployed values", () =>
        this.#send(this.#tuned.map(({ name, original }) => [name, original])),
      ),
    ];
    const heading = html("div", { class: "loopwire-bar" }, html("b", {}, "Tune"), this.#owners, ...this.#actions);
    this.element = html("div", { class: "loopwire-tuning" }, heading, this.#list, this.#refusal);
    this.#owners.addEventListener("change", () => this.#showSliders());
    RED.events.on("view:selection-changed", () => this.#followSelection());
    this.show([], "");
  }

  show(all: readonly Tunable[], tab: string): void {
    // A vector that is partly an expression cannot be written back as numbers.
    const counts = new Map<string, number>();
    for (const tunable of all) counts.set(settingOf(tunable), 1 + (counts.get(settingOf(tunable)) ?? 0));
    this.#tunables = all.filter((tunable) => counts.get(settingOf(tunable)) === tunable.width && ownerOf(tunable, tab));
    this.#tab = tab;
    this.element.hidden = this.#tunables.length === 0;
    for (const action of this.#actions) action.disabled = this.#tuned.length === 0;

    const nameOf = (owner: EditorNode): string =>
      owner.type === "tab" ? "the tab's variables" : owner.name || labelOf(owner);
    const owners = [...new Set(this.#tunables.map((tunable) => ownerOf(tunable, tab)!))];
    owners.sort((a, b) => Number(b.type === "tab") - Number(a.type === "tab") || nameOf(a).localeCompare(nameOf(b)));
    const options = owners.map((owner) => html("option", { value: owner.id }, nameOf(owner)));
    if (options.map((option) => option.outerHTML).join("") !== this.#owners.innerHTML) {
      const picked = this.#owners.value;
      this.#owners.replaceChildren(...options);
      if (!this.#pick(picked)) this.#followSelection();
    }
    this.#showSliders();
  }

  get #tuned(): Tunable[] {
    return this.#tunables.filter(({ value, original }) => value !== original);
  }

  #pick(id: string | undefined): boolean {
    const isListed = [...this.#owners.options].some(({ value }) => value === id);
    if (isListed) this.#owners.value = id!;
    return isListed;
  }

  #followSelection(): void {
    if (this.#pick(RED.view.selection().nodes?.[0]?.id)) this.#showSliders();
  }

  #showSliders(): void {
    const shown = this.#tunables.filter((tunable) => ownerOf(tunable, this.#tab)?.id === this.#owners.value);
    const order = (shown[0] && ownerOf(shown[0], this.#tab)!.env?.map(({ name }) => name)) ?? [];
    shown.sort((a, b) => order.indexOf(a.path.at(-1)!) - order.indexOf(b.path.at(-1)!));
    if (`${shown.map(({ name }) => name)}` !== `${[...this.#sliders.keys()]}`) {
      this.#sliders = new Map(shown.map((tunable) => [tunable.name, this.#sliderFor(tunable)]));
      this.#list.replaceChildren(...[...this.#sliders.values()].map(({ element }) => element));
    }
    for (const { name, value, original } of shown)
      this.#sliders.get(name)!.show(this.#unsent.get(name) ?? value, value !== original);
  }

  #sliderFor(tunable: Tunable): Slider {
    const { name, path, index, width } = tunable;
    const setting = kinds.get(ownerOf(tunable, this.#tab)!.type)?.settings.find((other) => other.name === path.at(-1));
    return new Slider(elementName(path.at(-1)!, index, width), setting?.unit ?? "", (value) =>
      this.#send([[name, value]]),
    );
  }

  #send(values: readonly (readonly [string, number])[]): void {
    for (const [name, value] of values) this.#unsent.set(name, value);
    if (this.#isSending || this.#unsent.size === 0) return;
    this.#isSending = true;
    const body = Object.fromEntries(this.#unsent);
    this.#unsent.clear();
    request(modelPath(this.#tab, "/parameters"), body)
      .then(
        () => "",
        (error: unknown) => faultOf(error).message,
      )
      .then((refusal) => {
        this.#refusal.textContent = refusal;
        this.#isSending = false;
        this.#send([]);
        this.#onSent();
      });
  }
}
