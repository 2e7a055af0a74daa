/** How far a fit has come. Both figures are estimates, since the number of iterations is not known in advance. */
export interface Progress {
  /** From 0 to 1. It never falls. */
  readonly share: number;
  /** Left out until enough is done to tell. */
  readonly secondsLeft?: number;
}

/** Work that overruns is taken to have this share of its estimate left or, if that is more, half of its excess. */
const OVERRUN = 0.2;
const LEAST_SHARE = 0.02;

/** The speed is averaged with weights that fade over this share of the time so far, since it differs from stage to stage. */
const MEMORY = 0.3;

/** Counts work in simulated rows, and extrapolates the time that they have lately taken. */
export class WorkMeter {
  readonly #report: ((progress: Progress) => void) | undefined;
  readonly #start = performance.now();
  #elapsed = 0;
  #recentRows = 0;
  #recentSeconds = 0;
  #expected = 0;
  #done = 0;
  #share = 0;

  constructor(report?: (progress: Progress) => void) {
    this.#report = report;
  }

  /** Replaces the estimate of all the work that remains. */
  expect(rows: number): void {
    [this.#expected, this.#done] = [rows, 0];
  }

  count(rows: number): void {
    if (!this.#report || rows === 0) return;
    const seconds = (performance.now() - this.#start) / 1000 - this.#elapsed;
    this.#elapsed += seconds;
    const fading = Math.exp(-seconds / (MEMORY * this.#elapsed)) || 0;
    this.#recentRows = fading * this.#recentRows + rows;
    this.#recentSeconds = fading * this.#recentSeconds + seconds;
    this.#done += rows;
    const left = Math.max(this.#expected - this.#done, OVERRUN * this.#expected, (this.#done - this.#expected) / 2);
    this.#share += ((1 - this.#share) * rows) / (rows + left);
    const secondsLeft = this.#share < LEAST_SHARE ? undefined : (this.#recentSeconds * left) / this.#recentRows;
    this.#report({ share: this.#share, secondsLeft });
  }
}
