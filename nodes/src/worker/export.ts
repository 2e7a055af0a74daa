import { controllerOf, describeSteps, isDeviceName, programOf, spelt, withFixedSteps } from "@loopwire/codegen";
import { partOf, readable, type Typed } from "@loopwire/core";
import { type FlowNode, readFlow } from "@loopwire/flow";
import { parseDriveUrl, sketchOf } from "@loopwire/hardware";
import { strToU8, zipSync } from "fflate";
import type { ExportChoices, Exported } from "../protocol.ts";

/** The folder that `loopwire export` would write. */
export function exportTab(
  nodes: readonly FlowNode[],
  blocks: readonly Typed[],
  { kind, float, step }: ExportChoices,
): Exported {
  const { name: label, diagram, run } = readFlow(nodes, { blocks });
  const stem = spelt(label || "model").toLowerCase();
  const name = isDeviceName(stem) ? `my_${stem}` : stem;
  const options = { ...withFixedSteps(run, { step }), name, title: label, float };
  const url = step === undefined ? undefined : parseDriveUrl(`onboard?rate=${readable(1 / step)}`);
  const printed =
    kind === "arduino"
      ? sketchOf(diagram, name, run.solver, url)
      : kind === "program"
        ? programOf(diagram, options)
        : controllerOf(partOf(diagram), options);
  const pace =
    "rate" in printed
      ? `The sketch steps at ${readable(printed.rate)} Hz. Upload it, and set the drive to onboard at that rate.`
      : describeSteps(printed);
  const archive = zipSync(
    Object.fromEntries([...printed.files].map(([file, text]) => [`${name}/${file}`, strToU8(text)])),
  );
  return {
    name,
    archive: Buffer.from(archive).toString("base64"),
    notes: [pace, ...printed.warnings],
  };
}
