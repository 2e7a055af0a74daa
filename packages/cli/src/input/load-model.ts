import { basename, extname } from "node:path";
import {
  checkParameter,
  circuitOf,
  configure,
  equations,
  ModelError,
  partOf,
  spelledAs,
  toBlock,
  tune,
  type Typed,
} from "@loopwire/core";
import type { FlowModel } from "@loopwire/flow";
import { about, blame } from "../failure.ts";
import { loadBlocks } from "./load-blocks.ts";
import { type FileFlags, readText } from "./read-text.ts";

export interface ModelFlags extends FileFlags {
  readonly set?: readonly (readonly [name: string, expression: string])[];
  readonly tab?: string;
  readonly blocks?: readonly string[];
}

export interface LoadedModel extends FlowModel {
  /** The file's. */
  readonly text: string;
}

/** A flow, or a file of equations, which logs its outputs and its states. */
export async function loadModel(path: string, flags: ModelFlags): Promise<LoadedModel> {
  const { set = [] } = flags;
  const blocks = await loadBlocks(flags.blocks);
  const model = await read(path, flags, blocks).catch((error: unknown) => Promise.reject(blame(path, error)));
  const diagram = set.reduce(
    (block, [name, value]) => about(`--set ${name}`, () => tune(block, { [name]: value })),
    model.diagram,
  );
  const params = circuitOf(partOf(diagram))?.params ?? new Map();
  for (const [name] of set) about(path, () => checkParameter(spelledAs(name, params.keys()), params));
  return { ...model, diagram };
}

async function read(path: string, { tab, encoding, set }: ModelFlags, blocks: readonly Typed[]): Promise<LoadedModel> {
  const extension = extname(path).toLowerCase();
  if (extension !== ".json" && extension !== ".eq") throw new ModelError("expected a flow (.json) or a model (.eq).");
  const text = readText(path, { encoding });
  if (extension === ".json") {
    // The library of blocks is slow to load, and a file of equations needs none of it.
    const { readModel } = await import("@loopwire/flow");
    const { name, diagram, runNode } = readModel(text, { tab, blocks }, new Map(set));
    return { name: name || basename(path), diagram, run: runNode.options, text };
  }
  if (tab !== undefined) throw new ModelError("--tab picks from a flow, and this is a file of equations.");
  return {
    name: basename(path),
    diagram: toBlock(configure(equations.definition, { text, logStates: true })),
    run: {},
    text,
  };
}
