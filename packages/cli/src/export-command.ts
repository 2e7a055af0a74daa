import { basename, extname } from "node:path";
import { controllerOf, describeSteps, type Program, programOf, withFixedSteps } from "@loopwire/codegen";
import { isFixedStep, partOf, type RunOptions } from "@loopwire/core";
import type { FlowModel } from "@loopwire/flow";
import { about, BAD_INPUT, Failure } from "./failure.ts";
import { realDrives } from "./hardware/real-drives.ts";
import { loadModel, type ModelFlags } from "./input/load-model.ts";
import { loadInputs } from "./input/read-inputs.ts";
import { checkExportFolder, writeExport } from "./output/exported-files.ts";

export interface ExportFlags extends RunOptions, ModelFlags {
  readonly out: string;
  readonly name?: string;
  readonly float?: boolean;
  readonly main?: boolean;
  readonly events: boolean;
  readonly input?: string;
  readonly drive?: string;
  readonly target?: "arduino";
}

const OF_A_RUN = ["stop", "every", "input"] as const;

export async function exportCommand(path: string, flags: ExportFlags): Promise<void> {
  const stray = !flags.main && OF_A_RUN.find((flag) => flags[flag] !== undefined);
  if (stray) throw new Failure(`loopwire export: --${stray} is for a run, so it needs --main.`, BAD_INPUT);
  if (flags.solver && !isFixedStep(flags.solver))
    throw new Failure("loopwire export: C has fixed steps, so --solver must be rk4, heun or euler.", BAD_INPUT);
  checkExportFolder(flags.out);

  const loaded = await loadModel(path, flags);
  if (flags.target) return (await import("./hardware/export-sketch.ts")).exportSketch(path, loaded, flags);
  const model = flags.drive === undefined ? loaded : (await realDrives(path, loaded, flags.drive)).model;
  const { files, warnings, solver, step } = about(path, () => print(path, flags, model));
  for (const warning of warnings) console.error(`${path}: warning: ${warning}`);
  writeExport(flags.out, files);
  console.error(describeSteps({ solver, step }));
}

function print(path: string, flags: ExportFlags, { name: title, diagram, run }: FlowModel): Program {
  const { solver, step, stop, every, rtol, atol, float, events, name = basename(path, extname(path)) } = flags;
  const options = { ...withFixedSteps(run, { solver, step, stop, every, rtol, atol }), name, title, float };
  if (!flags.main) return controllerOf(partOf(diagram), options);
  return programOf(diagram, { ...options, events, inputLog: loadInputs(path, diagram, flags).inputLog });
}
