import type { Port } from "@loopwire/core";
import { html } from "@loopwire/report/view";
import { type Kind, textOf } from "./kinds.ts";

type Entry = readonly [name: string, aside: string, description: string];

const section = (title: string, entries: readonly Entry[]): HTMLElement[] =>
  entries.length === 0
    ? []
    : [
        html("h3", {}, title),
        html(
          "dl",
          { class: "message-properties" },
          ...entries.flatMap(([name, aside, text]) => [
            html("dt", {}, name, html("span", { class: "property-type" }, aside)),
            html("dd", {}, text),
          ]),
        ),
      ];

const portEntry = ({ name, unit = "", description, width, optional }: Port): Entry => [
  name,
  unit,
  [description, width && `${width} elements`, optional && "optional"].filter(Boolean).join("; "),
];

/** A node's help, as markup in which every text is escaped. */
export function helpFor({ summary, keywords, formula, settings, inputs, outputs }: Kind): string {
  const settingEntries = settings.map(({ name, unit = "", description, kind, default: value }): Entry => {
    const isShown = value !== undefined && value !== "" && kind !== "code" && kind !== "overrides";
    return [name, unit, `${description}${isShown ? ` (default ${textOf(value)})` : ""}`];
  });
  const isNumeric = settings.some(({ kind }) => kind === "quantity");
  return html(
    "div",
    {},
    html("p", {}, summary),
    ...(formula ? [html("pre", {}, formula)] : []),
    ...section("Inputs", inputs.map(portEntry)),
    ...section("Outputs", outputs.map(portEntry)),
    ...section("Settings", settingEntries),
    ...(isNumeric
      ? [html("p", {}, "A number may also be an expression of the tab's environment variables, such as 2*R.")]
      : []),
    ...(keywords.length > 0 ? [html("p", { class: "loopwire-hint" }, `Keywords: ${keywords.join(", ")}.`)] : []),
  ).innerHTML;
}
