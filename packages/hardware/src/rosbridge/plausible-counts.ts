import type { Reading } from "../board.ts";

const difference = (a: number, b: number): number => (a - b) | 0;

/**
 * The protocol has no checksum, and a board does not say that it has restarted. So counts that are far from where the speed
 * puts them are held back, until the next ones bear them out. If they are then near 0, the board has restarted.
 */
export class PlausibleCounts {
  /** In counts: a change of speed that any motor might make between two readings. */
  readonly #leeway: number;
  #last: { readonly counts: readonly number[]; readonly time: number } | undefined;
  /** In counts a second. */
  #rates = [0, 0];
  #doubted: readonly number[] | undefined;
  #boot = 0;

  constructor(leeway: number) {
    this.#leeway = leeway;
  }

  take(counts: readonly number[], time: number): Reading | undefined {
    const last = this.#last ?? { counts, time };
    const expected = this.#rates.map((rate) => rate * (time - last.time));
    const steps = counts.map((count, i) => difference(count, last.counts[i]!));
    const slackOf = (i: number): number => this.#leeway + Math.abs(expected[i]!);
    const isSurprising = steps.some((step, i) => Math.abs(step - expected[i]!) > slackOf(i));
    const doubted = this.#doubted;
    this.#doubted = undefined;

    if (isSurprising) {
      const isNear = (others: readonly number[]): boolean =>
        counts.every((count, i) => Math.abs(difference(count, others[i]!)) <= slackOf(i) + Math.abs(expected[i]!));
      // A sudden true movement goes on the way that it began.
      const goesOn = (earlier: readonly number[]): boolean =>
        steps.every(
          (step, i) =>
            Math.abs(difference(earlier[i]!, last.counts[i]!) - step / 2) <= Math.abs(step / 2) + this.#leeway,
        );
      if (!doubted || !(isNear(doubted) || goesOn(doubted))) return void (this.#doubted = counts);
      if (isNear([0, 0])) {
        this.#last = { counts, time };
        return { counts, boot: ++this.#boot };
      }
    }
    if (time > last.time) this.#rates = steps.map((step) => step / (time - last.time));
    this.#last = { counts, time };
    return { counts, boot: this.#boot };
  }
}
