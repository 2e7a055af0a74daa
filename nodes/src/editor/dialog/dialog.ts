import { isInForce } from "@loopwire/core";
import { html } from "@loopwire/report/view";
import {
  hasSignalInputs,
  type Kind,
  type Ports,
  portsFor,
  portsOf,
  sendsMessages,
  type Settings,
  textOf,
} from "../kinds.ts";
import { ownMistake } from "../own-mistake.ts";
import { recordOf } from "../ports/bindings.ts";
import { cut, type EditorNode, type HistoryEvent, linksInto } from "../red.ts";
import { JobTable } from "../schedule/job-table.ts";
import { type Control, type Field, fieldFor } from "./fields.ts";
import { InputList, newIndexOf } from "./input-list.ts";
import { logTable } from "./log-table.ts";
import { WaypointMap } from "./waypoint-map.ts";

/** By the block and the setting. */
const SPECIAL_CONTROLS = new Map<string, (setting: unknown, text: unknown) => Control>([
  ["scheduler.table", (_, text) => new JobTable(String(text))],
  ["time-table.csv", (_, text) => logTable(String(text))],
  ["waypoint-path.waypoints", (_, text) => new WaypointMap(String(text))],
]);

export const TEMPLATE = `
  <div class="form-row loopwire-field"><label for="node-input-name">Name</label><input type="text" id="node-input-name"></div>
  <input type="hidden" id="node-input-outputs">
  <div id="loopwire-form"></div>`;

/** The edit dialog of one node, made from its block's settings. */
export class Dialog {
  readonly #node: EditorNode;
  readonly #kind: Kind;
  readonly #fields: readonly Field[];
  readonly #untouched: readonly string[];
  readonly #inputs: InputList;
  readonly #general = html("div", { class: "loopwire-note loopwire-wrong" });
  #ports: Ports;

  constructor(node: EditorNode, kind: Kind) {
    [this.#node, this.#kind, this.#ports] = [node, kind, portsOf(node)];
    this.#fields = kind.settings.map((setting) =>
      fieldFor(setting, node.settings?.[setting.name], SPECIAL_CONTROLS.get(`${kind.name}.${setting.name}`)),
    );
    this.#inputs = new InputList(node);
    const form = document.getElementById("loopwire-form")!;
    const summary = html("p", { class: "loopwire-summary" }, kind.summary);
    form.append(...this.#fields.map(({ element }) => element), this.#general, this.#inputs.element, summary);
    for (const field of this.#fields) {
      field.element.addEventListener("input", () => this.#check());
      field.open?.(() => this.#check());
    }
    this.#untouched = this.#fields.map((field) => JSON.stringify(field.read()));
    this.#check();
  }

  /** Ports that keep their names keep their wires. Returns what undo needs for the wires that are cut. */
  save(): { history: HistoryEvent[] } {
    this.#check();
    const node = this.#node;
    const before = portsOf(node);
    const { inputs, outputs } = this.#ports;
    const binding = this.#inputs.bindingFor(inputs);
    const settings = this.#read();
    if (JSON.stringify(settings) !== JSON.stringify(node.settings)) node.settings = settings;
    this.close();
    if (!hasSignalInputs(node)) return { history: [] };

    Object.assign(node, recordOf(binding), { inputs: Math.sign(inputs.length) });
    if (!sendsMessages(node.type))
      (document.getElementById("node-input-outputs") as HTMLInputElement).value = outputMap(before, outputs);
    const spare = linksInto(node).filter((link) => !binding.includes(link));
    return { history: spare.length > 0 ? [cut(spare)] : [] };
  }

  close(): void {
    for (const field of this.#fields) field.close?.();
  }

  /** A setting that was not touched stays as it was stored, so that opening and closing the dialog changes nothing. */
  #read(): Settings {
    const changed = this.#fields.filter((field, i) => JSON.stringify(field.read()) !== this.#untouched[i]);
    const known = Object.entries(this.#node.settings ?? {}).filter(([name]) =>
      this.#kind.settings.some((setting) => setting.name === name),
    );
    return Object.fromEntries([...known, ...changed.map((field) => [field.setting.name, field.read()])]);
  }

  #check(): void {
    const settings = this.#read();
    const fault = ownMistake(this.#node, settings);
    const isAbout = ({ setting }: Field): boolean =>
      fault?.place.setting === undefined ? setting.kind === "code" : fault.place.setting === setting.name;
    const chosen = Object.fromEntries(this.#fields.map((field) => [field.setting.name, field.read()]));
    for (const field of this.#fields) {
      field.show(isAbout(field) ? fault : undefined);
      if (field.setting.when) field.element.hidden = !isInForce(field.setting, chosen) && !isAbout(field);
    }
    this.#general.textContent = textOf(this.#fields.some(isAbout) ? "" : fault?.message);
    try {
      this.#ports = portsFor(this.#kind, settings);
    } catch {
      // The fault is shown above, and the ports stay as they last were.
      this.#ports = portsOf(this.#node);
    }
    this.#inputs.show(this.#ports.inputs);
  }
}

/** How the editor is told that outputs moved: each old index has its new one, or -1, and a new output has a name. */
function outputMap({ outputs: before }: Ports, after: Ports["outputs"]): string {
  const moves = before.map((_, i) => [i, newIndexOf(i, before, after)] as const);
  const added = after.flatMap((_, i) => (moves.some(([, to]) => to === i) ? [] : [[`new${i}`, i]]));
  return JSON.stringify(Object.fromEntries([...moves, ...added]));
}
