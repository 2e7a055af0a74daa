import { SOLVER_NAMES } from "@loopwire/core";
import { type Command, Option } from "commander";
import type { ExportFlags } from "../export-command.ts";
import type { RunFlags } from "../run-command.ts";
import { onModel, onRuns, withLogOptions } from "./shared.ts";
import { number, repeated } from "./values.ts";

export function addRunAndExport(loopwire: Command): void {
  onRuns(loopwire, "run", "run a flow or a model; flags override the flow's run node")
    .option(
      "--drive <url>",
      "swap the drive for serial:PORT, onboard:PORT, rosbridge:PORT or mqtt://HOST/PREFIX, with settings as a query",
    )
    .option("--pace <factor>", "run against the clock; 1 is real time", number)
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .option("--checkpoint <file.json>", "save the run when it ends or is interrupted")
    .option("--checkpoint-at <seconds>", "save it at the first row from this time on instead", number)
    .option("--resume <file.json>", "go on from a checkpoint, with its options as the defaults")
    .action(async (path: string, flags: RunFlags) => (await import("../run-command.ts")).runCommand(path, flags));
  withLogOptions(
    onModel(loopwire, "export", "write C99 for a model, or for a flow's controller: everything but its drive"),
  )
    .requiredOption("--out <folder>", "where the files go")
    .option("--name <name>", "of the files, and the prefix of the names in them (default: the file's)")
    .option("--float", "compute in float, with compensated sums, and not in double")
    .addOption(
      new Option("--solver <name>", "rk4, heun or euler; the others have no C (default: the flow's, or rk4)").choices(
        SOLVER_NAMES,
      ),
    )
    .option("--step <seconds>", "the time between two calls of the step function", number)
    .option("--drive <url>", "change the drive's settings first, as run does")
    .addOption(
      new Option("--target <board>", "write a sketch that runs the controller on an Uno, at its drive's rate")
        .choices(["arduino"])
        .conflicts(["main", "name", "step"]),
    )
    .option("--main", "keep the simulated drive, and add a main.c that prints the CSV that run would")
    .option("--no-events", "with --main, never cut a step at a switch, just as a controller does not")
    .option("--stop <seconds>", "with --main, the stop time", number)
    .option("--every <seconds>", "with --main, the time between rows", number)
    .option("--input <file.csv>", "with --main, the model's inputs, which are written into main.c")
    .option("--rtol <x>", "with --main, as in run: it decides when events have piled up", number)
    .option("--atol <x>", "with --main, as --rtol is", number)
    .addOption(new Option("--pace <factor>").argParser(number).hideHelp())
    .action(async (path: string, flags: ExportFlags) =>
      (await import("../export-command.ts")).exportCommand(path, flags),
    );
}
