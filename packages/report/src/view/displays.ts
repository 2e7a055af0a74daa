import type { DisplayData, Reading } from "../display-recorder.ts";
import { html } from "./dom.ts";
import { formatNumber } from "./format.ts";

const rowFor = ({ name, value, unit }: Reading): HTMLElement =>
  html("div", {}, html("dt", {}, name), html("dd", {}, html("b", {}, value), unit && " ", html("span", {}, unit)));

function cardFor({ title, t, readings }: DisplayData): HTMLElement {
  const instant = html("span", { class: "lw-instant" }, t === undefined ? "" : `at t = ${formatNumber(t, 7)} s`);
  const heading = html("div", { class: "lw-heading" }, html("h2", {}, title), instant);
  return html("section", { class: "lw-card lw-display" }, heading, html("dl", {}, ...readings.map(rowFor)));
}

/** Numeric displays, a card for each. */
export class Displays {
  readonly element = html("div", { class: "lw-displays" });
  #shown = "";

  /** Values that have not changed are left alone, so that they can be selected and copied. */
  show(displays: readonly DisplayData[]): this {
    const contents = JSON.stringify(displays);
    if (contents !== this.#shown) this.element.replaceChildren(...displays.map(cardFor));
    this.#shown = contents;
    return this;
  }
}
