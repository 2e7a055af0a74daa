/** Somewhere that a run's rows go. */
export interface Sink {
  /** `row` holds every channel, and is reused. */
  add(t: number, row: Float64Array): void;
  /** `failure` says why the run ended early. */
  finish(failure?: string): void;
}

export type Write = (text: string) => void;
