import type { Timekeeper } from "./timekeeper.ts";
import type { Timing } from "./timing.ts";

/** Something outside the model, such as a motor driver, which is read and then written at each tick of its block. */
export interface Device<Spec = unknown> {
  /** Plain data, which says what it is. */
  readonly spec: Spec;
  /**
   * It runs the model itself, by its own clock, and the run only follows. It is written once before its first reading, each
   * reading comes when the device has reached that tick, and a tick whose reading is lost has no row.
   */
  readonly leads?: boolean;
  /** Without this, whoever starts the run must know how to connect. `ended` is aborted when the run ends, or is given up. */
  readonly connect?: (timekeeper: Timekeeper, ended: AbortSignal) => Promise<Connection>;
}

/** A device for the length of one run. A `ModelError` from connecting refuses the run, and any other error fails it. */
export interface Connection {
  /** `lateness` is how long ago the tick was due, in s. `isFresh` is false if nothing came in time, and the values are a guess. */
  read(
    lateness: number,
  ): Promise<{ readonly values: readonly number[]; readonly isFresh: boolean; readonly load?: Timing["load"] }>;
  write(values: readonly number[]): void;
  /** Makes the device safe. It rejects if that could not be confirmed. */
  close(): Promise<void>;
}
