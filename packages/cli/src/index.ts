import { evaluateNumber, ModelError, SOLVER_NAMES, unknown } from "@loopwire/core";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { blocksCommand } from "./blocks-command.ts";
import type { EditorFlags } from "./editor/editor-command.ts";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "./failure.ts";
import { runCommand } from "./run-command.ts";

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
  loopwire
    .command("run")
    .description("run a flow or a model; flags override the flow's run node")
    .argument("<file>", "a flow (.json) or a model (.eq)")
    .option("--stop <seconds>", "the stop time (default: 10)", number)
    .option("--every <seconds>", "the time between rows (default: a thousandth of the run)", number)
    .addOption(new Option("--solver <name>", "the solver").choices(SOLVER_NAMES))
    .option("--step <seconds>", "the solver's step (default: 0.001)", number)
    .option("--set <name=expression>", "change a parameter, or a block's setting as Block.name; repeatable", assignment)
    .option("--input <file.csv>", "feed the model's inputs from the columns of the same names")
    .option("--tab <name>", "pick one model from a flow that has several")
    .option("--pace <factor>", "run against the clock; 1 is real time", number)
    .option("--encoding <name>", "the encoding of the files read (default: detected)")
    .option("--out <file>", "write .csv, .json or .html; repeatable", repeated)
    .addOption(blocksOption)
    .action(runCommand);
  loopwire
    .command("blocks")
    .description("list the blocks")
    .option("--json", "with their ports and settings, as JSON")
    .action(blocksCommand);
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
