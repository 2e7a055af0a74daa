import { type Block, defineBlock, text, type Typed } from "@loopwire/core";
import { type LengthOf, MAX_PORTS, type Numbered, numberedPorts } from "../numbered.ts";

type MakeProduct = <const Signs extends string = "**">(settings?: {
  readonly signs?: Signs;
}) => Block<Numbered<"u", LengthOf<NoInfer<Signs>>>, never, "y", "signs">;

/** y = u1 × u2 …, where an input whose sign is "/" divides. */
export const product = defineBlock({
  name: "product",
  category: "math",
  keywords: ["multiply", "multiplication", "times"],
  symbol: "×",
  summary: "Multiplies and divides its inputs, element by element. It has one input for each sign.",
  formula: "y = u1 * u2 …",
  params: {
    signs: text("**", "* or / for each input", new RegExp(`^[*×/]{1,${MAX_PORTS}}$`), 'signs, such as "*/"'),
  },
  inputs: ({ signs }) => numberedPorts("u", signs.length, (i) => ({ label: signs[i] === "/" ? "÷" : "×" })),
  outputs: { y: {} },
  build: (_, { signs }) => ({ y: `1 ${[...signs].map((sign, i) => `${sign} u${i + 1}`).join(" ")}` }),
}) as Typed as Typed<MakeProduct>;
