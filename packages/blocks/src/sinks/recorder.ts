import { type Block, count, defineBlock, elementName, list, ModelError, quote, type Typed } from "@loopwire/core";
import { type Numbered, numberedPorts } from "../numbered.ts";

export type MakeRecorder = <const Signals extends readonly string[] = [string]>(settings?: {
  readonly signals?: Signals;
}) => Block<Numbered<"u", NoInfer<Signals>["length"]>, never, never, "signals">;

interface Label {
  readonly name: string;
  readonly unit: string;
}

/** Reads "x [m], y [m]". A comma inside a unit separates nothing. */
function parseLabels(entry: string): Label[] {
  return entry.split(/,(?![^[]*\])/).map((part) => {
    const [, name, unit = ""] = /^([^[\]]+)(?:\[([^[\]]*)\])?$/.exec(part.trim()) ?? [];
    if (name) return { name: name.trim(), unit: unit.trim() };
    const reason = `${quote(entry)} should be a name, or one for each element, such as "x [m], y [m]".`;
    throw new ModelError(reason, { setting: "signals" });
  });
}

/** A block that keeps its inputs under the names that it is given. */
export const defineRecorder = (name: string, summary: string, logged: boolean): Typed<MakeRecorder> =>
  defineBlock({
    name,
    category: "sinks",
    symbol: logged ? "M1 2h18v16H1zM3 14C6 0 8 6 10 9s4 0 7 0" : "M2 2v16h17M5 14l4-7 4 4 5-7",
    summary,
    params: { signals: list(["y"], 'name and unit of each input: "speed [rad/s]", or "x [m], y [m]" for a vector') },
    inputs: ({ signals }) =>
      numberedPorts("u", signals.length, (i) => ({
        label: parseLabels(signals[i]!)
          .map((label) => label.name)
          .join(" "),
      })),
    build(block, { signals }) {
      signals.forEach((entry, i) => {
        const labels = parseLabels(entry);
        const elements = block.math(`u${i + 1}`);
        if (labels.length > 1 && labels.length !== elements.length) {
          block.mismatch(
            `${quote(entry)} names ${labels.length} signals, but its input has ${count(elements.length, "element")}.`,
          );
        }
        elements.forEach((element, j) => {
          const { name, unit } = labels[j] ?? labels[0]!;
          const column = labels.length > 1 ? name : elementName(name, j, elements.length);
          block.record({ name: column, unit, view: "plot", logged }, [element]);
        });
      });
      return {};
    },
  }) as Typed as Typed<MakeRecorder>;
