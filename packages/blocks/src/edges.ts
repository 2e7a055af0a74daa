import { type Builder, choice } from "@loopwire/core";

export const edgeParam = choice(
  ["rising", "falling", "either"],
  "edge: the input rises above 0, falls back, or does either",
);

/** A formula that is true only within the instant at which the input has that edge. There is none at the start. */
export function edgeOf(block: Builder, input: string, edge: (typeof edgeParam)["default"]): string {
  const [is, was] = [`(${input} > 0)`, `${input}WasHigh`];
  block.state(was, is);
  block.settle(was, is);
  return `(${is} ${{ rising: ">", falling: "<", either: "!=" }[edge]} ${was})`;
}
