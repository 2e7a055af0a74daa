import { evaluateNumber, ModelError, SOLVER_NAMES, unknown } from "@loopwire/core";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { AnalyzeFlags } from "./analyze-command.ts";
import type { EditorFlags } from "./editor/editor-command.ts";
import type { ExportFlags } from "./export-command.ts";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "./failure.ts";
import type { EmulateFlags } from "./hardware/emulate-command.ts";
import type { ProbeFlags } from "./hardware/probe-command.ts";
import type { IdentifyFlags } from "./identify/identify-command.ts";
import type { RunFlags } from "./run-command.ts";
import type { ScheduleFlags } from "./schedule/schedule-command.ts";
import type { SweepFlags } from "./sweep/sweep-command.ts";
import type { TuneFlags } from "./sweep/tune-command.ts";
import type { WorkerFlags } from "./sweep/worker-command.ts";

function number(text: string): number {
  try {
    return evaluateNumber(text);
  } catch (error) {
    throw error instanceof ModelError ? new InvalidArgumentError(`Expected a number: ${error.reason}`) : error;
  }
}

function assignment(text: string, earlier: readonly [string, string][] = []): [string, string][] {
  const [, name, expression] = /^\s*([^=]*[^=\s])\s*=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Expected name=expression.");
  return [...earlier, [name.normalize(), expression!]];
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Expected a number from 0 to 65535.");
  return Number(text);
}

const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

function program(version: string): Command {
  const loopwire = new Command("loopwire")
    .description("Simulates block diagrams. With no command, it opens the editor.")
    .version(version)
    .exitOverride()
    .enablePositionalOptions();
  const blocksOption = new Option("--blocks <module>", "a JavaScript module of your own blocks; repeatable").argParser(
    repeated,
  );
  loopwire
    .option("--port <number>", "the editor's port, on loopback; 0 takes any free one", port, 1880)
    .option("--user-dir <folder>", "where the editor keeps your flows (default: ~/.loopwire)")
    .option("--no-open", "do not open a browser")
    .addOption(blocksOption)
    .allowExcessArguments()
    .action(async (flags: EditorFlags) => {
      const [stray] = loopwire.args;
      if (stray !== undefined)
        throw new Failure(
          `loopwire: ${unknown(
            "command",
            stray,
            loopwire.commands.map((command) => command.name()),
          )}`,
          BAD_INPUT,
        );
      await (await import("./editor/editor-command.ts")).editorCommand(flags);
    });
  const encodingOption = new Option("--encoding <name>", "the encoding of the files read (default: detected)");
  const onModel = (
    name: string,
    description: string,
    file = new Argument("<file>", "a flow (.json) or a model (.eq)"),
  ): Command =>
    loopwire
      .command(name)
      .description(description)
      .addArgument(file)
      .option(
        "--set <name=expression>",
        "change a parameter, or a block's setting as Block.name; repeatable",
        assignment,
      )
      .option("--tab <name>", "pick one model from a flow that has several")
      .addOption(encodingOption)
      .addOption(blocksOption);
  const onRuns = (name: string, description: string): Command =>
    onModel(name, description)
      .option("--stop <seconds>", "the stop time (default: 10)", number)
      .option("--every <seconds>", "the time between rows (default: a thousandth of the run)", number)
      .addOption(new Option("--solver <name>", "the solver (default: auto)").choices(SOLVER_NAMES))
      .option(
        "--step <seconds>",
        "the step of rk4, heun and euler (default: 0.001); the longest step of the others",
        number,
      )
      .option("--rtol <x>", "the relative tolerance (default: 1e-8)", number)
      .option("--atol <x>", "the absolute tolerance (default: 1e-10)", number)
      .option("--input <file.csv>", "feed the model's inputs from the columns of the same names");
  onRuns("run", "run a flow or a model; flags override the flow's run node")
    .option(
      "--drive <url>",
      "swap the drive for serial:PORT, onboard:PORT, rosbridge:PORT or mqtt://HOST/PREFIX, with settings as a query",
    )
    .option("--pace <factor>", "run against the clock; 1 is real time", number)
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .option("--checkpoint <file.json>", "save the run when it ends or is interrupted")
    .option("--checkpoint-at <seconds>", "save it at the first row from this time on instead", number)
    .option("--resume <file.json>", "go on from a checkpoint, with its options as the defaults")
    .action(async (path: string, flags: RunFlags) => (await import("./run-command.ts")).runCommand(path, flags));
  onModel("export", "write C99 for a model, or for a flow's controller: everything but its drive")
    .requiredOption("--out <folder>", "where the files go")
    .option("--name <name>", "of the files, and the prefix of the names in them (default: the file's)")
    .option("--float", "compute in float, with compensated sums, and not in double")
    .addOption(new Option("--solver <name>", "rk4, heun or euler (default: the flow's, or rk4)").choices(SOLVER_NAMES))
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
    .option("--atol <x>", "the same", number)
    .addOption(new Option("--pace <factor>").argParser(number).hideHelp())
    .action(async (path: string, flags: ExportFlags) =>
      (await import("./export-command.ts")).exportCommand(path, flags),
    );
  onModel("analyze", "linearize a flow or a model: poles, responses, margins and gains")
    .option("--from <signal>", "where the input is added (default: the model's inputs); repeatable", repeated)
    .option("--to <signal>", "the output (default: the model's outputs); repeatable", repeated)
    .option("--open <signal>", "cut the loops through it; repeatable", repeated)
    .option("--loop <signal>", "take the loop gain there, and its margins")
    .option("--at <seconds>", "run to this time first (default: 0)", number)
    .option("--with <input=value>", "hold an input of the model (default: 0); repeatable", assignment)
    .option("--trim", "use a steady state")
    .option("--hold <signal=value>", "what the steady state must have; repeatable", assignment)
    .option("--free <input>", "an input that the trim may choose; repeatable", repeated)
    .option("--guess <state=value>", "where the trim starts; repeatable", assignment)
    .option("--period <seconds>", "discretize, with the input held", number)
    .option("--lqr <Q; R>", "the optimal gain, from the diagonals of the weights")
    .option("--kalman <Q; R>", "the estimator's gain, from the diagonals of the covariances")
    .option("--place <poles>", 'the gain that places them, such as "-5, -2+3i"')
    .option("--out <file>", "write .json or .html; repeatable", repeated)
    .action(async (path: string, flags: AnalyzeFlags) =>
      (await import("./analyze-command.ts")).analyzeCommand(path, flags),
    );
  onModel(
    "identify",
    "fit a DC motor, or the parameters of any model, to a logged run",
    new Argument("<log>", "a CSV file"),
  )
    .option("--model <file>", "a flow (.json) or a model (.eq) to fit (default: a DC motor)")
    .option("--fit <names>", "its parameters to find, as a,b or with guesses as a=1,b=2; repeatable", repeated)
    .option("--column <name=header>", "read a signal from another column, as t=millis/1000; repeatable", assignment)
    .addOption(
      new Option("--between <way>", "how inputs move between rows (default: the better fit)").choices([
        "held",
        "smooth",
      ]),
    )
    .addOption(
      new Option(
        "--speed <kind>",
        "a motor's speed is of its instant, or the mean since the row before (default: the better fit)",
      )
        .choices(["instant", "mean"])
        .conflicts("model"),
    )
    .addOption(new Option("--into <flow>", "the flow whose dc-motor takes the result").conflicts("model"))
    .addOption(new Option("--block <name>", "pick one dc-motor from a flow that has several").conflicts("model"))
    .option("--save <file>", "write a copy of that flow, or of the model, with the result in it")
    .option("--json", "print the result as JSON")
    .option("--out <file>", "write .json or .html; repeatable", repeated)
    .action(async (path: string, flags: IdentifyFlags) =>
      (await import("./identify/identify-command.ts")).identifyCommand(path, flags),
    );
  const workersOption = new Option("--workers <n>", "how many threads (default: one for each core)").argParser(number);
  const onPool = (name: string, description: string): Command =>
    onRuns(name, description)
      .option(
        "--vary <name=values>",
        "a list such as 1,2,5, or linspace(first,last,count), geomspace(first,last,count), uniform(low,high), loguniform(low,high) or normal(mean,deviation); repeatable",
        assignment,
      )
      .option("--samples <n>", "the random draws at each point of the grid (default: 100)", number)
      .option("--seed <n>", "the seed of all that is random (default: 1)", number)
      .option(
        "--plot <column>",
        "a column for the report to draw (default: those in the metrics); repeatable",
        repeated,
      )
      .option("--timeout <seconds>", "fail a run that takes longer by the clock", number)
      .addOption(workersOption)
      .option("--queue <url>", "run on the workers of a redis:// queue, and not on threads")
      .option("--json", "print the result as JSON");
  onPool("sweep", "run a flow or a model over a grid of parameters, or random ones, and measure each run")
    .option("--metric <name=expression>", "what to measure, such as peak=max(abs(e) from 2 to 5); repeatable", repeated)
    .option(
      "--journal <file>",
      "keep the finished runs here, and resume from it (default: beside the first --out, until done)",
    )
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .action(async (path: string, flags: SweepFlags) =>
      (await import("./sweep/sweep-command.ts")).sweepCommand(path, flags),
    );
  onPool("tune", "find the parameters that minimize a metric, in the scenarios that --vary gives")
    .requiredOption("--find <name=low..high>", "a parameter to find, and its bounds; repeatable", assignment)
    .requiredOption("--minimize <expression>", "the metric, such as integral(e^2)")
    .option("--require <comparison>", "what every scenario must meet, such as max(abs(u))<=24; repeatable", repeated)
    .addOption(
      new Option("--over <way>", "how the scenarios make one cost (default: worst)").choices(["worst", "mean"]),
    )
    .option("--trials <n>", "the most choices of values to try (default: 400 for each parameter)", number)
    .option("--save <file>", "write a copy of the flow or the model, with the result in it")
    .option("--out <file>", "write .json or .html; repeatable", repeated)
    .action(async (path: string, flags: TuneFlags) =>
      (await import("./sweep/tune-command.ts")).tuneCommand(path, flags),
    );
  loopwire
    .command("worker")
    .description("make the runs that sweep and tune put on a queue, until Ctrl-C")
    .requiredOption("--queue <url>", "redis://[USER:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS")
    .addOption(workersOption)
    .option("--lease <seconds>", "how long its jobs stay its own if it goes silent (default: 15)", number)
    .addOption(blocksOption)
    .action(async (flags: WorkerFlags) => (await import("./sweep/worker-command.ts")).workerCommand(flags));
  loopwire
    .command("probe")
    .description("check a new rig's link and encoders, with a brief and gentle pulse")
    .argument("<url>", "the drive, as run --drive takes it")
    .option("--motors <n>", "how many it has: 1 or 2", number, 2)
    .option("--duty <share>", "of the supply, at most 0.5", number, 0.25)
    .option("--yes", "do not ask before moving them")
    .action(async (url: string, flags: ProbeFlags) =>
      (await import("./hardware/probe-command.ts")).probeCommand(url, flags),
    );
  onModel(
    "emulate",
    "run loopwire's firmware on an emulated Uno, wired to simulated motors",
    new Argument("[file]", "the flow whose drive is simulated (default: the reference robot)"),
  )
    .option("--port <number>", "serve its serial line on this TCP port, on loopback; 0 takes any free one", port, 1890)
    .addOption(
      new Option("--serial <port>", "put it on a serial port or a pseudo-terminal instead").conflicts(["port", "mqtt"]),
    )
    .addOption(new Option("--mqtt <url>", "put it on a broker instead, at mqtt://HOST/PREFIX").conflicts("port"))
    .addOption(
      new Option("--firmware <file.hex>", "run a sketch that export has written, once it is built").conflicts("mqtt"),
    )
    .action(async (path: string | undefined, flags: EmulateFlags) =>
      (await import("./hardware/emulate-command.ts")).emulateCommand(path, flags),
    );
  loopwire
    .command("schedule")
    .description("find the shortest plan for jobs that share specialists or machines")
    .argument("<file>", "the jobs: .csv, .json, PSPLIB .sm or Patterson .rcp")
    .option("--preemptive", "let jobs be interrupted")
    .option("--schedules <n>", "stop after generating this many schedules", number)
    .option(
      "--time <seconds>",
      "stop after this long, advice included (default, with neither: 50000 schedules or 10 s)",
      number,
    )
    .option("--seed <n>", "the seed of the search (default: 1)", number)
    .option("--start <date>", "show dates from this one, such as 2027-01-11; times are then working hours")
    .option("--hours <ranges>", "the working hours, such as 9-12,13-17 (default: 9-17)")
    .option("--days <days>", "the working days (default: mon-fri)")
    .option("--advice", "add to JSON what one more of each resource would save")
    .option("--no-advice", "leave that out of the table and the page, which saves about one search")
    .addOption(
      new Option("--sets", "list the maximal sets of jobs that can run together, instead").conflicts([
        "out",
        "start",
        "advice",
      ]),
    )
    .option("--json", "print the schedule as JSON")
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .addOption(encodingOption)
    .action(async (path: string, flags: ScheduleFlags) =>
      (await import("./schedule/schedule-command.ts")).scheduleCommand(path, flags),
    );
  loopwire
    .command("blocks")
    .description("list the blocks")
    .option("--json", "with their ports and settings, as JSON")
    .action(async (flags: { json?: boolean }) => (await import("./blocks-command.ts")).blocksCommand(flags));
  return loopwire;
}

/** Runs the command line, and returns its exit status. */
export async function main(args: readonly string[], version: string): Promise<number> {
  // A reader such as `head` may close the pipe once it has seen enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(`loopwire: standard output cannot be written: ${plainCause(error)}.`);
    process.exit(error.code === "EPIPE" ? 0 : RUN_FAILED);
  });
  try {
    await program(version).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof Failure)) throw error;
    console.error(error.message);
    return error.status;
  }
}
