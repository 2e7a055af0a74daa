import { generalBlocks } from "@loopwire/blocks";
import { configure, type Definition, type Param, type Port, type Typed } from "@loopwire/core";
import * as robotBlocks from "@loopwire/robot";
import { TYPE_PREFIX } from "./nodes.ts";

const BUILT_IN: readonly Typed[] = [...Object.values(generalBlocks), ...Object.values(robotBlocks)];

/** The built-in kinds of block and the user's own, by name. */
export const libraryWith = (own: readonly Typed[] = []): ReadonlyMap<string, Definition> =>
  new Map([...BUILT_IN, ...own].map(({ definition }) => [definition.name, definition]));

/** A kind of block as plain data. Its ports are those that it has with its default settings. */
export interface BlockDescription extends Omit<Definition, "params" | "shapeOf"> {
  readonly type: string;
  readonly settings: readonly ({ readonly name: string } & Omit<Param, "parse">)[];
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
}

export function describe(definition: Definition): BlockDescription {
  const { name, category, summary, formula, params } = definition;
  const { inputs, outputs } = configure(definition, {}).shape;
  const settings = Object.entries(params).map(([name, param]) => ({ name, ...param, parse: undefined }));
  return { name, type: TYPE_PREFIX + name, category, summary, formula, settings, inputs, outputs };
}

const CATEGORIES = "sources math routing continuous sampled nonlinear control machines robot general sinks".split(" ");

/** The built-in blocks, by category and then by name. */
export const describeLibrary = (): BlockDescription[] =>
  [...libraryWith().values()]
    .map(describe)
    .sort((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) || (a.name < b.name ? -1 : 1));
