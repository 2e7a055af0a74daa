import { type Checkpoint, openCheckpoint, parseJson, type Progress, readable } from "@loopwire/core";
import { about, BAD_INPUT, Failure } from "./failure.ts";
import { readText } from "./input/read-text.ts";
import { checkOutputs } from "./output/check-outputs.ts";
import { OutputFile } from "./output/output-file.ts";

export interface CheckpointFlags {
  readonly checkpoint?: string;
  readonly checkpointAt?: number;
  readonly resume?: string;
}

export function readCheckpoint({ resume }: CheckpointFlags): Checkpoint | undefined {
  if (resume === undefined) return undefined;
  const checkpoint = about(resume, () => parseJson(readText(resume))) as Checkpoint;
  about(resume, () => openCheckpoint(checkpoint));
  return checkpoint;
}

/** Saves a run once: at the time asked for, or else at its end. */
export class CheckpointWriter {
  readonly #time: number;
  #file: OutputFile | undefined;
  #latest: Progress | undefined;

  /** `others` are the files that it must not replace. */
  constructor({ checkpoint, checkpointAt }: CheckpointFlags, stop: number, others: readonly string[]) {
    const refuse = (reason: string): never => {
      throw new Failure(`loopwire run: --checkpoint-at ${reason}.`, BAD_INPUT);
    };
    if (checkpointAt !== undefined && checkpoint === undefined) refuse("needs --checkpoint FILE.json");
    if (checkpointAt !== undefined && !(checkpointAt >= 0 && checkpointAt <= stop))
      refuse(`must be from 0 to the stop time, ${readable(stop)} s`);
    this.#time = checkpointAt ?? Infinity;
    if (checkpoint !== undefined)
      this.#file = new OutputFile(checkOutputs([checkpoint], [".json"], others, "--checkpoint")[0]!);
  }

  readonly see = (item: Progress): void => {
    this.#latest = item;
    if (item.value && item.t >= this.#time) this.finish();
  };

  finish(): void {
    if (!this.#file || !this.#latest) return;
    const checkpoint = this.#latest.save();
    this.#file.write(`${JSON.stringify(checkpoint)}\n`);
    OutputFile.commit([this.#file]);
    console.error(`Saved the run at t = ${readable(checkpoint.time)} s to ${this.#file.path}`);
    this.#file = undefined;
  }

  discard(): void {
    this.#file?.discard();
  }
}
