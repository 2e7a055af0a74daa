import type { Variable } from "../graph/expr.ts";

/** What has happened at the surfaces so far in one instant. Surfaces are given by their indices. */
export class Notes {
  /** For those that the run has reached: the side towards which it was going. */
  readonly headings = new Map<number, number>();
  readonly piledUp = new Set<number>();
  /** Those that the run is known to leave, though their gaps do not move yet. True until it has. */
  readonly departing = new Map<number, boolean>();
  /** Those that were let go, and may not be held again yet. */
  readonly loose = new Set<number>();
  /** The holds that a jump has ended. */
  readonly knocked = new Map<number, number>();
  /** The memories of the resets whose conditions have been true. */
  readonly fired = new Set<Variable>();
  /** The rounding error, as a share of one step, of the stairs that have moved. */
  stairError = 0;
  readonly #all = [this.headings, this.piledUp, this.departing, this.loose, this.knocked, this.fired];

  clear(): void {
    this.stairError = 0;
    for (let k = 0; k < this.#all.length; k++) if (this.#all[k]!.size > 0) this.#all[k]!.clear();
  }
}
