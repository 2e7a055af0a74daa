import { type Block, defineBlock, text, type Typed } from "@loopwire/core";
import { type LengthOf, MAX_PORTS, type Numbered, numberedPorts } from "../numbered.ts";

type MakeSum = <const Signs extends string = "++">(settings?: {
  readonly signs?: Signs;
}) => Block<Numbered<"u", LengthOf<NoInfer<Signs>>>, never, "y", "signs">;

/** y = ±u1 ± u2 …, with one input for each sign. */
export const sum = defineBlock({
  name: "sum",
  category: "math",
  keywords: ["add", "subtract", "plus", "minus", "summing junction", "error"],
  symbol: "Σ",
  summary: "Adds and subtracts its inputs. It has one input for each sign.",
  formula: "y = ±u1 ± u2 …",
  params: { signs: text("++", "sign of each input", new RegExp(`^[-+−]{1,${MAX_PORTS}}$`), 'signs, such as "+-"') },
  inputs: ({ signs }) => numberedPorts("u", signs.length, (i) => ({ label: signs[i] === "+" ? "+" : "−" })),
  outputs: { y: {} },
  build: (_, { signs }) => ({ y: [...signs].map((sign, i) => `${sign} u${i + 1}`).join(" ") }),
}) as Typed as Typed<MakeSum>;
