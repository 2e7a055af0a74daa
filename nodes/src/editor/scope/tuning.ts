import { elementName } from "@loopwire/core";
import { button, html } from "@loopwire/report/view";
import { faultOf, type Tunable } from "../../protocol.ts";
import { modelPath, request } from "../api.ts";
import { kinds } from "../kinds.ts";
import { type EditorNode, labelOf, RED } from "../red.ts";
import { ownerOf, settingOf, storedFor, writeToFlow } from "./keep.ts";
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
  /** What the flow said of each setting when it was last tuned or kept here. An edit since then is newer, and stands. */
  readonly #seen = new Map<string, { readonly stored: string; readonly isKept: boolean }>();
  #sliders = new Map<string, Slider>();
  #tunables: readonly Tunable[] = [];
  #tab = "";
  #isSending = false;

  constructor(onSent: () => void) {
    this.#onSent = onSent;
    const action = (text: string, title: string, act: () => void): HTMLButtonElement =>
      button({ class: "red-ui-button red-ui-button-small", title }, act, text);
    this.#actions = [
      action("Keep", "Write the tuned values into the flow", () => this.#keep()),
      action("Revert", "Go back to the deployed values", () => this.#revert()),
    ];
    const heading = html("div", { class: "loopwire-bar" }, html("b", {}, "Tune"), this.#owners, ...this.#actions);
    this.element = html("div", { class: "loopwire-tuning" }, heading, this.#list, this.#refusal);
    this.#owners.addEventListener("change", () => this.#showSliders());
    RED.events.on("view:selection-changed", () => this.#followSelection());
    RED.events.on("deploy", () => this.#seen.clear());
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

  #isEdited(tunable: Tunable): boolean {
    const stored = storedFor(tunable, this.#tab);
    return stored !== (this.#seen.get(tunable.name)?.stored ?? stored);
  }

  #see(tunable: Tunable, isKept = this.#seen.get(tunable.name)?.isKept ?? false): void {
    this.#seen.set(tunable.name, { stored: storedFor(tunable, this.#tab), isKept });
  }

  #write(chosen: readonly Tunable[], all: readonly Tunable[], isKept: boolean): void {
    const unedited = all.filter((tunable) => !this.#isEdited(tunable));
    writeToFlow(
      chosen.filter((tunable) => unedited.includes(tunable)),
      all,
      this.#tab,
    );
    for (const tunable of unedited) this.#see(tunable, chosen.includes(tunable) ? isKept : undefined);
  }

  #keep(): void {
    this.#write(this.#tuned, this.#tunables, true);
  }

  #revert(): void {
    const originals = this.#tunables.map((tunable) => ({ ...tunable, value: tunable.original }));
    this.#write(
      originals.filter(({ name }) => this.#seen.get(name)?.isKept),
      originals,
      false,
    );
    this.#send(this.#tuned.map(({ name, original }) => [name, original]));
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
    return new Slider(elementName(path.at(-1)!, index, width), setting?.unit ?? "", (value) => {
      this.#see(tunable);
      this.#send([[name, value]]);
    });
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
