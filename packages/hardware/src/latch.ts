import type { DriveSpec } from "@loopwire/blocks";
import type { Timekeeper } from "@loopwire/core";
import { atExit } from "./at-exit.ts";
import type { Board } from "./board.ts";
import { stopMotors } from "./stop-motors.ts";

export const TOO_BUSY = "The computer is too busy, or the model too heavy for its rate.";
export const RESET_FAULT =
  "the board has restarted, so the motors stay off. Its supply may sag when they draw current: power it separately.";

export const milliseconds = (seconds: number): string => `${Math.round(1000 * seconds)} ms`;
export const fallenBehind = (seconds: number): string =>
  `the run has fallen ${milliseconds(seconds)} behind the clock. ${TOO_BUSY}`;
export const stale = (seconds: number): string => `the readings are stale: none has come for ${milliseconds(seconds)}.`;

export interface DriveEvents {
  warn?(text: string): void;
  fault?(reason: string): void;
  /** Once this is aborted, a drive that is still being started gives up. */
  readonly ended?: AbortSignal;
}

/** The end of a run on a board. Its first fault stops the motors and latches, as the end of the program does. */
export class Latch {
  readonly #events: DriveEvents;
  readonly #stop: () => Promise<boolean>;
  #fault: string | undefined;
  #stopping: Promise<boolean> | undefined;

  constructor(board: Board, spec: DriveSpec, timekeeper: Timekeeper, events: DriveEvents, onStop: () => void) {
    const release = atExit((reason) => this.fail(reason));
    this.#events = events;
    this.#stop = async () => {
      onStop();
      release();
      if (await stopMotors(board, spec, timekeeper)) return true;
      if (this.#fault) events.warn?.("the board did not confirm the stop, so that is left to its own watchdog.");
      return false;
    };
  }

  get isStopped(): boolean {
    return this.#stopping !== undefined;
  }

  /** The zeros go out before this returns. */
  fail(reason: string): void {
    if (this.#stopping) return;
    this.#fault = reason;
    this.#stopping = this.#stop();
    this.#events.fault?.(reason);
  }

  async close(): Promise<void> {
    if (!(await (this.#stopping ??= this.#stop())))
      throw new Error("the board did not confirm that it has stopped the motors. Check them.");
  }

  /** Whatever `work` throws is a fault. */
  guarded<T>(work: () => Promise<T>): Promise<T | undefined> {
    return work().catch((error: unknown) => void this.fail(error instanceof Error ? error.message : String(error)));
  }

  throwIfStopped(): void {
    if (this.#stopping) throw new Error(this.#fault ?? "the drive has been stopped.");
  }
}
