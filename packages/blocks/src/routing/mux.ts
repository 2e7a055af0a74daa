import { type Block, defineBlock, flag, integer, type Typed } from "@loopwire/core";
import { MAX_PORTS, type Numbered, numberedNames, numberedPorts } from "../numbered.ts";

type MakeMux = <const Count extends number = 2>(settings?: {
  readonly inputs?: Count;
  readonly interleave?: boolean;
}) => Block<Numbered<"u", NoInfer<Count>>, never, "y", "inputs" | "interleave">;

/** y = [u1, u2, …], or, interleaved, [u1[0], u2[0], …, u1[1], u2[1], …]. */
export const mux = defineBlock({
  name: "mux",
  category: "routing",
  keywords: ["join", "multiplexer", "vector concatenate", "combine", "pack"],
  symbol: "M10 2v16M2 5h8M2 15h8M10 10h8",
  summary: "Joins its inputs into one vector: end to end, or interleaved element by element.",
  formula: "y = [u1, u2, …]",
  params: {
    inputs: integer(2, "number of inputs", 1, MAX_PORTS),
    interleave: flag(false, "take each input's first element, then each one's second, and so on"),
  },
  inputs: ({ inputs }) => numberedPorts("u", inputs),
  outputs: { y: {} },
  build(block, { inputs, interleave }) {
    const parts = numberedNames("u", inputs).map((name) => block.math(name));
    if (!interleave) return { y: parts.flat() };
    const widest = parts.reduce((a, b) => (b.length > a.length ? b : a));
    if (parts.some((part) => part.length !== widest.length)) {
      block.mismatch(
        `interleaved inputs must be equally wide, but are ${parts.map((part) => part.length).join(", ")}.`,
      );
    }
    return { y: widest.flatMap((_, i) => parts.map((part) => part[i] ?? part[0]!)) };
  },
}) as Typed as Typed<MakeMux>;
