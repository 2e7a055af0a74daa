import { categoryOf, paletteCategory, RUN_TYPE, SCHEDULER_TYPE } from "@loopwire/flow";
import { html } from "@loopwire/report/view";
import type { View } from "../protocol.ts";
import { modelPath, notifyOf, request } from "./api.ts";
import { Dialog, TEMPLATE } from "./dialog/dialog.ts";
import { helpFor } from "./help.ts";
import { type Kind, portsOf, sendsMessages, takesMessages } from "./kinds.ts";
import { mistakesOf } from "./mistakes.ts";
import { type EditorNode, RED } from "./red.ts";
import { showScheduleSidebar } from "./schedule/sidebar.ts";
import { addToPaletteFilter } from "./search.ts";

let dialog: Dialog | undefined;

/** Starts a model that is not running, and pauses one that is. */
async function toggle(tab: string): Promise<void> {
  const view = await request<View | null>(modelPath(tab, "?brief=1"));
  await request(modelPath(tab, view?.status.state === "running" ? "/pause" : "/start"), {});
}

/** Removes a type's form and help, and the empty tag by which Node-RED's registry found the type in its module's HTML. */
export function removeTags(type: string): void {
  const name = CSS.escape(type);
  for (const tag of document.querySelectorAll(`script[data-template-name=${name}], script[data-help-name=${name}]`))
    tag.remove();
}

export function register(kind: Kind, icon = "font-awesome/fa-cube"): void {
  const { type, name, category, inputs, outputs, settings } = kind;
  removeTags(type);
  // The editor uses the first in the page, and the empty tag of a user's block may still be to come.
  document.head.append(
    html("script", { type: "text/html", "data-template-name": type }, TEMPLATE),
    html("script", { type: "text/html", "data-help-name": type }, helpFor(kind)),
  );
  const counts = {
    inputs: Number(takesMessages(type) || inputs.length > 0),
    outputs: Math.max(Number(sendsMessages(type)), outputs.length),
  };
  const defaults = settings
    .filter((setting) => setting.default !== undefined)
    .map((setting) => [setting.name, setting.default]);
  const words = name.replaceAll("-", " ");

  // The flow library would take a call of the method with a variable for a type that it cannot read.
  const { registerType } = RED.nodes;
  registerType(type, {
    category: paletteCategory(category),
    color: categoryOf(category).color,
    icon,
    align: "left",
    paletteLabel: words,
    onpaletteadd: () => addToPaletteFilter(kind),
    ...counts,
    defaults: {
      name: { value: "" },
      settings: {
        // A model's first run should be one that can be watched.
        value: Object.fromEntries([
          ...defaults,
          ...(type === RUN_TYPE
            ? [
                ["stop", 10],
                ["pace", 1],
              ]
            : []),
        ]),
        validate(this: EditorNode) {
          const mistakes = mistakesOf(this);
          return mistakes.length === 0 || mistakes;
        },
      },
      // The type makes the editor rewrite these ids on a paste or an import.
      from: { value: [], type: "*[]" },
      fromPort: { value: [] },
      inputs: { value: counts.inputs },
      outputs: { value: counts.outputs },
    },
    label(this: EditorNode) {
      return this.name || words;
    },
    labelStyle(this: EditorNode) {
      return this.name ? "node_label_italic" : "";
    },
    inputLabels(this: EditorNode) {
      return takesMessages(type) ? "messages" : portsOf(this).inputs[0]?.name;
    },
    outputLabels(this: EditorNode, index: number) {
      const { name = "messages", unit } = portsOf(this).outputs[index] ?? {};
      return unit ? `${name} [${unit}]` : name;
    },
    oneditprepare(this: EditorNode) {
      dialog = new Dialog(this, kind);
    },
    oneditsave: () => dialog!.save(),
    oneditcancel: () => dialog!.close(),
    oneditdelete: () => dialog!.close(),
    ...(type === SCHEDULER_TYPE && { button: { onclick: showScheduleSidebar } }),
    ...(type === RUN_TYPE && {
      button: {
        onclick(this: EditorNode) {
          toggle(this.z!).catch(notifyOf);
        },
      },
    }),
  });
}
