// Every command and its flags. What a command does is loaded only when it runs.
import { Command } from "commander";
import type { BlocksFlags } from "../blocks-command.ts";
import { addAnalysis } from "./analysis.ts";
import { addEditor } from "./editor.ts";
import { addHardware } from "./hardware.ts";
import { addSchedule } from "./schedule.ts";
import { blocksOption } from "./shared.ts";
import { addRunAndExport } from "./simulation.ts";
import { addSweeps } from "./sweeps.ts";

export function program(version: string): Command {
  const loopwire = new Command("loopwire")
    .description("Simulates block diagrams. With no command, it opens the editor.")
    .version(version)
    .exitOverride()
    .enablePositionalOptions();
  for (const add of [addEditor, addRunAndExport, addAnalysis, addSweeps, addHardware, addSchedule]) add(loopwire);
  loopwire
    .command("blocks")
    .description("list the blocks")
    .option("--json", "with their ports and settings, as JSON")
    .addOption(blocksOption())
    .action(async (flags: BlocksFlags) => (await import("../blocks-command.ts")).blocksCommand(flags));
  return loopwire;
}
