import { defineBlock, integer, type Block, type Typed } from "@loopwire/core";
import { MAX_PORTS, type Numbered, numberedPorts } from "../numbered.ts";

type MakeSwitch = <const Count extends number = 3>(settings?: {
  readonly inputs?: Count;
}) => Block<"index" | Numbered<"u", NoInfer<Count>>, never, "y", "inputs">;

/** y = u1 where the index is 1, u2 where it is 2, and so on. */
export const multiportSwitch = defineBlock({
  name: "multiport-switch",
  category: "routing",
  keywords: ["case", "selector switch"],
  symbol: "M1 3h5M1 10h5M1 17h5M6 4l8 6h5",
  summary: "Passes the input that an index names. The index is rounded, and kept from 1 to the number of inputs.",
  formula: "y = index < 1.5 ? u1 : index < 2.5 ? u2 : …",
  params: { inputs: integer(3, "number of inputs, beside the index", 1, MAX_PORTS) },
  inputs: ({ inputs }) => ({ index: {}, ...numberedPorts("u", inputs) }),
  outputs: { y: {} },
  build(block, { inputs }) {
    block.define("rest", `u${inputs}`);
    for (let i = inputs - 1; i >= 1; i--) block.define("rest", `index < ${i + 0.5} ? u${i} : rest`);
    return { y: "rest" };
  },
}) as Typed as Typed<MakeSwitch>;
