import { printable } from "@loopwire/core";
import { CommanderError } from "commander";
import { program } from "./commands/program.ts";
import { BAD_INPUT, Failure } from "./failure.ts";
import { guardStandardStreams } from "./output/print.ts";

/** Runs the command line, and returns its exit status. */
export async function main(args: readonly string[], version: string): Promise<number> {
  guardStandardStreams();
  try {
    await program(version).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (!(error instanceof Failure)) throw error;
    console.error(printable(error.message));
    return error.status;
  }
}
