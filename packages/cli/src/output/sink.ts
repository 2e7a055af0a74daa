import type { Channel } from "@loopwire/core";

/** Somewhere that a run's rows go. */
export interface Sink {
  /** `row` holds every channel, and is reused. */
  add(t: number, row: Float64Array): void;
  /** `failure` says why the run ended early. */
  finish(failure?: string): void;
}

export type Write = (text: string) => void;

export interface Column extends Pick<Channel, "name" | "unit"> {
  /** Its place in a row. */
  readonly index: number;
}

export const loggedColumns = (channels: readonly Channel[]): Column[] =>
  channels.flatMap(({ name, unit, logged }, index) => (logged ? [{ name, unit, index }] : []));
