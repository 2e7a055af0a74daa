import { Random } from "./random.ts";

/** What the parts of one search share. Work is counted, and not timed, so that a seed always gives the same answers. */
export class Effort extends Random {
  /** In steps of an inner loop. */
  spent = 0;
}

/** About a second's work. */
export const SECOND = 2e8;
/** The work between two pauses. */
export const SLICE = SECOND / 100;

/** A computation that pauses now and then, with nothing to report until its end. */
export type Pausing<Result> = Generator<Record<string, never>, Result>;
