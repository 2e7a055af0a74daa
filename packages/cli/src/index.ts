import { CommanderError } from "commander";
import { program } from "./commands/program.ts";
import { BAD_INPUT, Failure, plainCause, RUN_FAILED } from "./failure.ts";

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
