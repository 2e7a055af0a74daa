// The Scope sidebar asks for new rows while it is in view, and waits longer after a large answer. So a model costs no
// traffic while nobody watches it, and a bounded amount however fast it runs.
import { button, html } from "@loopwire/report/view";
import {
  type Command,
  type Cursor,
  describeStatus,
  type Fault,
  faultOf,
  type Status,
  type TraceUpdate,
  type View,
} from "../../protocol.ts";
import { modelPath, notifyOf, request } from "../api.ts";
import { exportForm } from "../export-form.ts";
import { removal } from "../lifetime.ts";
import { mistakeOnTab, nodesOf } from "../mistakes.ts";
import { RED } from "../red.ts";
import { Rows } from "./rows.ts";
import { showWide } from "./show-wide.ts";
import { downloadCsv, Screens } from "./screens.ts";
import { Tuning } from "./tuning.ts";

const ID = "loopwire-scope";

// In ms.
const BUSY_PERIOD = 100;
const IDLE_PERIOD = 400;
const CHARACTERS_PER_MS = 2000;
/** The wait is this many times the last update's work, so that live plots never take a whole core. */
const REST_FOR_WORK = 4;

/** In characters. It is 0 if there are no new rows. */
const sizeOf = (update: TraceUpdate | null | undefined): number =>
  (update?.rows.length ?? 0) + (update?.spectra?.length ?? 0);

class Sidebar {
  readonly element: HTMLElement;
  readonly #screens = new Screens();
  readonly #tuning = new Tuning(() => this.#pollSoon(0));
  readonly #state = html("span", { class: "loopwire-state", role: "status" });
  readonly #problem = button({ class: "loopwire-problem" }, () => this.#reveal());
  readonly #note = html("p", { class: "loopwire-hint" });
  readonly #play = this.#tool("Start", "play", () =>
    this.#command(this.#status?.state === "running" ? "pause" : "start"),
  );
  readonly #freeze = this.#tool("Freeze the plots", "snowflake-o", () => this.#toggle(this.#freeze));
  readonly #showGhost = this.#tool("Show the previous run", "clone", () => this.#toggle(this.#showGhost));
  #tab = "";
  #status: Status | undefined;
  #rows: Rows | undefined;
  #ghost: Rows | undefined;
  #revision = "";
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The question whose answer is waited for. */
  #asking: URLSearchParams | undefined;

  constructor() {
    [this.#freeze.ariaPressed, this.#showGhost.ariaPressed] = ["false", "true"];
    const group = (...tools: HTMLElement[]): HTMLElement => html("span", { class: "loopwire-tools" }, ...tools);
    const step = this.#tool("Step", "step-forward", () => this.#command("step"));
    const reset = this.#tool("Reset", "undo", () => this.#command("reset"));
    const download = this.#tool(
      "Download CSV",
      "download",
      () => this.#rows && downloadCsv(this.#rows, RED.nodes.workspace(this.#tab)?.label ?? "run"),
    );
    const form = exportForm(() => this.#tab);
    const toC = this.#tool(
      "Export as C",
      "microchip",
      () => (toC.ariaPressed = String(!form.toggleAttribute("hidden"))),
    );
    const bar = html(
      "div",
      { class: "loopwire-bar" },
      group(this.#play, step, reset),
      this.#state,
      group(this.#freeze, this.#showGhost, download, toC),
    );
    const scroller = html("div", { class: "loopwire-scroller" }, this.#note, this.#screens.element);
    this.element = html(
      "div",
      { class: "lw loopwire-scope" },
      bar,
      form,
      this.#problem,
      scroller,
      this.#tuning.element,
    );
    RED.events.on("deploy", () => this.#pollSoon(0));
    RED.events.on("workspace:change", () => {
      // A model that is compiling answers late, and must not keep the sidebar from another tab.
      this.#asking = undefined;
      this.#pollSoon(0);
    });
    this.#pollSoon(0);
  }

  #tool(name: string, icon: string, act: () => void): HTMLButtonElement {
    return button(
      { class: "red-ui-button", title: name, "aria-label": name },
      act,
      html("i", { class: `fa fa-${icon}` }),
    );
  }

  #toggle(tool: HTMLButtonElement): void {
    tool.ariaPressed = String(tool.ariaPressed !== "true");
    this.#draw();
    this.#pollSoon(0);
  }

  #command(command: Command): void {
    request(modelPath(this.#tab, `/${command}`), {}).then(() => this.#pollSoon(0), notifyOf);
  }

  get #fault(): Fault | undefined {
    return mistakeOnTab(this.#tab) ?? this.#status?.fault ?? this.#status?.warning;
  }

  #reveal(): void {
    const node = nodesOf(this.#fault).at(-1);
    if (node) RED.view.reveal(node.id);
  }

  #pollSoon(delay: number): void {
    clearTimeout(this.#timer);
    if (!this.#asking && !removal.aborted) this.#timer = setTimeout(() => void this.#poll(), delay);
  }

  async #poll(): Promise<void> {
    if (document.hidden || this.element.offsetWidth === 0) return this.#pollSoon(IDLE_PERIOD);
    // Inside a subflow, the tab that was last in view stays.
    const tab = RED.nodes.workspace(RED.workspaces.active())?.id ?? this.#tab;
    if (tab !== this.#tab) this.#forget(tab);
    const isFrozen = this.#freeze.ariaPressed === "true";
    const cursor: Cursor = {
      trace: this.#rows?.heading.id,
      count: this.#rows?.count,
      ghost: this.#ghost?.heading.id,
      revision: this.#revision,
    };
    const query = new URLSearchParams({ ...(cursor as Record<string, string>), ...(isFrozen && { brief: "1" }) });
    let [size, drawing] = [0, 0];
    this.#asking = query;
    try {
      const view = tab ? await request<View | null>(modelPath(tab, `?${query}`)) : null;
      if (this.#asking !== query) return;
      size = sizeOf(view?.trace) + sizeOf(view?.ghost);
      const start = performance.now();
      if (view) this.#take(view);
      else this.#forget(tab);
      // Most of the drawing is done by the browser, in the next frame.
      if (size > 0) await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
      drawing = performance.now() - start;
      this.#showStatus();
    } catch (error) {
      if (this.#asking === query) this.#state.textContent = faultOf(error).message;
    }
    if (this.#asking !== query) return;
    this.#asking = undefined;
    this.#pollSoon(
      Math.max(
        this.#status?.state === "running" || size > 0 ? BUSY_PERIOD : IDLE_PERIOD,
        size / CHARACTERS_PER_MS,
        REST_FOR_WORK * drawing,
      ),
    );
  }

  #forget(tab: string): void {
    [this.#tab, this.#revision] = [tab, ""];
    this.#status = this.#rows = this.#ghost = undefined;
    this.#freeze.ariaPressed = "false";
    this.#tuning.show([], tab);
    this.#draw();
  }

  #take({ status, trace, ghost, revision, tunables }: View): void {
    [this.#status, this.#revision] = [status, revision];
    if (tunables) this.#tuning.show(tunables, this.#tab);
    // In a thinned run, a display moves on at rows that are not sent.
    const hasNewReadings = trace && trace.displays[0]?.t !== this.#rows?.displays[0]?.t;
    const hasNews = trace?.heading || trace?.rows || hasNewReadings || ghost || (ghost === null && this.#ghost);
    if (trace) this.#rows = Rows.updated(this.#rows, trace);
    if (ghost !== undefined) this.#ghost = ghost ? Rows.updated(undefined, ghost) : undefined;
    if (hasNews) this.#draw();
  }

  #draw(): void {
    this.#screens.show(this.#rows, this.#showGhost.ariaPressed === "true" ? this.#ghost : undefined);
  }

  #showStatus(): void {
    const isRunning = this.#status?.state === "running";
    this.#play.title = this.#play.ariaLabel = isRunning ? "Pause" : "Start";
    this.#play.firstElementChild!.className = `fa fa-${isRunning ? "pause" : "play"}`;
    this.#state.textContent = this.#status ? describeStatus(this.#status) : "no model";
    this.#problem.textContent = this.#fault?.message ?? "";
    this.#note.textContent = !this.#status
      ? "Wire some loopwire blocks to a scope on this tab, then deploy."
      : this.#rows?.heading.isThinned
        ? "This run is long, so the plots against time show each stretch of rows as its minimum and maximum. loopwire run writes every row."
        : "";
  }
}

export function addScopeSidebar(): void {
  const { element } = new Sidebar();
  RED.sidebar.addTab({
    id: ID,
    name: "Scope",
    label: "scope",
    iconClass: "fa fa-line-chart",
    content: html("div", { class: "loopwire-pane" }, element),
    enableOnEdit: true,
    pinned: true,
  });
  if (RED.settings.loopwireRunShowScope) RED.events.on("flows:loaded", () => setTimeout(() => showWide(ID)));
}
