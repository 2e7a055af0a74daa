import type { BlockDescription } from "@loopwire/flow";
import { html } from "@loopwire/report/view";
import { type Fault, faultOf } from "../../protocol.ts";
import { notify } from "../api.ts";
import { textOf } from "../kinds.ts";
import { codeControl } from "./code-control.ts";
import { numbersInCells } from "./pasted-cells.ts";

type Setting = BlockDescription["settings"][number];

export interface Control {
  readonly element: HTMLElement;
  read(): unknown;
  /** Called once the element is in the page. */
  open?(onChange: () => void): void;
  point?(fault: Fault | undefined): void;
  close?(): void;
}

export interface Field extends Control {
  readonly setting: Setting;
  show(fault: Fault | undefined): void;
}

const RANGES = { real: "", positive: "above 0", nonNegative: "0 or more" };

const linesOf = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

function lines(values: readonly string[], read: (lines: string[]) => unknown): Control {
  const element = html("textarea", { rows: Math.max(3, values.length + 1), spellcheck: "false" }, values.join("\n"));
  return { element, read: () => read(linesOf(element.value)) };
}

function pasteCells(input: HTMLInputElement, event: ClipboardEvent): void {
  let numbers;
  try {
    numbers = numbersInCells(event.clipboardData?.getData("text/plain") ?? "");
  } catch (error) {
    event.preventDefault();
    return notify(`Not pasted: ${faultOf(error).reason}`);
  }
  if (!numbers) return;
  event.preventDefault();
  input.setRangeText(textOf(numbers), input.selectionStart!, input.selectionEnd!, "end");
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

function controlFor(setting: Setting, value: unknown): Control {
  switch (setting.kind) {
    case "code":
      return codeControl(String(value));
    case "list":
      return lines([value].flat().map(String), (found) => found);
    case "overrides": {
      const pairs = Object.entries(value as object).map(([name, quantity]) => `${name} = ${textOf(quantity)}`);
      return lines(pairs, (found) => Object.fromEntries(found.map((line) => line.split(/\s*=\s*(.*)/, 2))));
    }
    case "flag": {
      const element = html("input", { type: "checkbox" });
      element.checked = String(value) === "true";
      return { element, read: () => element.checked };
    }
    case "choice": {
      const element = html("select", {}, ...setting.choices!.map((choice) => html("option", {}, choice)));
      element.value = String(value);
      return { element, read: () => element.value };
    }
    default: {
      const element = html("input", { type: "text", value: textOf(value), spellcheck: "false", autocomplete: "off" });
      element.addEventListener("paste", (event) => pasteCells(element, event));
      return { element, read: () => element.value.trim() };
    }
  }
}

/** A row of the form: the setting's name, its control and unit, and under them what it means or what is wrong. */
export function fieldFor(setting: Setting, value: unknown, makeControl = controlFor): Field {
  const { name, kind, description, unit = "", range = "real" } = setting;
  const control = makeControl(setting, value ?? setting.default);
  const id = (control.element.id = `loopwire-setting-${name}`);
  const meaning = [description, RANGES[range], kind === "list" && "one a line"].filter(Boolean).join("; ");
  const note = html("div", { class: "loopwire-note", "aria-live": "polite" }, meaning);
  const label = html("label", { for: id }, name);
  const element = html(
    "div",
    { class: `form-row loopwire-field loopwire-${kind}` },
    label,
    control.element,
    html("span", { class: "loopwire-unit" }, unit),
    note,
  );
  element.hidden = kind === "overrides" && Object.keys(value ?? {}).length === 0;
  return {
    read: () => control.read(),
    open: (onChange) => control.open?.(onChange),
    close: () => control.close?.(),
    element,
    setting,
    show(fault) {
      note.textContent = fault ? (kind === "code" ? fault.message : fault.reason) : meaning;
      note.classList.toggle("loopwire-wrong", fault !== undefined);
      control.element.classList.toggle("input-error", fault !== undefined);
      control.point?.(fault);
    },
  };
}
