import { type Command, Option } from "commander";
import type { SweepFlags } from "../sweep/sweep-command.ts";
import type { TuneFlags } from "../sweep/tune-command.ts";
import type { WorkerFlags } from "../sweep/worker-command.ts";
import { blocksOption, onRuns } from "./shared.ts";
import { assignment, number, repeated } from "./values.ts";

const workersOption = (): Option =>
  new Option("--workers <n>", "how many threads (default: one for each core)").argParser(number);

/** Adds a command that makes many runs of a model. */
const onPool = (loopwire: Command, name: string, description: string): Command =>
  onRuns(loopwire, name, description)
    .option(
      "--vary <name=values>",
      'a list such as "R=1,2,5", or "R=linspace(first,last,count)", and likewise "geomspace(first,last,count)", "uniform(low,high)", "loguniform(low,high)" or "normal(mean,deviation)"; repeatable',
      assignment,
    )
    .option("--samples <n>", "the random draws at each point of the grid (default: 100)", number)
    .option("--seed <n>", "the seed of all that is random (default: 1)", number)
    .option("--plot <column>", "a column for the report to draw (default: those in the metrics); repeatable", repeated)
    .option("--timeout <seconds>", "fail a run that takes longer by the clock", number)
    .addOption(workersOption())
    .option("--queue <url>", "run on the workers of a redis:// queue, and not on threads")
    .option("--json", "print the result as JSON");

export function addSweeps(loopwire: Command): void {
  onPool(loopwire, "sweep", "run a flow or a model over a grid of parameters, or random ones, and measure each run")
    .option(
      "--metric <name=expression>",
      'what to measure, such as "peak=max(abs(e) from 2 to 5)"; repeatable',
      repeated,
    )
    .option(
      "--journal <file>",
      "keep the finished runs here, and resume from it (default: beside the first --out, until done)",
    )
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .action(async (path: string, flags: SweepFlags) =>
      (await import("../sweep/sweep-command.ts")).sweepCommand(path, flags),
    );
  onPool(loopwire, "tune", "find the parameters that minimize a metric, in the scenarios that --vary gives")
    .requiredOption("--find <name=low..high>", "a parameter to find, and its bounds; repeatable", assignment)
    .requiredOption("--minimize <expression>", 'the metric, such as "integral(e^2)"')
    .option("--require <comparison>", 'what every scenario must meet, such as "max(abs(u))<=24"; repeatable', repeated)
    .addOption(
      new Option("--over <way>", "how the scenarios make one cost (default: worst)").choices(["worst", "mean"]),
    )
    .option("--trials <n>", "the most choices of values to try (default: 400 for each parameter)", number)
    .option("--save <file>", "write a copy of the flow or the model, with the result in it")
    .option("--out <file>", "write .json or .html; repeatable", repeated)
    .action(async (path: string, flags: TuneFlags) =>
      (await import("../sweep/tune-command.ts")).tuneCommand(path, flags),
    );
  loopwire
    .command("worker")
    .description("make the runs that sweep and tune put on a queue, until Ctrl-C")
    .requiredOption("--queue <url>", "redis://[USER:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS")
    .addOption(workersOption())
    .option("--lease <seconds>", "how long its jobs stay its own if it goes silent (default: 15)", number)
    .addOption(blocksOption())
    .action(async (flags: WorkerFlags) => (await import("../sweep/worker-command.ts")).workerCommand(flags));
}
