import { basename, extname } from "node:path";
import { configure, equations, ModelError, toBlock } from "@loopwire/core";
import { type FlowModel, readFlow } from "@loopwire/flow";
import { readText } from "./read-text.ts";

/** A flow, or a file of equations, which logs its outputs and its states. */
export function loadModel(path: string, { tab, encoding }: { tab?: string; encoding?: string }): FlowModel {
  const extension = extname(path).toLowerCase();
  if (extension !== ".json" && extension !== ".eq") throw new ModelError("expected a flow (.json) or a model (.eq).");
  const text = readText(path, encoding);
  if (extension === ".json") {
    const model = readFlow(text, { tab });
    return { ...model, name: model.name || basename(path) };
  }
  if (tab !== undefined) throw new ModelError("--tab picks from a flow, and this is a file of equations.");
  return {
    name: basename(path),
    diagram: toBlock(configure(equations.definition, { text, logStates: true })),
    run: {},
  };
}
