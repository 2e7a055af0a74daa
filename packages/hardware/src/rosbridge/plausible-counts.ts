import type { Reading } from "../board.ts";

interface Fix {
  readonly counts: readonly number[];
  readonly time: number;
}

/** A leap to 0 is doubted from this much of the leeway on. */
const RESTART_SHARE = 1 / 3;
/** The agility fades at each reading. A leap that it let through renews it, but only so much, since that may be a glitch. */
const [FADING, RENEWAL] = [0.97, 1.25];

const stepsBetween = (from: Fix, to: Fix): number[] => to.counts.map((count, i) => (count - from.counts[i]!) | 0);
const ratesBetween = (from: Fix, to: Fix): number[] =>
  stepsBetween(from, to).map((step) => step / (to.time - from.time));

/** How far `to` is from where these rates would have led, in counts. */
const missOf = (from: Fix, rates: readonly number[], to: Fix): number =>
  Math.hypot(...stepsBetween(from, to).map((step, i) => step - rates[i]! * (to.time - from.time)));

/**
 * The protocol has no checksum, and a board does not say that it has restarted. So counts that are far from where the speed
 * puts them are held back, until the next ones tell a glitch from a restart, and from a sudden true movement.
 */
export class PlausibleCounts {
  /** In counts: a change of speed that any motor might make between two readings. */
  readonly #leastLeeway: number;
  /** In counts: the leaps that these motors have lately proved to make. */
  #agility = 0;
  #last: Fix | undefined;
  #doubted: Fix | undefined;
  /** In counts a second. */
  #rates = [0, 0];
  #boot = 0;

  constructor(leeway: number) {
    this.#leastLeeway = leeway;
  }

  get #leeway(): number {
    return this.#leastLeeway + this.#agility;
  }

  /** `wasSilent`: before these counts, the board ignored requests for as long as a reset takes. */
  take(counts: readonly number[], time: number, wasSilent = false): Reading | undefined {
    const fix = { counts, time };
    const [last, doubted] = [this.#last ?? fix, this.#doubted];
    this.#doubted = undefined;
    const wasZeroed = doubted !== undefined && this.#seemsZeroed(last, doubted);
    if ((wasSilent && this.#isNearZero(last, fix)) || (wasZeroed && this.#goesOnAsBefore(last, doubted, fix))) {
      this.#last = fix;
      return { counts, boot: ++this.#boot };
    }

    const [leap, isZeroed] = [this.#leapOf(last, fix), this.#seemsZeroed(last, fix)];
    let proved = Math.min(leap, RENEWAL * this.#agility);
    if (leap > this.#leeway || isZeroed) {
      const isBorneOut =
        doubted &&
        // What was doubted may have been a glitch, just before a restart.
        (isZeroed && !wasZeroed
          ? missOf(doubted, ratesBetween(last, doubted), fix) < leap / 2
          : this.#bearsOut(last, doubted, fix));
      if (!isBorneOut) return void (this.#doubted = fix);
      proved = this.#leapOf(last, doubted);
    }
    this.#agility = Math.max(FADING * this.#agility, proved);
    if (time > last.time) this.#rates = ratesBetween(last, fix);
    this.#last = fix;
    return { counts, boot: this.#boot };
  }

  #expected(from: Fix, to: Fix): number[] {
    return this.#rates.map((rate) => rate * (to.time - from.time));
  }

  /** In counts, beyond what a dead stop or the link's jitter explains. */
  #leapOf(from: Fix, to: Fix): number {
    const expected = this.#expected(from, to);
    return Math.max(...stepsBetween(from, to).map((step, i) => Math.abs(step - expected[i]!) - Math.abs(expected[i]!)));
  }

  /** Whether the motors could have turned this far from 0 since the last counts. */
  #isNearZero(from: Fix, to: Fix): boolean {
    return this.#expected(from, to).every((step, i) => Math.abs(to.counts[i]!) <= Math.abs(step) + this.#leeway);
  }

  /** After a restart, each count is what its motor has turned in some part of the time. */
  #seemsZeroed(from: Fix, to: Fix): boolean {
    const leap = this.#leapOf(from, to);
    return (
      leap > Math.max(4, RESTART_SHARE * this.#leeway) &&
      this.#expected(from, to).every((step, i) => Math.abs(to.counts[i]! - step / 2) <= Math.abs(step / 2) + leap / 4)
    );
  }

  /** At the old speed from the new counts, rather than at the speed of the leap, or from the old counts. */
  #goesOnAsBefore(last: Fix, doubted: Fix, fix: Fix): boolean {
    const others = [missOf(doubted, ratesBetween(last, doubted), fix), missOf(last, this.#rates, fix)];
    return others.every((other) => !(other <= 2 * missOf(doubted, this.#rates, fix)));
  }

  /** A sudden true movement stays where it got to, or goes on the way that it began. */
  #bearsOut(last: Fix, doubted: Fix, fix: Fix): boolean {
    const [expected, begun] = [this.#expected(last, fix), stepsBetween(last, doubted)];
    return (
      stepsBetween(doubted, fix).every((step, i) => Math.abs(step) <= this.#leeway + 2 * Math.abs(expected[i]!)) ||
      stepsBetween(last, fix).every((step, i) => Math.abs(begun[i]! - step / 2) <= Math.abs(step / 2) + this.#leeway)
    );
  }
}
