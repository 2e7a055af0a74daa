/** What a board has measured. Each list has an element for each of its channels. */
export interface Reading {
  /** Of the encoders. They may wrap round. */
  readonly counts: readonly number[];
  /** In any unit: the drive's `currentScale` turns them into A. */
  readonly currents?: readonly number[];
  /** When the counts were taken, in s by the board's own clock. With it, speeds are free of the link's jitter. */
  readonly time?: number;
  /** Anything that changes when the board restarts. A change during a run is a fault. */
  readonly boot?: number | string;
}

/** A symbol, so that it cannot clash with a method of a user's board. */
export const CLEAR_RESET = Symbol("clear reset");

/**
 * All that a kind of drive must provide. Units, limits, timeouts and every safety check are added round it.
 * To throw or to reject is a fault. For an answer that was lost or is not sound, leave the promise pending.
 */
export interface Board {
  read(): Promise<Reading>;
  /** From −1 to 1, for each channel up to the last in use. It resolves once the board has them. All zeros must always be obeyed. */
  write(duties: readonly number[]): Promise<void> | void;
  /** The motors have been stopped before this is called. */
  close(): Promise<void> | void;
  /** Called before each run. A board that has reset takes no duties but zeros until then. @internal */
  [CLEAR_RESET]?(): Promise<void> | void;
}
