import { getSystemErrorMap } from "node:util";
import { ModelError, RunError } from "@loopwire/core";

export const RUN_FAILED = 1;
export const BAD_INPUT = 2;
export const INTERRUPTED = 130;

/** An expected error: one message and an exit status, with no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }

  /** Several as one, a line each, with the status of the first. */
  static of(failures: readonly (Failure | undefined)[]): Failure | undefined {
    const all = failures.filter((failure) => failure !== undefined);
    return all[0] && new Failure(all.map(({ message }) => message).join("\n"), all[0].status);
  }

  /** A file that fails once the work is under way is no longer bad input. Any other error is thrown on. */
  static ofWriting(error: unknown): Failure {
    if (!(error instanceof Failure)) throw error;
    return new Failure(error.message, RUN_FAILED);
  }
}

/** Throws those that there are as one, so that none hides another. */
export function throwAll(failures: readonly (Failure | undefined)[]): void {
  const failure = Failure.of(failures);
  if (failure) throw failure;
}

/** "no such file or directory", without the code and the name of the call. */
export function plainCause(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Ties an error to the file or the flag that it is about: `motor.eq:7:19: …`, `robot.json: "Drive": …` or `jobs.csv, row 5: …`. */
export function blame(subject: string, error: unknown): unknown {
  if (!(error instanceof ModelError || error instanceof RunError)) return error;
  const { line, column, labels = [] } = error.place;
  const isInFile = line !== undefined && labels.length === 0;
  const where = isInFile ? [subject, line, column].filter(Boolean).join(":") : subject;
  const joint = /^(row|job) \d+: /.test(error.message) ? "," : ":";
  return new Failure(
    `${where}${joint} ${isInFile ? error.reason : error.message}`,
    error instanceof RunError ? RUN_FAILED : BAD_INPUT,
  );
}

export function about<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw blame(subject, error);
  }
}
