import { html } from "@loopwire/report/view";

/** A row of a sidebar's form. */
export const question = (name: string, control: HTMLElement): HTMLElement =>
  html("label", { class: "loopwire-question" }, html("span", {}, name), control);
