import { fstatSync, writeFileSync } from "node:fs";
import { printable } from "@loopwire/core";
import { plainCause, RUN_FAILED } from "../failure.ts";

/** A reader such as `head` may close the pipe once it has seen enough. Either way the command goes on, and writes its files. */
function onOutputError(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
  console.error(`loopwire: standard output cannot be written: ${plainCause(error)}.`);
  process.once("exit", (status) => (process.exitCode = status || RUN_FAILED));
}

export function guardStandardStreams(): void {
  const ignore = (): void => undefined;
  process.stdout.once("error", onOutputError).on("error", ignore);
  // There is nowhere to say that this one has failed.
  process.stderr.on("error", ignore);
}

/** Writes a result to standard output. */
export function print(text: string): void {
  try {
    // Node's own stream does not notice when a file takes only a part of the text, as on a disk that fills up.
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, printable(text));
    else process.stdout.write(printable(text));
  } catch (error) {
    process.stdout.emit("error", error);
  }
}
