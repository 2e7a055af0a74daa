import type { Answer, Point } from "../experiment.ts";

/** Somewhere that the runs of one experiment are made. */
export interface Pool {
  /** How many batches it can now use at once. */
  readonly width: number;
  /** How long a batch should take, in s, for the cost of sending it to be small. */
  readonly batchTime: number;
  run(points: readonly Point[]): Promise<Answer>;
  /** Stops at once. Batches that are under way are never answered. */
  close(): Promise<void>;
}

export const MAX_BATCH = 5000;

/** The workers could not go on: a thread died, or the queue is out of reach. No run is to blame. */
export class PoolError extends Error {
  override readonly name = "PoolError";
}
