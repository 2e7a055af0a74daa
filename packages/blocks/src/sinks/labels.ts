// A sink's settings name its inputs: "speed [rad/s]", or "x [m], y [m]" for a vector.
import { type Builder, count, elementName, list, ModelError, type Param, type Ports, quote } from "@loopwire/core";
import type { Recording } from "@loopwire/core";
import { numberedPorts } from "../numbered.ts";

type Label = Pick<Recording, "name" | "unit">;
type Manner = Omit<Recording, keyof Label>;

/** How a label is written, for the description of its setting. */
export const LABEL_FORMS = '"speed [rad/s]", or "x [m], y [m]" for a vector';

/** A comma inside a unit separates nothing. */
function parseLabels(text: string, setting: string): Label[] {
  return Array.from(`${text},`.matchAll(/((?:\[[^[\]]*\]|[^,])*),/g), ([, part = ""]) => {
    const [, name, unit = ""] = /^([^[\]]+)(?:\[([^[\]]*)\])?$/.exec(part.trim()) ?? [];
    if (name) return { name: name.trim(), unit: unit.trim() };
    const reason = `${quote(text)} should be a name, or one for each element, such as "x [m], y [m]".`;
    throw new ModelError(reason, { setting });
  });
}

export const portLabel = (text: string, setting: string): string =>
  parseLabels(text, setting)
    .map(({ name }) => name)
    .join(" ");

/** Records each element of an input under its label. A vector with one label gives `speed[0]`, `speed[1]`. */
export function recordInput(block: Builder, input: string, text: string, setting: string, manner: Manner): void {
  const labels = parseLabels(text, setting);
  const elements = block.math(input);
  if (labels.length > 1 && labels.length !== elements.length) {
    block.mismatch(
      `${quote(text)} names ${labels.length} signals, but its input has ${count(elements.length, "element")}.`,
    );
  }
  elements.forEach((element, i) => {
    const { name, unit } = labels[i] ?? labels[0]!;
    const column = labels.length > 1 ? name : elementName(name, i, elements.length);
    block.record({ ...manner, name: column, unit }, [element]);
  });
}

/** The setting of a sink that has an input for each of its labels. */
export const signals: Param<readonly string[]> = list(["y"], `name and unit of each input: ${LABEL_FORMS}`);

export const signalPorts = (labels: readonly string[]): Ports =>
  numberedPorts("u", labels.length, (i) => ({ label: portLabel(labels[i]!, "signals") }));

export function recordSignals(block: Builder, labels: readonly string[], manner: Manner): void {
  labels.forEach((text, i) => recordInput(block, `u${i + 1}`, text, "signals", manner));
}
