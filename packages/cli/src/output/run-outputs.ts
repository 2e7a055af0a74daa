import { Failure } from "../failure.ts";
import { discardAll, OutputFile, reportWritten } from "./output-file.ts";
import type { Sink, Write } from "./sink.ts";

/** The longest that a row waits in memory, in ms. It is the most that a kill can lose. */
const FLUSH_PERIOD = 250;

interface Output {
  readonly path: string;
  sink?: Sink;
  /** Opened at the first write, so a report that is made at the end has no draft until then. */
  file?: OutputFile;
  failure?: Failure;
}

/** The files that a run's rows go to. One that fails is dropped, and the others go on. */
export class RunOutputs {
  readonly #outputs: readonly Output[];
  readonly #timer = setInterval(() => this.#flush(), FLUSH_PERIOD).unref();
  #reported = 0;

  constructor(paths: readonly string[], sinkFor: (path: string, write: Write) => Sink) {
    this.#outputs = paths.map((path) => ({ path }));
    for (const output of this.#outputs) {
      const write: Write = (text) => (output.file ??= new OutputFile(output.path)).write(text);
      attempt(output, () => (output.sink = sinkFor(output.path, write)));
    }
  }

  get failures(): Failure[] {
    return this.#outputs.flatMap(({ failure }) => failure ?? []);
  }

  /** Returns whether any file is still being written. */
  add(t: number, row: Float64Array): boolean {
    let isTaken = false;
    for (const output of this.#outputs) {
      attempt(output, () => output.sink!.add(t, row));
      isTaken ||= !output.failure;
    }
    return isTaken;
  }

  /** `reason` says why the run ended early. */
  finish(reason?: string): void {
    for (const output of this.#outputs) {
      attempt(output, () => {
        output.sink!.finish(reason);
        OutputFile.commit([output.file!]);
      });
    }
    const written = this.#outputs.flatMap(({ path, failure }) => (failure ? [] : path));
    reportWritten(written, reason ? "the rows so far to " : "");
  }

  discard(): void {
    clearInterval(this.#timer);
    discardAll(this.#outputs.flatMap(({ file }) => file ?? []));
  }

  /** A long run also says now that a file has failed, since the user may want to stop it. */
  #flush(): void {
    for (const output of this.#outputs) attempt(output, () => output.file?.flush());
    const { failures } = this;
    const left = this.#outputs.filter(({ failure }) => !failure).map(({ path }) => path);
    if (failures.length > this.#reported && left.length > 0)
      console.error(`warning: ${Failure.of(failures)!.message} The run goes on, for ${left.join(", ")}.`);
    this.#reported = failures.length;
  }
}

function attempt(output: Output, work: () => unknown): void {
  if (output.failure) return;
  try {
    work();
  } catch (error) {
    output.failure = Failure.ofWriting(error);
  }
}
