import { basename, extname } from "node:path";
import { configure, equations, ModelError, toBlock } from "@loopwire/core";
import { type ReadFlowOptions, readModel, type TabModel } from "@loopwire/flow";
import { readText } from "./read-text.ts";

export type LoadedModel = Pick<TabModel, "name" | "diagram" | "runFor">;

/** A flow, or a file of equations, which logs its outputs and its states. */
export function loadModel(
  path: string,
  { tab, encoding, blocks }: ReadFlowOptions & { encoding?: string },
): LoadedModel {
  const extension = extname(path).toLowerCase();
  if (extension !== ".json" && extension !== ".eq") throw new ModelError("expected a flow (.json) or a model (.eq).");
  const text = readText(path, encoding);
  if (extension === ".json") {
    const model = readModel(text, { tab, blocks });
    return { ...model, name: model.name || basename(path) };
  }
  if (tab !== undefined) throw new ModelError("--tab picks from a flow, and this is a file of equations.");
  return {
    name: basename(path),
    diagram: toBlock(configure(equations.definition, { text, logStates: true })),
    runFor: () => ({}),
  };
}
