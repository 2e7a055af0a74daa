import { controllerOf, describeSteps, programOf, spelt, withFixedSteps } from "@loopwire/codegen";
import { partOf, type Typed } from "@loopwire/core";
import { type FlowNode, readFlow } from "@loopwire/flow";
import { strToU8, zipSync } from "fflate";
import type { ExportChoices, Exported } from "../protocol.ts";

/** The folder that `loopwire export` would write. */
export function exportTab(
  nodes: readonly FlowNode[],
  blocks: readonly Typed[],
  { kind, float, step }: ExportChoices,
): Exported {
  const { name: label, diagram, run } = readFlow(nodes, { blocks });
  const name = spelt(label || "model").toLowerCase();
  const options = { ...withFixedSteps(run, { step }), name, title: label, float };
  const printed = kind === "program" ? programOf(diagram, options) : controllerOf(partOf(diagram), options);
  const archive = zipSync(
    Object.fromEntries([...printed.files].map(([file, text]) => [`${name}/${file}`, strToU8(text)])),
  );
  return {
    name,
    archive: Buffer.from(archive).toString("base64"),
    notes: [describeSteps(printed), ...printed.warnings],
  };
}
