import { type Block, count, defineBlock, integer, ModelError, positive } from "@loopwire/core";
import type { Quantity, Typed } from "@loopwire/core";
import { MAX_PORTS, type Numbered, numberedNames, numberedPorts } from "../numbered.ts";

type MakeDemux = <const Count extends number = 2>(settings?: {
  readonly outputs?: Count;
  readonly widths?: Quantity;
}) => Block<"u", never, Numbered<"y", NoInfer<Count>>, "outputs" | "widths">;

/** [y1, y2, …] = u. */
export const demux = defineBlock({
  name: "demux",
  category: "routing",
  keywords: ["split", "demultiplexer", "unpack"],
  symbol: "M10 2v16M18 5h-8M18 15h-8M2 10h8",
  summary: "Cuts a vector into parts: equal ones, or of the widths given.",
  formula: "[y1, y2, …] = u",
  params: {
    outputs: integer(2, "number of outputs", 1, MAX_PORTS),
    widths: positive(undefined, "width of each output"),
  },
  inputs: { u: {} },
  outputs: ({ outputs }) => numberedPorts("y", outputs),
  build(block, { outputs, widths }) {
    const u = block.math("u");
    const names = numberedNames("y", outputs);
    const sizes =
      widths === undefined
        ? names.map(() => Math.max(1, Math.floor(u.length / outputs)))
        : block.math("widths").map((width) => block.fixed([width]));
    if (sizes.length !== outputs || !sizes.every((size) => Number.isInteger(size) && size >= 1 && size <= 1e5)) {
      throw new ModelError(`needs ${count(outputs, "whole number")}, one for each output.`, { setting: "widths" });
    }
    if (sizes.reduce((a, b) => a + b) !== u.length) {
      const parts = widths === undefined ? `${outputs} equal parts` : `parts of ${sizes.join(", ")}`;
      block.mismatch(`its input has ${count(u.length, "element")}, which cannot be cut into ${parts}.`);
    }
    let taken = 0;
    return Object.fromEntries(
      names.map((name, i) => [name, Array.from({ length: sizes[i]! }, () => u[taken++] ?? u[0]!)]),
    );
  },
}) as Typed as Typed<MakeDemux>;
