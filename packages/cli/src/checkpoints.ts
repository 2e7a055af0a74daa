import { type Checkpoint, openCheckpoint, parseJson, type Progress, readable } from "@loopwire/core";
import { about, BAD_INPUT, Failure } from "./failure.ts";
import { readText } from "./input/read-text.ts";
import { replaceAll } from "./output/output-file.ts";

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
  /** Why it could not be written. The run goes on, for its rows. */
  failure: Failure | undefined;
  readonly #time: number;
  #path: string | undefined;
  #latest: Progress | undefined;

  constructor({ checkpoint, checkpointAt }: CheckpointFlags, stop: number) {
    const refuse = (reason: string): never => {
      throw new Failure(`loopwire run: --checkpoint-at ${reason}.`, BAD_INPUT);
    };
    if (checkpointAt !== undefined && checkpoint === undefined) refuse("needs --checkpoint FILE.json");
    if (checkpointAt !== undefined && !(checkpointAt >= 0 && checkpointAt <= stop))
      refuse(`must be from 0 to the stop time, ${readable(stop)} s`);
    this.#time = checkpointAt ?? Infinity;
    this.#path = checkpoint;
  }

  readonly see = (item: Progress): void => {
    this.#latest = item;
    if (item.value && item.t >= this.#time) this.finish();
  };

  finish(): void {
    const path = this.#path;
    if (path === undefined || !this.#latest) return;
    this.#path = undefined;
    const checkpoint = this.#latest.save();
    try {
      replaceAll([[path, `${JSON.stringify(checkpoint)}\n`]]);
      console.error(`Saved the run at t = ${readable(checkpoint.time)} s to ${path}`);
    } catch (error) {
      this.failure = Failure.ofWriting(error);
    }
  }
}
