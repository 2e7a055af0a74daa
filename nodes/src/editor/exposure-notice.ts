import { button, html } from "@loopwire/report/view";
import { RED } from "./red.ts";

/** Warns that anyone on the network can arm a motor: in a notification that stays until it is closed, and on the safety bar. */
export class ExposureNotice {
  readonly badge: HTMLButtonElement = button(
    { class: "loopwire-safety-exposure", hidden: "" },
    () => this.#open(),
    html("i", { class: "fa fa-exclamation-triangle" }),
    " No login",
  );
  #warning = "";
  #notification: { close(): void } | undefined;

  update(warning = ""): void {
    if (warning === this.#warning) return;
    this.#warning = this.badge.title = warning;
    this.badge.hidden = warning === "";
    if (warning) this.#open();
    else this.#close();
  }

  #open(): void {
    this.#close();
    const buttons = [{ text: "Close", click: () => this.#close() }];
    this.#notification = RED.notify(html("p", {}, this.#warning), { type: "warning", fixed: true, buttons });
  }

  #close(): void {
    this.#notification?.close();
    this.#notification = undefined;
  }
}
