import { generalBlocks } from "@loopwire/blocks";
import { configure, type Definition, ModelError, type Param, type Port, quote, type Typed } from "@loopwire/core";
import * as robotBlocks from "@loopwire/robot";
import { schedulePlayer } from "@loopwire/schedule";
import { byCategoryAndName } from "./categories.ts";
import { TYPE_PREFIX } from "./nodes.ts";
import { SCHEDULER_NODE } from "./scheduler-node.ts";
import { TAB_NODES } from "./tab-nodes.ts";

const BUILT_IN: readonly Typed[] = [...Object.values(generalBlocks), ...Object.values(robotBlocks), schedulePlayer];

/** The built-in kinds of block and the user's own, by name. */
export const libraryWith = (own: readonly Typed[] = []): ReadonlyMap<string, Definition> =>
  new Map([...BUILT_IN, ...own].map(({ definition }) => [definition.name, definition]));

/** A kind of block as plain data. Its ports are those that it has with its default settings. */
export interface BlockDescription extends Omit<Definition, "params" | "shapeOf"> {
  readonly type: string;
  readonly keywords: readonly string[];
  readonly settings: readonly ({ readonly name: string } & Omit<Param, "parse">)[];
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
}

export function describe(definition: Definition): BlockDescription {
  const { name, category, keywords = [], symbol, summary, formula, params } = definition;
  const { inputs, outputs } = configure(definition, {}).shape;
  const settings = Object.entries(params).map(([name, param]) => ({ name, ...param, parse: undefined }));
  return { name, type: TYPE_PREFIX + name, category, keywords, symbol, summary, formula, settings, inputs, outputs };
}

/** The built-in blocks and the nodes of a tab, by category and then by name. */
export const builtInDefinitions = (): Definition[] =>
  [...libraryWith().values(), ...TAB_NODES, SCHEDULER_NODE].sort(byCategoryAndName);

export const describeLibrary = (): BlockDescription[] => builtInDefinitions().map(describe);

/** The kinds of block that a user's module exports. */
export function blocksIn(module: object): Typed[] {
  const isFactory = (value: unknown): value is Typed => typeof value === "function" && "definition" in value;
  const blocks = Object.values(module).filter(isFactory);
  if (blocks.length === 0) throw new ModelError("exports no block from defineBlock.");
  const builtIn = new Set(describeLibrary().map(({ name }) => name));
  const clash = blocks.find(({ definition }) => builtIn.has(definition.name));
  if (clash) throw new ModelError(`${quote(clash.definition.name)} is the name of a built-in block.`);
  return blocks;
}
